export { checkFormula } from './function/check-formula.ts';
export { answerCircuitOf } from './function/circuit-checkers.ts';
export { readDefinitions } from './function/formulas.ts';
export { mistakeNames, templateNames } from './messages.ts';
export { shareOf, type Rubric } from './rubric.ts';
export {
  answerTo,
  cellKey,
  fieldOf,
  TEMPLATES,
  type Answer,
  type Attempt,
  type GridInput,
  type Step,
  type StepInput,
  type Task,
  type Template,
  type TemplateOptions,
} from './task.ts';
export {
  checkAttempt,
  checkStep,
  MAX_ANSWER_LENGTH,
  outlineOf,
  presetsOf,
  solveTask,
  taskOf,
} from './templates.ts';
export { CHECKER_VERSION, CREDIT, type Mistake, type Status, type Verdict } from './verdict.ts';
export { banksFor, checkSource, drawProblems, type ProblemSource } from '../problems/sources.ts';
export { deriveDefence, deriveDrawnDefence } from './defence/defence.ts';
export { assembleWorkReport } from './report/assemble.ts';
export { subjectBlocks } from './report/subject.ts';
export { auditSource, sourceAsTable, type Audit } from '../problems/audit.ts';
