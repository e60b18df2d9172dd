import { say, type Block, type StructureLink, type StructurePart } from '../../derivation/blocks.ts';
import type { Message } from '../../derivation/message.ts';
import { bitsOf, Numbering, type Expression } from '../rtl/expression.ts';
import { shownName, type Module } from '../rtl/module.ts';
import { messages } from './messages.ts';
import { boxOf, registerBox, type Box, type Outlet } from './boxes.ts';

const MAX_PARTS = 48;
const MAX_PINS = 150;

/** Where a value comes from: some bits of a part, or words to write beside the pin. */
type Source = { inverted?: boolean; label?: string } & (
  { part: number; low: number; width: number } | { part?: undefined; label: string }
);

interface SketchRules {
  /** What to draw for a net in place of its logic: a box, another value, or a label. */
  instead(name: string, width: number): Box | Expression | string | undefined;
  /** The named outputs of the part that drives a net. */
  outlets?(name: string): Outlet[] | undefined;
  /** Some bits of a net, as its users number them. */
  bitsName?(name: string, low: number, width: number): string | undefined;
}

const constantText = (value: bigint, width: number) =>
  value && width <= 8 ? value.toString(2).padStart(width, '0') : `${value}`;

/** Draws the logic behind some outputs of a module as boxes. Equal logic is drawn once. */
export class Sketcher {
  private readonly boxes: (Box & { width: number; net: string })[] = [];
  private readonly sources = new Map<number, Source>();
  private readonly numbering = new Numbering();
  private readonly module: Module;
  private readonly rules: SketchRules;

  constructor(module: Module, rules: SketchRules) {
    this.module = module;
    this.rules = rules;
  }

  output(name: string, value: Expression): void {
    this.add({ role: 'output', sign: '', name, inputs: [['', value]] }, 0, '');
  }

  /** Draws what no output may depend on. */
  include(value: Expression): void {
    this.sourceOf(value);
  }

  private add(box: Box, width: number, name: string): Source {
    const outlets = this.rules.outlets?.(name) ?? box.outlets;
    return { part: this.boxes.push({ ...box, outlets, width, net: name }) - 1, low: 0, width };
  }

  /** `name` is the net that the value drives, if any. */
  private sourceOf(value: Expression, name = ''): Source {
    const key = this.numbering.of(value);
    if (!this.sources.has(key)) this.sources.set(key, this.trace(value, name));
    return this.sources.get(key)!;
  }

  private trace(value: Expression, name: string): Source {
    const { width, operands } = value;
    if (value.op === 'constant') return { label: constantText(value.value, width) };
    if (value.op === 'net') return this.traceNet(value.name, width);
    const box = boxOf(value, name);
    if (box) return this.add(box, width, name);
    if (value.op === 'not') {
      const source = this.sourceOf(operands[0]!, name);
      return { ...source, inverted: !source.inverted };
    }
    if (value.op === 'slice') {
      const source = this.sourceOf(operands[0]!, name);
      if (source.part === undefined) return source;
      if (!source.label) return { ...source, low: source.low + value.low, width };
      const part = { role: 'logic' as const, sign: '', name: '', inputs: [['', operands[0]!] as const] };
      return { ...this.add(part, operands[0]!.width, ''), low: value.low, width } as Source;
    }
    return this.traceParts(value);
  }

  private traceNet(name: string, width: number): Source {
    const other = this.rules.instead(name, width);
    if (typeof other === 'string') return { label: other };
    if (other) return 'op' in other ? this.sourceOf(other) : this.add(other, width, name);
    const register = this.module.registers.find((own) => own.name === name);
    if (register) return this.add(registerBox(register, this.module), width, name);
    const value = this.module.nets.get(name);
    if (value) return this.sourceOf(value, name);
    return this.add({ role: 'input', sign: '', name: shownName(name), inputs: [] }, width, name);
  }

  /** Bits of one part among constants, as in a shift, need only a label. Bits of several parts are gathered in a box. */
  private traceParts({ operands, width }: Expression): Source {
    const pieces = operands.map((operand) => this.sourceOf(operand));
    const wired = pieces.filter((piece) => piece.part !== undefined);
    const [first] = wired;
    const isPlain = wired.every((piece) => piece.part === first!.part && !piece.label);
    if (!isPlain || (wired.length > 1 && this.boxes[first!.part]!.outlets) || (first && pieces.length > 3))
      return this.add(
        { role: 'logic', sign: '', name: '', inputs: operands.map((operand) => ['', operand]) },
        width,
        '',
      );
    const words = pieces.map(
      (piece, at) =>
        (piece.inverted ? '¬' : '') +
        (piece.part === undefined
          ? piece.label
          : this.ends(piece).label || shownName(bitsOf(operands[at]!)?.name ?? '') || '∗'),
    );
    const label = (new Set(words).size > 1 ? words : [words[0]]).join(', ');
    return first ? { ...first, inverted: false, label } : { label };
  }

  /** The output that has some bits of a part, and their numbers if it has more. */
  private ends({ part, low, width }: { part: number; low: number; width: number }) {
    const box = this.boxes[part]!;
    const outlet = box.outlets?.find(
      (own) => own.low <= low && low + width <= own.low + own.width && own.width === width,
    ) ??
      box.outlets?.find((own) => own.low <= low && low + width <= own.low + own.width) ?? {
        name: '',
        low: 0,
        width: box.width,
      };
    const from = low - outlet.low;
    const numbers = `[${width > 1 ? `${from + width - 1}..` : ''}${from}]`;
    const label = width === outlet.width ? '' : (this.rules.bitsName?.(box.net, low, width) ?? numbers);
    return { outlet, label };
  }

  /** The diagram, or a sentence where it would be too large to read. */
  block(caption: Message): Block {
    const wires: (Omit<StructureLink, 'from'> & { part: number; outlet: Outlet })[] = [];
    const parts: StructurePart[] = [];
    let pins = 0;
    // Tracing a box's inputs adds the boxes that drive them.
    for (const [at, { role, sign, name, inputs }] of this.boxes.entries()) {
      if (at === MAX_PARTS || (pins += inputs.length) > MAX_PINS)
        return say(messages.largeFigure({ caption, parts: MAX_PARTS, pins: MAX_PINS }));
      const own = inputs.map(([pinName, value], pin) => {
        const source = this.sourceOf(value);
        const inverted = source.inverted && { inverted: true };
        if (source.part === undefined) return { name: pinName, label: source.label, ...inverted };
        const { outlet, label: bits } = this.ends(source);
        const label = source.label ?? bits;
        wires.push({
          part: source.part,
          outlet,
          to: [at, pin],
          width: outlet.width,
          ...(label && { label }),
        });
        return { name: pinName, ...inverted };
      });
      parts.push({ role, sign, name, inputs: own, outputs: [] });
    }
    for (const { part, outlet } of wires.toSorted((a, b) => this.rank(a) - this.rank(b)))
      if (!parts[part]!.outputs.includes(outlet.name)) parts[part]!.outputs.push(outlet.name);
    const links = wires.map(({ part, outlet, ...link }): StructureLink => ({
      from: [part, parts[part]!.outputs.indexOf(outlet.name)],
      ...link,
    }));
    return { kind: 'structure', caption, parts, links };
  }

  private rank({ part, outlet }: { part: number; outlet: Outlet }): number {
    return this.boxes[part]!.outlets?.indexOf(outlet) ?? 0;
  }
}
