import { checkChart } from '@sintez/core/gsa';
import { readSketch } from '@sintez/core/sketch';
import type { ControlSubject } from '@sintez/coursework';
import type { DocumentSnapshot } from '@sintez/documents';

/** Undefined unless it is an automaton or a GSA with no errors. */
export function subjectOf(snapshot: DocumentSnapshot): ControlSubject | undefined {
  if (snapshot.kind === 'GSA')
    return checkChart(snapshot).some(({ severity }) => severity === 'error')
      ? undefined
      : { chart: snapshot };
  const machine = snapshot.kind === 'AUTOMATON' ? readSketch(snapshot).machine : undefined;
  return machine && { machine };
}
