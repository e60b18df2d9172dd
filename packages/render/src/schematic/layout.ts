import type { Netlist, Signal } from '@sintez/core/circuit';
import { symbol } from '@sintez/core/derivation';
import type { Point } from '../svg/markup.ts';
import { widthOf } from '../svg/typeset.ts';
import { NAME_SIZE, writeOnWire, type Caption, type WireNotes } from './captions.ts';
import { isStraight, routeChannel, type Connection } from './channel.ts';
import { columnsOf, pinY, type Node, type Part } from './columns.ts';
import { orderColumns } from './order.ts';
import { placeColumns } from './place.ts';
import { layOutRails, type Rails } from './rails.ts';
import { Wiring, type Net } from './wiring.ts';

/** Half the distance between two pins, in pixels. */
const UNIT = 9;
const MARGIN = 6;
const TRACK_PITCH = 10;
/** The bare wire on each side of a channel. */
const LEAD = 14;
const WIDTHS: Record<Part['kind'], number> = { gate: 34, 'flip-flop': 54, output: 0 };

const BOX_WIDTH = 68;

function widthOfPart(part: Part | undefined): number {
  if (!part) return 0;
  return part.kind === 'gate' && part.gate.box ? BOX_WIDTH : WIDTHS[part.kind];
}

/** The same box holds a part in either set of symbols. */
export interface PlacedPart {
  part: Part;
  left: number;
  right: number;
  top: number;
  bottom: number;
  inputs: Point[];
  /** A flip-flop has two: direct, then inverse. */
  outputs: Point[];
}

interface SchematicLayout {
  width: number;
  height: number;
  parts: PlacedPart[];
  nets: Map<Signal, Net>;
  rails: Rails['places'];
  captions: Caption[];
}

const signalOf = ({ part, pins }: Node): Signal => (part?.kind === 'gate' ? part.gate.id : pins[0]!.signal);

/** Fills the sheet from left to right. */
class Sheet {
  private readonly wiring = new Wiring();
  private readonly parts: PlacedPart[] = [];
  private readonly captions: Caption[];
  /** How far the sheet is filled. */
  private x: number;
  private bottom: number;

  constructor(
    private readonly rails: Rails,
    private readonly notes: WireNotes,
  ) {
    this.captions = [...rails.names];
    this.x = rails.right;
    this.bottom = rails.top;
  }

  /** The pixel row of a height in the columns, which the sheet grows to hold. */
  private row(y: number): number {
    const row = this.rails.top + (y + 1) * UNIT;
    this.bottom = Math.max(this.bottom, row);
    return row;
  }

  tapRails(column: readonly Node[]): void {
    const taps = column.flatMap(({ pins }) => pins).map((pin) => ({ ...pin, y: this.row(pinY(pin)) }));
    const notes = { values: this.notes.values };
    const ends = taps.map(({ signal, y }) => writeOnWire(this.captions, notes, signal, this.x, y));
    this.x = Math.max(this.x + LEAD, ...ends) + 8;
    for (const { signal, y } of taps) {
      const rail = this.rails.places.get(signal)!;
      this.wiring.across(signal, y, rail, this.x);
      this.wiring.join(signal, [rail, y]);
    }
  }

  private addPart({ y, halfHeight, pins }: Node, part: Part): PlacedPart {
    const [left, right] = [this.x, this.x + widthOfPart(part)];
    const offsets = { gate: [0], 'flip-flop': [-2, 2], output: [] }[part.kind];
    const placed: PlacedPart = {
      part,
      left,
      right,
      top: this.row(y - halfHeight),
      bottom: this.row(y + halfHeight),
      inputs: pins.map((pin) => [left, this.row(pinY(pin))]),
      outputs: offsets.map((offset) => [right, this.row(y + offset)]),
    };
    this.parts.push(placed);
    return placed;
  }

  addGates(column: readonly Node[]): void {
    let end = this.x + Math.max(WIDTHS.gate, ...column.map(({ part }) => widthOfPart(part))) + LEAD;
    for (const node of column) {
      if (!node.part) continue;
      const { right } = this.addPart(node, node.part);
      // The notes start clear of the inversion bubble.
      const written = writeOnWire(this.captions, this.notes, signalOf(node), right + 4, this.row(node.y));
      end = Math.max(end, written + 4);
    }
    for (const node of column) {
      const start = this.x + widthOfPart(node.part);
      this.wiring.across(signalOf(node), this.row(node.y), start, node.readers.length ? end : start + UNIT);
    }
    this.x = end;
  }

  addChannelAfter(column: readonly Node[]): void {
    const connections = column
      .filter(({ readers }) => readers.length)
      .map((node): Connection => ({ signal: signalOf(node), entry: node.y, exits: node.readers.map(pinY) }));
    const trunks = routeChannel(connections);
    const trackX = ({ track }: { track: number }) => this.x + 4 + track * TRACK_PITCH;
    const end = Math.max(this.x, ...trunks.map(trackX)) + LEAD;
    for (const { signal, entry } of connections.filter(isStraight)) {
      this.wiring.across(signal, this.row(entry), this.x, end);
    }
    for (const trunk of trunks) {
      const { signal, entry, exits, top, bottom, next, previous } = trunk;
      const x = trackX(trunk);
      if (!previous) this.wiring.across(signal, this.row(entry), this.x, x);
      this.wiring.down(signal, x, this.row(top), this.row(bottom));
      for (const exit of exits) this.wiring.across(signal, this.row(exit), x, next ? trackX(next) : end);
      for (const y of new Set([entry, ...exits])) {
        const forks = (top < y && y < bottom) || (y === entry && exits.includes(y));
        if (forks) this.wiring.join(signal, [x, this.row(y)]);
      }
    }
    this.x = end;
  }

  /** Adds the flip-flops, leads their outputs under the circuit to their rails, and ends the rails. */
  addMemory(column: readonly Node[]): void {
    const states = new Map<Signal, Point>();
    for (const node of column) {
      if (node.part?.kind !== 'flip-flop') continue;
      const { id } = node.part.flipFlop;
      const [direct, inverse] = this.addPart(node, node.part).outputs;
      states.set(id, direct!).set(`!${id}`, inverse!);
    }
    if (states.size) this.x += WIDTHS['flip-flop'] + LEAD;
    const railEnd = this.row(Math.max(0, ...column.map(({ y, halfHeight }) => y + halfHeight)));
    const plainEnd = (this.bottom = Math.max(railEnd, this.bottom) + UNIT);
    for (const [signal, rail] of [...this.rails.places].reverse()) {
      const state = states.get(signal);
      if (state) {
        this.bottom += TRACK_PITCH;
        this.wiring.across(signal, state[1], state[0], this.x);
        this.wiring.down(signal, this.x, state[1], this.bottom);
        this.wiring.across(signal, this.bottom, rail, this.x);
        this.x += TRACK_PITCH;
      }
      this.wiring.down(signal, rail, this.rails.top, state ? this.bottom : plainEnd);
    }
  }

  addOutputs(column: readonly Node[], from: number): void {
    let end = (this.x += UNIT);
    for (const node of column) {
      if (node.part?.kind !== 'output') continue;
      const [y, notation] = [this.row(node.y), symbol(node.part.name)];
      this.addPart(node, node.part);
      this.wiring.across(signalOf(node), y, from, this.x);
      this.captions.push({ notation, role: 'name', size: NAME_SIZE, x: this.x + 8, y: y + 4 });
      end = Math.max(end, this.x + 10 + widthOf(notation, NAME_SIZE));
    }
    this.x = end;
  }

  finish(last: readonly Node[]): SchematicLayout {
    const from = this.x;
    this.addMemory(last);
    this.addOutputs(last, from);
    const { parts, captions, wiring, rails } = this;
    const size = { width: this.x + MARGIN, height: this.bottom + MARGIN };
    return { ...size, parts, captions, nets: wiring.nets, rails: rails.places };
  }
}

/** Sources on vertical rails, gates in columns by level, and right-angled wires in the channels between. */
export function layOutSchematic(netlist: Netlist, notes: WireNotes = {}): SchematicLayout {
  const columns = orderColumns(columnsOf(netlist));
  placeColumns(columns);
  const read = new Set(columns[0]!.flatMap(({ pins }) => pins.map(({ signal }) => signal)));
  const sheet = new Sheet(layOutRails(netlist, read, MARGIN), notes);
  sheet.tapRails(columns[0]!);
  for (const column of columns.slice(0, -1)) {
    sheet.addGates(column);
    sheet.addChannelAfter(column);
  }
  return sheet.finish(columns.at(-1)!);
}
