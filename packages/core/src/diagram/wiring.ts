import type { Diagnostic } from '../derivation/diagnostic.ts';
import { pinKey, type Diagram } from './diagram.ts';
import { messages } from './messages.ts';
import { partName } from './part-name.ts';
import type { Pins } from './pins.ts';

/** By `pinKey`, the output that drives each rightly wired input; and what is wrong with the rest. */
export function checkWiring(
  { parts, wires }: Diagram,
  pins: ReadonlyMap<string, Pins>,
): { drivers: Map<string, string>; diagnostics: Diagnostic[] } {
  const byId = new Map(parts.map((part) => [part.id, part]));
  const drivers = new Map<string, string>();
  const attempted = new Set<string>();
  const diagnostics: Diagnostic[] = [];

  for (const { from, to } of wires) {
    const [source, target] = [byId.get(from.part), byId.get(to.part)];
    // A teammate removed the part while this wire was drawn. It comes back with the part, on undo.
    if (!source || !target) continue;
    const given = pins.get(from.part)!.outputs.find(({ id }) => id === from.pin)?.width;
    const taken = pins.get(to.part)!.inputs.find(({ id }) => id === to.pin)?.width;
    const both = [...new Set([source.id, target.id])];
    if (!given || !taken) {
      diagnostics.push({
        severity: 'warning',
        message: messages.lostPin({ part: partName(given ? target : source) }),
        parts: both,
      });
      continue;
    }
    attempted.add(pinKey(to));
    if (given === taken) drivers.set(pinKey(to), pinKey(from));
    else
      diagnostics.push({
        severity: 'error',
        message: messages.widths({ from: partName(source), to: partName(target), given, taken }),
        parts: both,
      });
  }

  for (const part of parts) {
    const open = pins
      .get(part.id)!
      .inputs.filter(
        ({ id, fallback }) => fallback === undefined && !attempted.has(pinKey({ part: part.id, pin: id })),
      );
    if (open.length)
      diagnostics.push({
        severity: 'error',
        message: messages.floating({ part: partName(part), count: open.length }),
        parts: [part.id],
      });
  }
  return { drivers, diagnostics };
}
