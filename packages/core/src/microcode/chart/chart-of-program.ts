import { refuse } from '../../derivation/diagnostic.ts';
import { MAX_VERTICES, type Chart, type Vertex, type VertexSpec } from '../../gsa/chart.ts';
import { conditionsUnder, STACK_DEPTH, type Exit, type Microblock, type Program } from '../program.ts';
import { Labels } from './labels.ts';
import { messages } from './messages.ts';
import { addStops } from './stops.ts';

interface ProgramChart {
  /** Not laid out. */
  chart: Chart;
  /** By block. A subroutine's block is in its first copy, and an empty tick is at the vertex that it comes to. */
  vertexOf: (string | undefined)[];
  /** The same for the copy that the interpreter's stack leads to. */
  vertexAt(block: number, stack: readonly number[]): string | undefined;
}

type Stack = readonly Extract<Exit, { kind: 'call' }>[];

const END = 'end';
/** Empty ticks make no vertices, so their copies need a limit of their own. */
const MAX_COPIES = 20 * MAX_VERTICES;

const backsOf = (stack: Stack) => stack.map(({ back }) => back);

/** A functional jump as tests of its bits, from the top one down. */
function testsOf({ conditions, targets }: Extract<Exit, { kind: 'table' }>, { place }: Microblock): Exit {
  const known = new Map<string, Exit>();
  function branch(own: number[], bit: number): Exit {
    if (own.length === 1) return { kind: 'go', to: own[0]! };
    const [low, high] = [own.slice(0, own.length >> 1), own.slice(own.length >> 1)];
    if (`${low}` === `${high}`) return branch(low, bit + 1);
    if (!known.has(`${own}`)) {
      const [zero, one] = [branch(low, bit + 1), branch(high, bit + 1)];
      known.set(`${own}`, { kind: 'test', condition: conditions[bit]!, zero, one, place });
    }
    return known.get(`${own}`)!;
  }
  return branch(targets, 0);
}

function cached<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!map.has(key)) map.set(key, make());
  return map.get(key)!;
}

/** The meaningful GSA of a program. Throws `InputError` for recursion, and for more vertices than a GSA may have. */
export function chartOfProgram(program: Program): ProgramChart {
  const { blocks } = program;
  const labels = new Labels(program);
  const vertices: Vertex[] = [];
  const vertexOf = blocks.map((): string | undefined => undefined);
  const copies = new Map<string, string>();
  const tests = new Map<Exit, { conditions: number[]; ids: Map<string, string> }>();
  const tables = new Map<Exit, Exit>();
  const unjoined: (() => object)[] = [];
  const tooLarge = () => refuse(messages.tooLarge({ most: MAX_VERTICES }));

  /** Its exits are followed later, so that a long program does not make deep calls. */
  function add(spec: VertexSpec, exits: (id: string) => object): string {
    const y = vertices.length;
    if (y > MAX_VERTICES) tooLarge();
    const vertex = {
      ...spec,
      id: spec.kind === 'start' || spec.kind === 'end' ? spec.kind : `v${y - 1}`,
      x: 0,
      y,
    };
    vertices.push(vertex);
    unjoined.push(() => Object.assign(vertex, exits(vertex.id)));
    return vertex.id;
  }

  /** A vertex, or the next block. A fault of the stack ends the run, so it leads to the end. */
  function leave(exit: Exit, block: Microblock, stack: Stack): string | [block: number, stack: Stack] {
    switch (exit.kind) {
      case 'go':
        return [exit.to, stack];
      case 'return':
        return stack.length ? [stack.at(-1)!.back, stack.slice(0, -1)] : END;
      case 'call':
        if (stack.some(({ to }) => to === exit.to))
          refuse(messages.recursion({ block: block.name }), block.place);
        return stack.length < STACK_DEPTH ? [exit.to, [...stack, exit]] : END;
      case 'table':
        return leave(
          cached(tables, exit, () => testsOf(exit, block)),
          block,
          stack,
        );
      case 'test': {
        const { conditions, ids } = cached(tests, exit, () => ({
          conditions: conditionsUnder(exit),
          ids: new Map(),
        }));
        const old = conditions.filter((own) => labels.isOld(own, block));
        return cached(ids, `${old} ${backsOf(stack)}`, () =>
          add(
            { kind: 'condition', condition: labels.condition(exit.condition, old.includes(exit.condition)) },
            () => ({
              one: follow(leave(exit.one, block, stack)),
              zero: follow(leave(exit.zero, block, stack)),
            }),
          ),
        );
      }
    }
  }

  /** Passes empty ticks up to the next vertex. */
  function follow(way: ReturnType<typeof leave>): string {
    const passed = new Map<string, number>();
    while (typeof way !== 'string') {
      const [number, stack] = way;
      const [block, key] = [blocks[number]!, `${number} ${backsOf(stack)}`];
      if (copies.size + passed.size > MAX_COPIES) tooLarge();
      if (copies.has(key)) way = copies.get(key)!;
      else if (passed.has(key))
        way = add({ kind: 'condition', condition: labels.stop() }, (id) => ({ one: END, zero: id }));
      else if (block.kind === 'stop') way = END;
      else if (block.kind === 'empty') way = leave(block.exit, block, stack);
      else
        way = add({ kind: 'operator', operations: labels.operations(block) }, () => ({
          next: follow(leave(block.exit, block, stack)),
        }));
      passed.set(key, number);
    }
    for (const [key, number] of passed) {
      copies.set(key, way);
      vertexOf[number] ??= way;
    }
    return way;
  }

  add({ kind: 'start' }, () => ({ next: follow([0, []]) }));
  add({ kind: 'end' }, () => ({}));
  for (const join of unjoined) join();
  addStops(vertices, labels.stop());
  if (vertices.length > MAX_VERTICES) tooLarge();
  return {
    chart: { vertices, shifts: labels.shifts() },
    vertexOf,
    vertexAt: (block, stack) => copies.get(`${block} ${stack}`),
  };
}
