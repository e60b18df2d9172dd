import { fitsGraph, markedState, tableBlock, transitionTable } from '../../automata/derive/tables.ts';
import type { Machine, Path, PathTable } from '../../automata/machine.ts';
import { conditionNotation, outputNotation } from '../../automata/notation.ts';
import { say, type Block, type Row, type Section } from '../../derivation/blocks.ts';
import { symbol } from '../../derivation/notation.ts';
import type { Chart } from '../chart.ts';
import { flowOf, type Flow } from '../flow.ts';
import { dependencesIn } from '../independence.ts';
import { codedChart } from '../legend.ts';
import { loopsOf } from '../loops.ts';
import { markChart, MAX_FLAT_PATHS } from '../marking.ts';
import type { MarkingOptions, Remedy } from '../states.ts';
import { codesNotation, figure } from './chart.ts';
import { messages } from './messages.ts';

function independenceBlocks(flow: Flow, remedy: Remedy | undefined, latched: string[] = []): Block[] {
  const pairs = new Map<string, Set<string>>();
  for (const { operation, condition } of dependencesIn(flow))
    pairs.set(operation, (pairs.get(operation) ?? new Set<string>()).add(condition));
  const rule = say(messages.independenceRule());
  if (!pairs.size) return [rule, say(messages.independent(), 'result')];
  const rows = [...pairs].map(([operation, own]) => ({
    cells: [symbol(operation), codesNotation([...own])],
  }));
  const remedies = {
    latch: messages.byLatch({ conditions: codesNotation(latched) }),
    states: messages.byStates(),
    moore: messages.byMoore(),
  };
  return [
    rule,
    tableBlock(messages.dependences(), [messages.operation(), messages.mayChange()], rows),
    remedy ? say(remedies[remedy], 'result') : say(messages.unremedied(), 'warning'),
  ];
}

function tableBlocks(machine: Machine | undefined): Block[] {
  if (!machine) return [say(messages.manyPaths({ most: MAX_FLAT_PATHS }))];
  const direct = transitionTable(machine, 'direct');
  return [
    say(messages.paths({ paths: machine.transitions.length })),
    direct,
    ...(direct.kind === 'table' ? [transitionTable(machine, 'reverse')] : []),
    ...(fitsGraph(machine) ? [{ kind: 'graph' as const, caption: messages.graph(), machine }] : []),
  ];
}

/** The paths into nodes come first, then those into states, then the waits. */
function nodeTable(table: PathTable): Block {
  const { states, nodes, input, output } = table;
  const names = [...states.map(({ name }) => name), ...nodes];
  const rank = ({ to }: Path) =>
    typeof to !== 'number' ? 2 * names.length : to < states.length ? names.length + to : to;
  const heading = ({ to }: Path) => {
    if (typeof to !== 'number') return messages.sameState();
    return to < states.length ? markedState(table, to) : symbol(names[to]!);
  };
  const sorted = table.paths.toSorted((a, b) => rank(a) - rank(b));
  const rows = sorted.map((path, at): Row => {
    const opens = !at || sorted[at - 1]!.to !== path.to;
    return {
      cells: [
        symbol(names[path.from]!),
        opens ? heading(path) : '',
        conditionNotation(input, path.when),
        ...(output.bits.length ? [outputNotation(output, path.output)] : []),
      ],
      ...(opens && at > 0 && { divider: true }),
    };
  });
  const titles = [messages.from(), messages.to(), messages.input(), messages.output()];
  return tableBlock(messages.nodeTable(), titles.slice(0, output.bits.length ? 4 : 3), rows);
}

/** From a valid chart to its automaton: independence if there are shifts, the marks, the tables, and any nodes. */
export function deriveMarking(chart: Chart, options: MarkingOptions): Section[] {
  const flow = flowOf(chart);
  const coded = codedChart(chart, flow.legend);
  const { model, machine, withNodes, marks, nodeMarks, latched } = markChart(chart, options);
  const { states, nodes, paths } = withNodes;
  const sections: Section[] = [];
  if (options.model === 'mealy' && flow.shifts.length) {
    const blocks = independenceBlocks(flow, options.remedy, latched);
    sections.push({ id: 'independence', title: messages.independence(), blocks });
  }
  const wait = messages[model === 'mealy' ? 'mealyWait' : (options.waiting ?? 'stay')]();
  sections.push(
    {
      id: 'marking',
      title: messages.marking({ model }),
      blocks: [
        say(messages[model]({ first: symbol(states[0]!.name) })),
        ...(loopsOf(flow).size ? [say(wait)] : []),
        figure(messages.marked(), coded, marks),
        say(messages.states({ states: states.length }), 'result'),
      ],
    },
    { id: 'marking-tables', title: messages.tables(), blocks: tableBlocks(machine) },
  );
  if (nodes.length) {
    const blocks = [
      say(messages.nodeRule({ nodes: nodes.length, rows: paths.length })),
      figure(messages.withNodes(), coded, [...marks, ...nodeMarks]),
      nodeTable(withNodes),
    ];
    sections.push({ id: 'marking-nodes', title: messages.nodes(), blocks });
  }
  return sections;
}
