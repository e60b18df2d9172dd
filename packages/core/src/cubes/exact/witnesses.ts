import { lowestBit, popCount } from '../../boolean/bits.ts';
import type { Budget } from '../../search/budget.ts';
import type { Random } from '../../search/random.ts';
import { opposite, type Cover } from '../cover.ts';

/** Words of memory for one witness and for all. Running out of them ends the budget. */
const [MAX_WORDS, MAX_ALL_WORDS] = [2_000_000, 40_000_000];

/**
 * A one of the function, with one output. A cube through it is a set of steps, laid out as a cube is: the opposites of
 * the literals that it drops, and the outputs that it adds. The steps to another point are `other & ~point`.
 */
export interface Witness {
  point: Int32Array;
  /** The steps that alone reach a zero. */
  walls: Int32Array;
  /** The other least sets of steps that reach a zero, one after another. */
  fences: Int32Array;
  /** The steps that some prime through the point does not take. */
  doubtful: Int32Array;
  /** The witnesses that share an implicant with it. */
  friends: Witness[];
  /** Every prime through some other witness holds it. */
  isImplied: boolean;
  /** Its row in the latest table. */
  row: number;
}

/** Whether some of the sets in `fences`, up to `end`, lies within `steps`. */
export function crosses(steps: Int32Array, fences: Int32Array, end = fences.length): boolean {
  const stride = steps.length;
  const first = ~steps[0]!;
  for (let at = 0; at < end; at += stride) {
    if (fences[at]! & first) continue;
    let word = 1;
    while (word < stride && !(fences[at + word]! & ~steps[word]!)) word++;
    if (word === stride) return true;
  }
  return false;
}

/** The reduced off-set of a point, as Malik, Brayton, Newton and Sangiovanni-Vincentelli call it. */
function witnessAt(point: Int32Array, zeros: Cover, budget: Budget): Witness {
  const { data, stride, inputWords: words, count } = zeros;
  const [walls, doubtful, steps] = [new Int32Array(stride), new Int32Array(stride), new Int32Array(stride)];
  const [byDistance, others]: [number[][], number[][]] = [[], []];
  next: for (let at = 0; at < count * stride; at += stride) {
    let [distance, isOwn] = [0, 0];
    for (let word = 0; word < words; word++) {
      const apart = data[at + word]! & ~point[word]!;
      if (apart & walls[word]!) continue next;
      distance += popCount(apart);
    }
    for (let word = words; word < stride; word++) isOwn |= data[at + word]! & point[word]!;
    if (isOwn && distance === 1)
      for (let word = 0; word < words; word++) walls[word]! |= data[at + word]! & ~point[word]!;
    else if (!distance) for (let word = words; word < stride; word++) walls[word]! |= data[at + word]!;
    else ((isOwn ? byDistance : others)[distance] ??= []).push(at);
  }
  budget.spend(3 * count);

  // The fences of the point's own output come first: they are few, and make most zeros needless.
  const own = zeros.empty();
  const isOpen = (at: number) => {
    for (let word = 0; word < words; word++)
      if ((steps[word] = data[at + word]! & ~point[word]!) & walls[word]!) return false;
    budget.spent += 6 + (own.count >> 1);
    return !budget.exhausted && !crosses(steps, own.data, own.count * stride);
  };
  byDistance.forEach((list) => list.forEach((at) => isOpen(at) && own.add(steps)));
  const fences = [...own.data.subarray(0, own.count * stride)];
  /** The other fences, with all the outputs that share their inputs. */
  const kept: number[] = [];
  for (const at of others.flatMap((list) => list.filter(isOpen))) {
    if (fences.length > MAX_WORDS) budget.spend(budget.limit);
    if (budget.exhausted) break;
    for (let word = 0; word < words; word++) steps[word] = data[at + word]! & ~point[word]!;
    let [open, other] = [0, 0];
    for (let word = words; word < stride; word++) open |= steps[word] = data[at + word]! & ~walls[word]!;
    for (; open && other < kept.length; other += stride) {
      let word = 0;
      while (word < words && !(kept[other + word]! & ~steps[word]!)) word++;
      if (word === words) for (open = 0; word < stride; word++) open |= steps[word]! &= ~kept[other + word]!;
    }
    budget.spent += other >> 1;
    if (open) kept.push(...steps);
    for (let place = words; place < stride; place++)
      for (let rest = steps[place]!; rest; rest &= rest - 1)
        for (let word = 0; word < stride; word++)
          fences.push(word < words ? steps[word]! : word === place ? rest & -rest : 0);
  }
  fences.forEach((word, at) => (doubtful[at % stride]! |= word));
  budget.spend(4 * fences.length);
  return { point, walls, fences: Int32Array.from(fences), doubtful, friends: [], isImplied: false, row: 0 };
}

/** The ones that stand for the rows of the covering table. What it takes to cover them bounds the minimum from below. */
export class Witnesses {
  all: Witness[] = [];
  private words = 0;
  private readonly zeros: Cover;
  private readonly budget: Budget;

  constructor(zeros: Cover, budget: Budget) {
    [this.zeros, this.budget] = [zeros, budget];
  }

  add(point: Int32Array): void {
    const own = witnessAt(point, this.zeros, this.budget);
    if (this.budget.exhausted) return;
    const { walls, fences, doubtful } = own;
    const steps = new Int32Array(point.length);
    const implied: Witness[] = [];
    this.budget.spend(4 * this.all.length);
    next: for (const other of this.all) {
      let [there, back] = [0, 0];
      for (let word = 0; word < steps.length; word++) {
        if ((steps[word] = other.point[word]! & ~point[word]!) & walls[word]!) continue next;
        const reverse = point[word]! & ~other.point[word]!;
        if (reverse & other.walls[word]!) continue next;
        there |= steps[word]! & doubtful[word]!;
        back |= reverse & other.doubtful[word]!;
      }
      if (!back) return;
      this.budget.spent += fences.length >> 2;
      if (!there) implied.push(other);
      else if (!crosses(steps, fences)) own.friends.push(other);
    }
    for (const other of own.friends) other.friends.push(own);
    for (const other of implied) other.isImplied = true;
    if (implied.length) this.all = this.all.filter((other) => !other.isImplied);
    this.all.push(own);
    this.words += 300 + fences.length + 6 * own.friends.length;
    if (this.words > MAX_ALL_WORDS) this.budget.spend(this.budget.limit);
  }
}

/** A prime through witnesses that share an implicant. It holds a cube of `models` if one holds them all. */
export function primeThrough(
  group: readonly Witness[],
  models: Cover,
  random: Random,
  budget: Budget,
): Int32Array {
  const { point, walls, fences, doubtful } = group[0]!;
  const { stride, inputWords: words, data, count } = models;
  const cube = point.slice();
  const steps = new Int32Array(stride);
  for (const other of group)
    for (let word = 0; word < stride; word++) steps[word]! |= other.point[word]! & ~point[word]!;
  const write = () => {
    for (let word = 0; word < stride; word++)
      cube[word] = word < words ? point[word]! & ~opposite(steps[word]!) : point[word]! | steps[word]!;
  };
  write();
  for (let at = 0; at < count * stride; at += stride) {
    let word = 0;
    while (
      word < stride &&
      !(word < words ? data[at + word]! & ~cube[word]! : cube[word]! & ~data[at + word]!)
    )
      word++;
    if (word < stride) continue;
    for (word = 0; word < stride; word++)
      steps[word]! |= word < words ? opposite(point[word]! & ~data[at + word]!) : data[at + word]!;
    break;
  }
  const open: number[] = [];
  for (let word = 0; word < stride; word++) {
    const possible =
      word < words ? opposite(point[word]!) : -1 >>> Math.max(0, 32 * (word - words + 1) - models.outputs);
    steps[word]! |= possible & ~walls[word]! & ~doubtful[word]!;
    for (let rest = doubtful[word]! & ~steps[word]!; rest; rest &= rest - 1)
      open.push(32 * word + lowestBit(rest));
  }
  for (const step of random.shuffle(open)) {
    steps[step >> 5]! |= 1 << step;
    if (crosses(steps, fences)) steps[step >> 5]! ^= 1 << step;
  }
  budget.spend(count + ((open.length * fences.length) >> 2));
  write();
  return cube;
}
