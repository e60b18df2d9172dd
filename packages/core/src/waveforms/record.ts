import type { WaveformBlock } from '../derivation/blocks.ts';
import type { Logic } from '../diagram/logic.ts';
import type { Simulation } from '../diagram/simulation.ts';
import { messages } from './messages.ts';

/** The value of each input, then of each output, at one step. Null is unknown. */
export type Sample = (number | null)[];

export const sampleOf = ({ inputs, outputs }: Logic, simulation: Simulation): Sample =>
  [...inputs, ...outputs].map(({ bits }) => simulation.readBus(bits) ?? null);

export const waveformOf = ({ inputs, outputs }: Logic, samples: readonly Sample[]): WaveformBlock => ({
  kind: 'waveform',
  caption: messages.caption(),
  signals: [...inputs, ...outputs].map(({ name, bits }, port) => ({
    name,
    width: bits.length,
    values: samples.map((sample) => sample[port] ?? null),
  })),
});
