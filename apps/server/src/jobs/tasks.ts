import { deriveFaultTest } from '@sintez/core/analysis';
import { auditTasks } from '../audit/audit-tasks.ts';
import { diagramTasks } from '../circuits/diagram-tasks.ts';
import { faultTestTask } from '../circuits/fault-tasks.ts';
import { importTasks } from '../circuits/import-tasks.ts';
import { automatonTasks } from '../control/automaton-tasks.ts';
import { chartTasks } from '../control/chart-tasks.ts';
import { controlJobTasks, controlSearchTasks } from '../control/search-tasks.ts';
import { structureTasks } from '../control/structure-tasks.ts';
import {
  courseworkTask,
  deriveTask,
  minimalFormsTask,
  readNotationTask,
  readTask,
  textbookTask,
  writeNotationTask,
} from '../documents/design-tasks.ts';
import { pngTask, svgTask } from '../documents/figure-tasks.ts';
import { compactTask, coverSearchTask } from '../large/large-tasks.ts';
import { deviceTasks } from '../microprograms/device-tasks.ts';
import { programTasks } from '../microprograms/program-tasks.ts';
import { checkReportTask, reportTask } from '../reports/report-tasks.ts';
import { readRoster } from '../roster/roster-tasks.ts';
import { deriveSurveyTask, surveyTask } from '../surveys/survey-tasks.ts';
import { deriveCircuitTask, formulasTask, synthesizeTask, verifyTask } from '../synthesis/circuit-tasks.ts';
import { versionTasks } from '../versions/version-tasks.ts';
import { defenceTasks } from '../work-reports/defence-tasks.ts';
import { workTasks } from '../works/work-tasks.ts';
import type { JobOutput } from './work.ts';

/** Long work, by the name of its GraphQL type. Each takes a `JobInput` and reports `JobProgress`. */
export const jobTasks = {
  Synthesis: synthesizeTask,
  Survey: surveyTask,
  CoverSearch: coverSearchTask,
  Report: reportTask,
  FaultTest: faultTestTask,
  ...controlJobTasks,
} satisfies Record<string, (input: never, report: never) => JobOutput | Promise<JobOutput>>;

/** All that runs in a worker thread. A task's input, output and progress must survive structured cloning. */
export const tasks = {
  ...jobTasks,
  ...diagramTasks,
  ...importTasks,
  ...automatonTasks,
  ...chartTasks,
  ...structureTasks,
  ...controlSearchTasks,
  ...programTasks,
  ...deviceTasks,
  deriveFaultTest,
  ...versionTasks,
  ...workTasks,
  ...auditTasks,
  readRoster,
  ...defenceTasks,
  read: readTask,
  compact: compactTask,
  readNotation: readNotationTask,
  writeNotation: writeNotationTask,
  minimalForms: minimalFormsTask,
  derive: deriveTask,
  textbook: textbookTask,
  coursework: courseworkTask,
  checkReport: checkReportTask,
  deriveCircuit: deriveCircuitTask,
  deriveSurvey: deriveSurveyTask,
  formulas: formulasTask,
  verify: verifyTask,
  svg: svgTask,
  png: pngTask,
};
