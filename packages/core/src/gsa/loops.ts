import { closure } from './arcs.ts';
import { conditionsBefore, placesOf, type Flow } from './flow.ts';

/** Conditions that all lead to one another with no operator between them. */
export interface Loop {
  members: Set<number>;
  /** The members that an arc leads back to, against the reading order. Every way round passes one. */
  heads: Set<number>;
}

/** The loop of each condition that lies on one, a waiting vertex included (Kosaraju's algorithm). */
export function loopsOf(flow: Flow): Map<number, Loop> {
  const { vertices } = flow;
  const unseen = new Set(placesOf(flow, 'condition'));
  const finished: number[] = [];
  const visit = (place: number) => {
    if (!unseen.delete(place)) return;
    for (const next of vertices[place]!.exits) visit(next);
    finished.push(place);
  };
  for (const place of unseen) visit(place);

  const before = conditionsBefore(flow);
  const taken = new Set<number>();
  const loops = new Map<number, Loop>();
  for (const root of finished.reverse()) {
    if (taken.has(root)) continue;
    const members = closure([root], (place) => before[place]!.filter((own) => !taken.has(own)));
    const heads = new Set(
      [...members].flatMap((place) => vertices[place]!.exits.filter((to) => to <= place && members.has(to))),
    );
    for (const place of members) {
      taken.add(place);
      if (heads.size) loops.set(place, { members, heads });
    }
  }
  return loops;
}
