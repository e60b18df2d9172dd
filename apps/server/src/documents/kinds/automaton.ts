import { openAutomaton, writeAutomatonTable } from '@sintez/core/automaton-files';
import { refuse } from '@sintez/core/derivation';
import { DEFAULT_SETTINGS, isPlaced, machineOf, readSketch } from '@sintez/core/sketch';
import { automatonSnapshot, documentKinds, type AutomatonSnapshot } from '@sintez/documents';
import { layOutSketch } from '@sintez/render';
import { circuitMessages } from '../../circuits/messages.ts';
import { controlMessages } from '../../control/messages.ts';
import { firstRepeat } from '../../graphql/input.ts';
import { controlMethods, controlReading } from './control.ts';
import type { DesignKind } from './kind.ts';

export const automatonKind: DesignKind<AutomatonSnapshot> = {
  ...controlMethods,
  empty: automatonSnapshot({ settings: DEFAULT_SETTINGS, states: [], arcs: [] }),
  checkNew({ settings, states, arcs }) {
    // A thread is pinned by an id alone, so a state and an arc may not share one.
    const id = firstRepeat([...states, ...arcs].map((one) => one.id));
    if (id) refuse(circuitMessages.sameId({ id }));
    const known = new Set(states.map((state) => state.id));
    const named = [settings.initial, ...arcs.flatMap(({ from, to }) => [from, to])];
    const stray = named.find((one) => one !== null && !known.has(one));
    if (stray) refuse(controlMessages.noState({ id: stray }));
  },
  notation: {
    write: (snapshot) => writeAutomatonTable(machineOf(snapshot)),
    read(text, fileName) {
      const { sketch, warnings } = openAutomaton(text, fileName);
      const placed = isPlaced(sketch) ? sketch : layOutSketch(sketch);
      return { snapshot: documentKinds.AUTOMATON.parse(automatonSnapshot(placed)), warnings };
    },
  },
  read: (content) => controlReading(content, readSketch(content.snapshot).diagnostics),
};
