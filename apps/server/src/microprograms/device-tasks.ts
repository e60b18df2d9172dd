import {
  buildDevice,
  buildUnit,
  clockPeriod,
  compareSchemes,
  deriveDevice,
  deriveSchemes,
  deriveUnit,
  diagramOfUnit,
  hexImage,
  readProgram,
  romSize,
  writeHardware,
  writeHardwareBench,
  type ControlChoice,
  type RunOptions,
} from '@sintez/core/microcode';
import { laidOut } from '../circuits/import-tasks.ts';
import { constantCase } from '../graphql/enums.ts';
import { figuresOfRun, type Source } from './program-tasks.ts';

interface Chosen extends Source {
  choice: ControlChoice;
}

const deviceOf = ({ source, choice }: Chosen) => buildDevice(readProgram(source), choice);

const spelled = ({ scheme, pipelined = false }: ControlChoice) => ({
  scheme: constantCase(scheme),
  pipelined,
});

function controlTable({ source }: Source) {
  const program = readProgram(source);
  const { rows, signals, merged } = buildUnit(program);
  return {
    rows: rows.map((block) => program.blocks[block]!.name),
    signals,
    merged: merged.map(({ column, members }, at) => ({
      name: `y${at + 1}`,
      column,
      members: members.map(({ signal, inverted }) => ({ signal: signals[signal]!.name, inverted })),
    })),
  };
}

function outlineDevice(chosen: Chosen) {
  const device = deviceOf(chosen);
  return {
    ...spelled(chosen.choice),
    ...romSize(device),
    period: clockPeriod(device),
    roms: device.roms.map((rom) => ({ ...rom, hex: hexImage(rom) })),
  };
}

function compare({ source, run }: Source & { run: RunOptions }) {
  const comparison = compareSchemes(readProgram(source), run);
  return {
    ...figuresOfRun(comparison.run),
    rows: comparison.rows.map(({ choice, ...figures }) => ({ ...spelled(choice), ...figures })),
    derivation: { sections: deriveSchemes(comparison) },
  };
}

/** The device's own `source` and `choice` are kept apart, so that its ROMs are not copied to each task. */
export type OutlinedDevice = ReturnType<typeof outlineDevice> & { chosen: Chosen };

export const deviceTasks = {
  controlTable,
  unitCircuit: ({ source }: Source) => laidOut(diagramOfUnit(readProgram(source)), new Map()),
  deriveUnit: ({ source }: Source) => ({ sections: deriveUnit(readProgram(source)) }),
  outlineDevice,
  deviceVerilog: (chosen: Chosen) => writeHardware(deviceOf(chosen)),
  deviceBench: (chosen: Chosen & { run: RunOptions }) => writeHardwareBench(deviceOf(chosen), chosen.run),
  deriveDevice: (chosen: Chosen) => ({ sections: deriveDevice(deviceOf(chosen)) }),
  compareSchemes: compare,
};
