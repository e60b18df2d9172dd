import largeEn from './large.en.json';
import largeRu from './large.ru.json';
import microprogramEn from './microprogram.en.json';
import microprogramRu from './microprogram.ru.json';
import dashboardEn from './dashboard.en.json';
import dashboardRu from './dashboard.ru.json';
import rosterEn from './roster.en.json';
import rosterRu from './roster.ru.json';
import assignmentEn from './assignment.en.json';
import assignmentRu from './assignment.ru.json';
import worksheetEn from './worksheet.en.json';
import worksheetRu from './worksheet.ru.json';
import commonEn from './common.en.json';
import commonRu from './common.ru.json';
import derivationEn from './derivation.en.json';
import derivationRu from './derivation.ru.json';
import functionEn from './function.en.json';
import functionRu from './function.ru.json';
import reportEn from './report.en.json';
import reportRu from './report.ru.json';
import synthesisEn from './synthesis.en.json';
import synthesisRu from './synthesis.ru.json';
import workspaceEn from './workspace.en.json';
import workspaceRu from './workspace.ru.json';
import shellEn from './shell.en.json';
import shellRu from './shell.ru.json';
import landingEn from './landing.en.json';
import landingRu from './landing.ru.json';
import examplesEn from './examples.en.json';
import examplesRu from './examples.ru.json';
import accountEn from './account.en.json';
import accountRu from './account.ru.json';
import explorerEn from './explorer.en.json';
import explorerRu from './explorer.ru.json';
import projectsEn from './projects.en.json';
import projectsRu from './projects.ru.json';
import usersEn from './users.en.json';
import usersRu from './users.ru.json';
import coursesEn from './courses.en.json';
import coursesRu from './courses.ru.json';
import gradingEn from './grading.en.json';
import gradingRu from './grading.ru.json';
import variantsEn from './variants.en.json';
import variantsRu from './variants.ru.json';
import canvasEn from './canvas.en.json';
import canvasRu from './canvas.ru.json';
import circuitEn from './circuit.en.json';
import circuitRu from './circuit.ru.json';
import simulationEn from './simulation.en.json';
import simulationRu from './simulation.ru.json';
import analysisEn from './analysis.en.json';
import analysisRu from './analysis.ru.json';
import filesEn from './files.en.json';
import filesRu from './files.ru.json';
import commentsEn from './comments.en.json';
import commentsRu from './comments.ru.json';
import historyEn from './history.en.json';
import historyRu from './history.ru.json';
import automatonEn from './automaton.en.json';
import automatonRu from './automaton.ru.json';
import gsaEn from './gsa.en.json';
import gsaRu from './gsa.ru.json';
import controlEn from './control.en.json';
import controlRu from './control.ru.json';

const en = {
  control: controlEn,
  gsa: gsaEn,
  automaton: automatonEn,
  history: historyEn,
  comments: commentsEn,
  files: filesEn,
  analysis: analysisEn,
  simulation: simulationEn,
  circuit: circuitEn,
  canvas: canvasEn,
  worksheet: worksheetEn,
  assignment: assignmentEn,
  roster: rosterEn,
  dashboard: dashboardEn,
  microprogram: microprogramEn,
  large: largeEn,
  common: commonEn,
  variants: variantsEn,
  grading: gradingEn,
  courses: coursesEn,
  users: usersEn,
  projects: projectsEn,
  explorer: explorerEn,
  account: accountEn,
  examples: examplesEn,
  landing: landingEn,
  shell: shellEn,
  derivation: derivationEn,
  function: functionEn,
  report: reportEn,
  synthesis: synthesisEn,
  workspace: workspaceEn,
};

const ru: typeof en = {
  control: controlRu,
  gsa: gsaRu,
  automaton: automatonRu,
  history: historyRu,
  comments: commentsRu,
  files: filesRu,
  analysis: analysisRu,
  simulation: simulationRu,
  circuit: circuitRu,
  canvas: canvasRu,
  worksheet: worksheetRu,
  assignment: assignmentRu,
  roster: rosterRu,
  dashboard: dashboardRu,
  microprogram: microprogramRu,
  large: largeRu,
  common: commonRu,
  variants: variantsRu,
  grading: gradingRu,
  courses: coursesRu,
  users: usersRu,
  projects: projectsRu,
  explorer: explorerRu,
  account: accountRu,
  examples: examplesRu,
  landing: landingRu,
  shell: shellRu,
  derivation: derivationRu,
  function: functionRu,
  report: reportRu,
  synthesis: synthesisRu,
  workspace: workspaceRu,
};

export const messages = { en, ru };
