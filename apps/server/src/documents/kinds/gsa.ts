import { refuse } from '@sintez/core/derivation';
import { checkChart, exitsOf, readLsa, writeLsa } from '@sintez/core/gsa';
import { documentKinds, gsaSnapshot, type GsaSnapshot } from '@sintez/documents';
import { layOutChart } from '@sintez/render';
import { circuitMessages } from '../../circuits/messages.ts';
import { controlMessages } from '../../control/messages.ts';
import { validChart } from '../../control/subject.ts';
import { firstRepeat } from '../../graphql/input.ts';
import { controlMethods, controlReading } from './control.ts';
import type { DesignKind } from './kind.ts';

export const gsaKind: DesignKind<GsaSnapshot> = {
  ...controlMethods,
  empty: gsaSnapshot({ vertices: [], shifts: [] }),
  checkNew({ vertices, shifts }) {
    const ids = vertices.map((vertex) => vertex.id);
    const id = firstRepeat(ids);
    if (id) refuse(circuitMessages.sameId({ id }));
    const known = new Set(ids);
    const [, stray] = vertices.flatMap(exitsOf).find(([, to]) => to && !known.has(to)) ?? [];
    if (stray) refuse(controlMessages.noVertex({ id: stray }));
    const operation = firstRepeat(shifts.map((shift) => shift.operation));
    if (operation !== undefined) refuse(controlMessages.shiftTwice({ operation }));
  },
  notation: {
    write: (snapshot) => writeLsa(validChart(snapshot)),
    read: (text) => ({
      snapshot: documentKinds.GSA.parse(gsaSnapshot(layOutChart(readLsa(text)))),
      warnings: [],
    }),
  },
  read: (content) => controlReading(content, checkChart(content.snapshot)),
};
