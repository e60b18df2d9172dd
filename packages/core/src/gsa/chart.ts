export const MAX_VERTICES = 2000;

/** An exit holds the id of the vertex that it leads to, and is absent until it is drawn. */
export type VertexSpec =
  | { kind: 'start'; next?: string }
  | { kind: 'end' }
  /** Each operation is a code such as `y1`, or meaningful text such as `CT := CT + 1`. None is an empty operator. */
  | { kind: 'operator'; operations: string[]; next?: string }
  /** A code such as `x1`, or meaningful text. An exit that leads back to the vertex makes it a waiting one. */
  | { kind: 'condition'; condition: string; one?: string; zero?: string };

/** `x` and `y` are the top left corner, and never make a connection. */
export type Vertex = VertexSpec & { id: string; x: number; y: number };

export type Exit = 'next' | 'one' | 'zero';

/** A GSA as people draw it. It may be unfinished in any way. */
export interface Chart {
  vertices: Vertex[];
  /** The shift distribution: the conditions that an operation may change, both as they are written on the vertices. */
  shifts: { operation: string; conditions: string[] }[];
}

/** A state or a node, written at a vertex's entrance or beside the vertex itself. */
export interface ChartMark {
  vertex: string;
  name: string;
  at: 'entrance' | 'vertex';
  isNode?: boolean;
}
