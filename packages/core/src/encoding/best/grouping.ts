import { popCount } from '../../boolean/bits.ts';
import type { Random } from '../../search/random.ts';
import type { CodedRows, Words } from './coded-rows.ts';

/** Of 1024 mendings, those in which the changed rows leave their terms even if they could stay. */
const LOOSE = 400;
/** Chance may outweigh up to three literals in the choice of a term. */
const NOISE = 6;

/** A product term as the least cube around the ones that it answers for. It is replaced, never changed. */
interface Term {
  readonly cube: Words;
  readonly shares: Share | undefined;
  /** The offset of the row that last kept it from growing, and is likely to again. */
  blocker: number;
}

/** Some ones of a row, as the outputs of `words`. Terms share the tails of these lists. */
interface Share {
  readonly row: number;
  readonly words: Words;
  readonly next: Share | undefined;
}

/** A cover in which every 1 of every row belongs to one term, so that it can be mended when a few rows change. */
export class Grouping {
  terms: Term[] = [];
  private readonly rows: CodedRows;
  private readonly random: Random;
  /** By row, as in `rows.ones`: the ones that belong to no term. */
  private readonly owed: Int32Array;
  private readonly isOwing: Uint8Array;
  private readonly isChanged: Uint8Array;
  private readonly owing: number[] = [];
  private readonly trial: Words;
  private readonly taken: Words;

  /** It keeps as near to `cubes` as whole rows allow. */
  constructor(rows: CodedRows, cubes: readonly Words[], random: Random) {
    [this.rows, this.random] = [rows, random];
    const { ones, split, stride } = rows;
    const all = [...rows.table.rows.keys()];
    this.owed = new Int32Array(ones.length);
    [this.isOwing, this.isChanged] = [new Uint8Array(all.length), new Uint8Array(all.length)];
    this.trial = Array.from(rows.barred, () => 0);
    this.taken = this.trial.slice();
    for (const row of all) this.owe(row, ones, row * stride);
    for (const cube of cubes) {
      let term: Term | undefined;
      for (const row of all) {
        let word = 0;
        while (word < split && !(cube[word]! & ~ones[row * stride + word]!)) word++;
        if (word === split && this.take(row, cube)) term = this.joined(term, row);
      }
      if (term) this.terms.push(term);
    }
    this.settle(Infinity);
  }

  private owe(row: number, source: ArrayLike<number>, from: number): void {
    const { owed, rows } = this;
    const at = row * rows.stride;
    if (!this.isOwing[row]) {
      this.isOwing[row] = 1;
      this.owing.push(row);
      for (let word = rows.split; word < rows.stride; word++) owed[at + word] = 0;
    }
    for (let word = rows.split; word < rows.stride; word++)
      owed[at + word]! |= source[from + word]! & rows.ones[at + word]!;
  }

  /** Puts in `taken` what a row is owed of some outputs, and says whether that is anything. */
  private take(row: number, outputs: Words): boolean {
    const { split, stride } = this.rows;
    let any = 0;
    for (let word = split; word < stride; word++)
      any |= this.taken[word] = this.owed[row * stride + word]! & outputs[word]!;
    return any !== 0;
  }

  /** A term, or none, with the ones `taken` of a row, which are then no longer owed. */
  private joined(term: Term | undefined, row: number): Term {
    const { ones, split, stride, budget } = this.rows;
    const words = this.taken.slice();
    const cube = words.slice();
    const at = row * stride;
    for (let word = 0; word < split; word++) cube[word] = ones[at + word]! & (term ? term.cube[word]! : -1);
    for (let word = split; word < stride; word++) {
      if (term) cube[word]! |= term.cube[word]!;
      this.owed[at + word]! &= ~words[word]!;
    }
    budget.spent += 30;
    return { cube, shares: { row, words, next: term?.shares }, blocker: term?.blocker ?? 0 };
  }

  /** Whether a term can stretch over a row. If so, `rows.barred` has the outputs that it then cannot give. */
  private reaches(term: Term, at: number): boolean {
    const { rows, trial } = this;
    const { ones, split, stride } = rows;
    const { cube } = term;
    for (let word = 0; word < split; word++) trial[word] = cube[word]! & ones[at + word]!;
    for (let word = split; word < stride; word++) trial[word] = cube[word]!;
    rows.budget.spent += 6;
    if (rows.breaks(trial, term.blocker)) return false;
    if (rows.isSound(trial)) return true;
    term.blocker = rows.blocker;
    return false;
  }

  /** Gives some of what a row is owed to the term that takes most of it and grows least. False if none takes any. */
  private place(row: number): boolean {
    const { terms, rows, owed, taken, trial, random } = this;
    const { zeros, barred, split, stride } = rows;
    const at = row * stride;
    const cleared = zeros[at + split]!;
    let best = -1;
    let most = -Infinity;
    next: for (let index = 0; index < terms.length; index++) {
      const term = terms[index]!;
      const { cube } = term;
      if (cube[split]! & cleared) continue;
      for (let word = split + 1; word < stride; word++) if (cube[word]! & zeros[at + word]!) continue next;
      if (!this.reaches(term, at)) continue;
      let score = 0;
      for (let word = split; word < stride; word++) score += 64 * popCount(owed[at + word]! & ~barred[word]!);
      if (!score) continue;
      for (let word = 0; word < split; word++) score -= 2 * popCount(cube[word]! ^ trial[word]!);
      score += random.below(NOISE);
      if (score <= most) continue;
      best = index;
      most = score;
      for (let word = split; word < stride; word++) taken[word] = owed[at + word]! & ~barred[word]!;
    }
    rows.budget.spent += terms.length;
    if (best >= 0) terms[best] = this.joined(terms[best], row);
    return best >= 0;
  }

  /** Finds terms for all that is owed. It gives up when there would be more than `most`. */
  private settle(most: number): boolean {
    const { terms, owing, random, trial } = this;
    let fits = terms.length <= most;
    for (const row of random.shuffle(owing)) {
      this.isOwing[row] = 0;
      while (fits && this.take(row, trial.fill(-1))) {
        if (this.place(row)) continue;
        fits = terms.length < most;
        if (fits) terms.push(this.joined(undefined, row));
      }
    }
    owing.length = 0;
    return fits;
  }

  /** What is left of a term when its rows are taken again one by one. Those that `changed` come last, or stay out. */
  private rebuilt(old: Term, isBroken: boolean, keepsChanged: boolean): Term | undefined {
    const { rows, isChanged, taken } = this;
    const { barred, split, stride } = rows;
    let term: Term | undefined;
    for (let pass = 0; pass < (keepsChanged ? 2 : 1); pass++)
      for (let share = old.shares; share; share = share.next) {
        const { row, words } = share;
        if (isChanged[row] !== pass) continue;
        this.owe(row, words, 0);
        if (!this.take(row, words)) continue;
        if (term && (pass || isBroken)) {
          if (!this.reaches(term, row * stride)) continue;
          let any = 0;
          for (let word = split; word < stride; word++) any |= taken[word]! &= ~barred[word]!;
          if (!any) continue;
        }
        term = this.joined(term, row);
      }
    if (!term?.shares || term.shares.next) return term;
    // A row left alone may do better elsewhere.
    this.owe(term.shares.row, term.shares.words, 0);
    return undefined;
  }

  /**
   * Mends the cover after the rows `changed` were recoded, and shares out the term `dropped`. If that takes more than
   * `most` terms, it leaves the cover as it was and gives false.
   */
  mend(changed: readonly number[], dropped: Term | undefined, most: number): boolean {
    const { terms: before, rows, isChanged } = this;
    const { stride, ones, zeros } = rows;
    const keepsChanged = !this.random.chance(LOOSE);
    for (const row of changed) {
      isChanged[row] = 1;
      this.owe(row, ones, row * stride);
    }
    const terms: Term[] = [];
    for (const term of before) {
      if (term === dropped) {
        for (let share = term.shares; share; share = share.next) this.owe(share.row, share.words, 0);
        continue;
      }
      let isTouched = false;
      let isBroken = false;
      if (changed.length)
        for (let share = term.shares; share && !isTouched; share = share.next)
          isTouched = isChanged[share.row] === 1;
      const face = term.cube[0]!;
      for (let index = 0; index < changed.length && !isBroken; index++) {
        const at = changed[index]! * stride;
        isBroken = !(face & zeros[at]!) && rows.breaks(term.cube, at);
      }
      const kept = isTouched || isBroken ? this.rebuilt(term, isBroken, keepsChanged) : term;
      if (kept) terms.push(kept);
    }
    rows.budget.spent += before.length * (4 + changed.length);
    for (const row of changed) isChanged[row] = 0;
    this.terms = terms;
    const fits = this.settle(most);
    if (!fits) this.terms = before;
    return fits;
  }
}
