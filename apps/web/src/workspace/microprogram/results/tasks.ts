import { orRefusal, type Derivation, type Locale, type Message } from '@sintez/core/derivation';
import type { Chart } from '@sintez/core/gsa';
import {
  buildDevice,
  chartOfProgram,
  compareSchemes,
  deriveDevice,
  deriveSchemes,
  deriveUnit,
  readProgram,
  type ControlChoice,
  type Program,
  type RunOptions,
  type SchemeFigures,
} from '@sintez/core/microcode';
import { deriveMicroprogram } from '@sintez/coursework';
import { drawChart, layOutChart, routeChart, type Figure } from '@sintez/render';

export type Task = { source: string } & (
  | { kind: 'chart'; locale: Locale }
  | { kind: 'unit' }
  | { kind: 'device'; choice: ControlChoice }
  | { kind: 'comparison'; run: RunOptions }
  | { kind: 'whole' }
);

interface Picture {
  chart: Chart;
  figure: Figure;
  /** Where each vertex is drawn, by its id. */
  corners: Map<string, { x: number; y: number }>;
}

export interface Outcome {
  derivation?: Derivation;
  refusal?: Message;
  picture?: Picture;
  /** The names of the device's ROMs. */
  roms?: string[];
  rows?: SchemeFigures[];
}

function pictureOf(program: Program, locale: Locale): Picture {
  const chart = layOutChart(chartOfProgram(program).chart);
  const corners = new Map(routeChart(chart).vertices.map(({ id, x, y }) => [id, { x, y }]));
  return { chart, figure: drawChart(chart, { locale }), corners };
}

function outcomeOf(task: Task): Outcome {
  const program = readProgram(task.source);
  switch (task.kind) {
    case 'chart':
      return { picture: pictureOf(program, task.locale) };
    case 'unit':
      return { derivation: { sections: deriveUnit(program) } };
    case 'device': {
      const device = buildDevice(program, task.choice);
      return { derivation: { sections: deriveDevice(device) }, roms: device.roms.map(({ name }) => name) };
    }
    case 'comparison': {
      const comparison = compareSchemes(program, task.run);
      return { derivation: { sections: deriveSchemes(comparison) }, rows: comparison.rows };
    }
    case 'whole':
      return { derivation: deriveMicroprogram(program, {}) };
  }
}

export const perform = (task: Task): Outcome => orRefusal(() => outcomeOf(task));
