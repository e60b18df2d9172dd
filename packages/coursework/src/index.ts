export { deriveCoursework } from './function/derive-coursework.ts';
export { deriveFunction, deriveTarget, formSections } from './function/derive-function.ts';
export { MARKS, SURVEY_TARGETS, type Mark } from './function/marks.ts';
export { sourceIn } from './function/source-in.ts';
export { deriveSurvey, survey, type Survey } from './function/survey.ts';
export { EXAMPLES, type Example } from './examples/examples.ts';
export { assembleReport } from './report/assemble-report.ts';
export { BANKS, variantOf, variantsOf, variantSource, type Variant } from './variants/index.ts';
export { assembleAnalysisReport } from './report/assemble-analysis-report.ts';
export { CIRCUIT_EXAMPLES, type CircuitExample } from './examples/circuit-examples.ts';
export {
  assembleControlReport,
  automatonOf,
  compareControls,
  CONTROL_METHODS,
  deriveAbstract,
  deriveControl,
  deriveControlComparison,
  designControl,
  optimiseControl,
  type ComparedControl,
  type ControlComparison,
  type ControlDesign,
  type ControlOptions,
  type ControlSubject,
} from './control/index.ts';
export { CONTROL_EXAMPLES, type ControlExample } from './examples/control-examples.ts';
export { MICROPROGRAM_EXAMPLES, type MicroprogramExample } from './examples/microprogram-examples.ts';
export { deriveMicroprogram } from './microprogram/derive.ts';
export { assembleMicroprogramReport } from './microprogram/report.ts';
