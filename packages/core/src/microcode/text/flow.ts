import { refuse, type Diagnostic, type Place } from '../../derivation/diagnostic.ts';
import { lookalikeKey } from '../../formats/function-text/spellings.ts';
import { excerpt } from '../../formats/text.ts';
import { MAX_PREDICATE_WIDTH, type Condition, type Exit, type Microblock } from '../program.ts';
import { bitsOf, Numbering, slice, type Expression } from '../rtl/expression.ts';
import { lower } from './lower.ts';
import { messages } from './messages.ts';
import type { Item } from './parse.ts';
import type { Token } from './scan.ts';
import { targetsIn, type Variables } from './variables.ts';

export const MAX_CHAIN = 200;

type Jump = Exclude<Item, { kind: 'block' }>;
type Tick = Pick<Microblock, 'name' | 'kind' | 'exit' | 'place'> & { item: number };

/** Cuts blocks and jumps into ticks. An item is known by its number, and the number past the last is the stop. */
export class Flow {
  readonly conditions: Condition[] = [];
  readonly ticks: Tick[] = [];
  readonly warnings: Diagnostic[] = [];
  private readonly items: readonly Item[];
  private readonly variables: Variables;
  private readonly source: string;
  private readonly labels = new Map<string, number>();
  private readonly numbering = new Numbering();
  private readonly conditionNumbers = new Map<number, number>();
  private readonly tickNumbers = new Map<number, number>();
  private readonly exits = new Map<number, Exit>();
  private readonly open = new Set<number>();

  constructor(items: readonly Item[], variables: Variables, source: string) {
    [this.items, this.variables, this.source] = [items, variables, source];
    for (const [at, { labels }] of items.entries())
      for (const { text, place } of labels)
        if (this.labels.size === this.labels.set(lookalikeKey(text), at).size)
          refuse(messages.labelTwice({ name: excerpt(text) }), place);
    for (const item of items) if (item.kind !== 'block') this.check(item);

    this.tickAt(0);
    for (const tick of this.ticks)
      if (tick.kind !== 'stop') tick.exit = this.exitAt(tick.item + Number(tick.kind === 'block'));
    for (const [at, item] of items.entries())
      if (item.kind === 'block' && !this.tickNumbers.has(at))
        this.warnings.push({
          severity: 'warning',
          message: messages.unreachable({ block: this.nameOf(at) }),
          place: item.place,
        });
  }

  private check({ predicate, targets, place }: Jump): void {
    for (const target of targets) this.itemAt(target);
    if (!predicate) return;
    const { width } = lower(predicate, this.variables);
    if (width > MAX_PREDICATE_WIDTH)
      refuse(
        messages.tooWide({ name: excerpt(this.textAt(predicate.place)), width, most: MAX_PREDICATE_WIDTH }),
        predicate.place,
      );
    if (targets.length !== 2 ** width)
      refuse(messages.labelCount({ needed: 2 ** width, given: targets.length }), place);
  }

  private textAt({ from, to }: Place): string {
    return this.source.slice(from, to).replace(/\s+/g, ' ');
  }

  private itemAt({ text, place }: Token): number {
    return (
      this.labels.get(lookalikeKey(text)) ?? refuse(messages.unknownLabel({ name: excerpt(text) }), place)
    );
  }

  private nameOf(at: number): string {
    const item = this.items[at];
    return item ? (item.labels[0]?.text ?? `#${item.place.line}:${item.place.column}`) : 'STOP';
  }

  /** The tick that starts at an item, or at the end of the plain jumps from it. */
  private tickAt(start: number): number {
    let at = start;
    for (const passed = new Set<number>(); passed.size < passed.add(at).size;) {
      const item = this.items[at];
      if (item?.kind === 'go' && !item.predicate) at = this.itemAt(item.targets[0]!);
    }
    const item = this.items[at];
    if (!this.tickNumbers.has(at)) {
      const kind = item?.kind === 'block' ? 'block' : !item || item.kind === 'stop' ? 'stop' : 'empty';
      const name = kind === 'stop' && !item?.labels.length ? 'STOP' : this.nameOf(at);
      this.tickNumbers.set(at, this.ticks.length);
      this.ticks.push({
        item: at,
        name,
        kind,
        place: (item ?? this.items.at(-1)!).place,
        exit: { kind: 'go', to: this.ticks.length },
      });
    }
    return this.tickNumbers.get(at)!;
  }

  /** A jump back to one that is still being followed takes an empty tick, which is how a vertex waits. */
  private exitAt(at: number): Exit {
    const item = this.items[at];
    if (!item || item.kind === 'block' || item.kind === 'stop' || this.open.has(at))
      return { kind: 'go', to: this.tickAt(at) };
    if (!this.exits.has(at)) {
      if (this.open.add(at).size > MAX_CHAIN) refuse(messages.longChain({ most: MAX_CHAIN }), item.place);
      this.exits.set(at, this.follow(item, at));
      this.open.delete(at);
    }
    return this.exits.get(at)!;
  }

  private follow(jump: Jump, at: number): Exit {
    const targets = jump.targets.map((target) => this.itemAt(target));
    if (jump.kind === 'return') return { kind: 'return' };
    if (jump.kind === 'call')
      return { kind: 'call', to: this.tickAt(targets[0]!), back: this.tickAt(at + 1) };
    const bits = this.bitsOf(jump);
    if (jump.kind === 'jump')
      return {
        kind: 'table',
        conditions: bits.map((bit) => this.conditionOf(bit)),
        targets: targets.map((own) => this.tickAt(own)),
      };
    const known = new Map<string, Exit>();
    const branch = (own: number[], bit: number): Exit => {
      const [zero, one] = [own.slice(0, own.length >> 1), own.slice(own.length >> 1)];
      if (own.length > 1 && `${zero}` === `${one}`) return branch(zero, bit + 1);
      if (!known.has(`${own}`))
        known.set(
          `${own}`,
          own.length > 1
            ? {
                kind: 'test',
                condition: this.conditionOf(bits[bit]!),
                zero: branch(zero, bit + 1),
                one: branch(one, bit + 1),
                place: jump.place,
              }
            : this.exitAt(own[0]!),
        );
      return known.get(`${own}`)!;
    };
    return branch(targets, 0);
  }

  private bitsOf({ predicate }: Jump): Condition[] {
    return (predicate ? targetsIn(predicate) : []).flatMap((term) => {
      const whole = lower(term, this.variables);
      return Array.from({ length: whole.width }, (_, at) => {
        const value = slice(whole, whole.width - 1 - at);
        const text = this.textAt(term.place);
        return {
          value,
          place: term.place,
          text: whole.width === 1 ? text : (this.bitName(value) ?? `(${text})[${whole.width - 1 - at}]`),
        };
      });
    });
  }

  private bitName(value: Expression): string | undefined {
    const bits = bitsOf(value);
    const own = bits && this.variables.get(lookalikeKey(bits.name));
    return own && `${own.name}[${own.top < own.bottom ? own.bottom - bits.low : own.bottom + bits.low}]`;
  }

  private conditionOf(condition: Condition): number {
    const key = this.numbering.of(condition.value);
    if (!this.conditionNumbers.has(key)) this.conditionNumbers.set(key, this.conditions.push(condition) - 1);
    return this.conditionNumbers.get(key)!;
  }
}
