import type { Place } from '@sintez/documents';
import type { Point, Rectangle } from '@sintez/render';

export interface CanvasPin {
  id: string;
  type: 'source' | 'target';
  side: 'left' | 'right' | 'top' | 'bottom';
  /** From its node's top left corner. */
  at: Point;
  label: string;
  /** An edge is dropped on it anywhere over the node. */
  whole?: boolean;
}

export interface CanvasNode extends Rectangle {
  id: string;
  /** For those who do not see it. */
  label: string;
  /** SVG from the renderer, which escapes all that users have written. */
  markup: string;
  pins: CanvasPin[];
  /** More SVG, for what changes as the document runs. */
  overlay?: string;
  look?: 'error' | 'warning' | 'current';
  comments?: number;
}

export interface End {
  node: string;
  pin: string;
}

interface EdgeDrawing {
  path: string;
  /** Dots, arrowheads and captions. */
  markup?: string;
}

export interface CanvasEdge extends EdgeDrawing {
  id: string;
  from: End;
  to: End;
  label: string;
  look?: 'high' | 'low' | 'unknown' | 'current';
  thick?: boolean;
}

export interface Scene {
  nodes: readonly CanvasNode[];
  edges: readonly CanvasEdge[];
  /** An edge between the places of its pins, while one of its nodes is being dragged. */
  sketch(from: Point, to: Point, edge: CanvasEdge): EdgeDrawing;
}

export interface Selection {
  nodes: ReadonlySet<string>;
  edges: ReadonlySet<string>;
}

/** What one kind of document does for the canvas, which makes each a step of undo. */
export interface Edits {
  /** Adds an item of the palette, and returns the new node's id. */
  add(item: string, at: Place): string;
  /** Adds a pressed item after what is selected, if it can follow that. */
  append?(item: string): string | undefined;
  connect(from: End, to: End): void;
  /** For a scene whose nodes are not shown where they are stored. */
  move?(places: ReadonlyMap<string, Place>): void;
  remove(selection: Selection): void;
  /** As JSON for the clipboard. */
  copy(nodes: ReadonlySet<string>): object;
  /** Adds what `copy` gave, and returns the new nodes' ids. It throws `InputError` for anything else. */
  paste(copied: unknown, offset: Place): string[];
  /** Tidy places for all nodes. */
  arrange(): Promise<(Place & { id: string })[]>;
}
