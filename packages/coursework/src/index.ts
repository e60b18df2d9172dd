export { deriveCoursework, type CourseworkOptions } from './function/derive-coursework.ts';
export { deriveFunction, deriveTarget, formSections } from './function/derive-function.ts';
export { MARKS, SURVEY_TARGETS, type Mark } from './function/marks.ts';
export { deriveSurvey, survey, type Survey, type SurveyOptions } from './function/survey.ts';
export { EXAMPLES, type Example } from './examples/examples.ts';
export { assembleReport } from './report/assemble-report.ts';
export * from './variants/index.ts';
export { assembleAnalysisReport } from './report/assemble-analysis-report.ts';
export { CIRCUIT_EXAMPLES, type CircuitExample } from './examples/circuit-examples.ts';
