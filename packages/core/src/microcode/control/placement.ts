import type { Step } from './steps.ts';

/** The step at each address. A step may stand at several, and a jump to it goes to the first. */
export type Slots = (Step | undefined)[];

export interface Placement {
  slots: Slots;
  addressOf(step: number): number;
}

function placed(steps: readonly Step[], slots: Slots): Placement {
  const first = new Map([...slots.entries()].reverse().map(([address, step]) => [step, address]));
  return { slots, addressOf: (step) => first.get(steps[step])! };
}

export const inOrder = (steps: readonly Step[]): Placement => placed(steps, [...steps]);

/** The two steps of each test differ in the last bit of their address. Where tests conflict, a step is repeated. */
export function inPairs(steps: readonly Step[]): Placement & { rowOf(zero: number, one: number): number } {
  const pairs = new Map(
    steps.flatMap(({ jump }) =>
      jump.kind === 'test' ? [[`${jump.zero} ${jump.one}`, [jump.zero, jump.one]] as const] : [],
    ),
  );
  const paired = new Set([...pairs.values()].flat());
  const lone = [...steps.keys()].filter((step) => step && !paired.has(step));
  const [opening] = [...pairs].find(([, [zero]]) => zero === 0) ?? [];
  const keys = [...(opening ? [opening] : []), ...[...pairs.keys()].filter((key) => key !== opening)];
  const order = [
    ...(opening ? [] : [0, lone.shift()]),
    ...keys.flatMap((key) => pairs.get(key as never)!),
    ...lone,
  ];
  const rows = new Map<string, number>(keys.map((key, row) => [key, opening ? row : row + 1]));
  const slots = order.map((step) => (step === undefined ? undefined : steps[step]));
  return { ...placed(steps, slots), rowOf: (zero, one) => rows.get(`${zero} ${one}`)! };
}

/** Gives as many steps as it can one of their wishes as the next step, by augmenting paths, and never closes a circle. */
function followersOf(wishes: readonly number[][]): (number | undefined)[] {
  const [follower, leader] = [[] as (number | undefined)[], [] as (number | undefined)[]];
  const closesCircle = (step: number, next: number) => {
    for (let at: number | undefined = next; at !== undefined; at = follower[at]) if (at === step) return true;
    return false;
  };
  function match(step: number, tried: Set<number>): boolean {
    const open = wishes[step]!.filter((next) => next !== 0 && !tried.has(next));
    for (const next of open.sort(
      (a, b) => Number(leader[a] !== undefined) - Number(leader[b] !== undefined),
    )) {
      if (tried.has(next) || tried.size > 500 || closesCircle(step, next)) continue;
      tried.add(next);
      const rival = leader[next];
      [follower[step], leader[next]] = [next, step];
      if (rival === undefined) return true;
      follower[rival] = undefined;
      if (match(rival, tried)) return true;
      [follower[step], follower[rival], leader[next]] = [undefined, next, rival];
    }
    return false;
  }
  for (const step of wishes.keys()) match(step, new Set());
  return follower;
}

/**
 * For a counter of addresses: `wishes` are the steps of which one must stand right after a step. Where none can, a word
 * is added: a copy of one that wishes for nothing, or else an empty jump.
 */
export function inChains(
  steps: readonly Step[],
  wishesOf: (step: Step) => number[],
): Placement & { follows: (number | undefined)[] } {
  const wishes = steps.map(wishesOf);
  const follower = followersOf(wishes);
  const led = new Set(follower);
  const [slots, follows] = [[] as Slots, [] as (number | undefined)[]];
  let empties = steps.filter(({ block }) => block === undefined).length;
  for (const head of [...steps.keys()].filter((step) => !led.has(step)))
    for (let step: number | undefined = head; step !== undefined; step = follower[step]) {
      const own: number[] = wishes[step]!;
      const next: number | undefined =
        follower[step] ?? own.find((other) => !wishes[other]!.length) ?? own[0];
      follows[slots.push(steps[step]) - 1] = next;
      if (next !== undefined && follower[step] === undefined)
        slots.push(
          wishes[next]!.length ? { name: `d${++empties}`, jump: { kind: 'go', to: next } } : steps[next],
        );
    }
  return { ...placed(steps, slots), follows };
}
