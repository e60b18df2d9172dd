export { automatonOf, deriveAbstract } from './abstract.ts';
export {
  compareControls,
  deriveControlComparison,
  type ComparedControl,
  type ControlComparison,
} from './compare.ts';
export { deriveControl, designControl, optimiseControl, type ControlDesign } from './design.ts';
export { CONTROL_METHODS, type ControlOptions, type ControlSubject } from './options.ts';
export { assembleControlReport } from './report.ts';
