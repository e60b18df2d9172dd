import type { Specification } from '../../boolean/specification.ts';
import { verified } from '../../circuit/check.ts';
import type { Circuit } from '../../circuit/circuit.ts';
import { loadsOf } from '../../circuit/edit.ts';
import { targetName, validateTarget, type Target } from '../../circuit/target.ts';
import { say, type Block, type Section } from '../../derivation/blocks.ts';
import { commaList, equation, row, symbol, text } from '../../derivation/notation.ts';
import {
  circuitBlocks,
  costNotation,
  definitionBlocks,
  drawingBlocks,
  inGateDelays,
  MAX_DRAWN_GATES,
  type Analysis,
} from '../derive/circuit.ts';
import { helperLabels } from '../derive/helper-labels.ts';
import { termRefs } from '../derive/term-refs.ts';
import { LIBRARIES } from '../graph/graph.ts';
import { messages as circuitMessages } from '../messages.ts';
import { circuitOfDefinitions, type Route } from '../textbook.ts';
import { conversions, type Conversion } from './convert.ts';
import { withEquivalents, withoutNeedlessInverters } from './equivalents.ts';
import { messages } from './messages.ts';

/** With every inverter drawn, a larger circuit no longer fits a page. */
const MAX_EQUIVALENT_GATES = 45;

const figuresOf = ({ cost, delay }: Circuit) =>
  commaList([costNotation(cost), equation(symbol('T'), inGateDelays(delay))]);

export const targetId = ({ basis, singlePhase, fanIn, fanOut, goal }: Target): string =>
  [
    basis,
    singlePhase && 'single-phase',
    fanIn && `in-${fanIn}`,
    fanOut && `out-${fanOut}`,
    goal === 'delay' && 'fastest',
  ]
    .filter(Boolean)
    .join('-');

function formulaBlocks(all: readonly Conversion[], target: Target): Block[] {
  const { basis, goal = 'cost', fanIn = 0, singlePhase } = target;
  const { source, stages, circuit } = all[0]!;
  const table: Block = {
    kind: 'table',
    caption: messages.competing({ target: targetName(target) }),
    columns: [{ title: messages.form(), align: 'left' }, { title: symbol('S_Q') }, { title: symbol('T') }],
    rows: all.map(({ route: { form }, origin, circuit: { cost, delay } }, place) => ({
      strong: place === 0,
      cells: [messages.origin({ form, origin }), String(cost), inGateDelays(delay)],
    })),
  };
  if (circuit.gates.length > MAX_DRAWN_GATES) return [table];
  const kept = basis === 'nor' || basis === 'or-not' ? 'or' : 'and';
  const inverters = basis === 'boolean' && !singlePhase ? 'none' : String(LIBRARIES[basis].inverterCost);
  return [
    table,
    say(messages.chosen({ goal, inverters })),
    ...definitionBlocks(source),
    ...stages.flatMap(({ rule, definitions }) => [
      say(messages[rule]({ fanIn, kept })),
      ...definitionBlocks(definitions),
    ]),
  ];
}

/** The overloaded circuit, and the way of relieving it that lost. */
function fanOutBlocks(
  { plain, relief, circuit }: Conversion,
  specification: Specification,
  target: Target,
): Block[] {
  const { fanOut } = target;
  if (!relief || !fanOut || plain.gates.length > MAX_DRAWN_GATES) return [];
  const loads = loadsOf(plain);
  const overloaded = plain.gates.map(({ id }) => id).filter((id) => (loads.get(id) ?? 0) > fanOut);
  const lost = circuit === relief.buffered ? 'duplicated' : 'buffered';
  const other = relief[lost] && verified(relief[lost], specification, target);
  const labels = Object.fromEntries(overloaded.map((id) => [id, id]));
  return [
    ...drawingBlocks({
      caption: messages.unrelieved(),
      circuit: verified(plain, specification, { ...target, fanOut: undefined }),
      labels,
    }),
    say(
      messages.overloaded({
        fanOut,
        loads: commaList(overloaded.map((id) => row([symbol(id), text(` (${loads.get(id)})`)]))),
      }),
    ),
    ...(other
      ? [
          ...drawingBlocks({ caption: messages[lost]({ figures: figuresOf(other) }), circuit: other }),
          say(messages.takeBetter()),
        ]
      : []),
  ];
}

function equivalentsSection(
  { source, stages, origin, plain }: Conversion,
  specification: Specification,
  limited: Target,
): Section[] {
  if (
    limited.basis === 'boolean' ||
    origin === 'polynomial' ||
    !plain.gates.length ||
    plain.gates.length > MAX_DRAWN_GATES
  )
    return [];
  const target = { ...limited, fanOut: undefined };
  const grouped = target.basis === 'zhegalkin' ? undefined : stages.find(({ rule }) => rule === 'brackets');
  const boolean = circuitOfDefinitions(grouped?.definitions ?? source, specification, {
    ...target,
    basis: 'boolean',
  });
  const replaced = verified(withEquivalents(boolean, target.basis), specification, target);
  const cleaned = verified(withoutNeedlessInverters(replaced, target), specification, target);
  const count = replaced.gates.length - cleaned.gates.length;
  const isAsByFormula = cleaned.cost === plain.cost && cleaned.delay === plain.delay;
  const blocks = [
    say(messages.replace({ before: costNotation(boolean.cost), after: costNotation(replaced.cost) })),
    ...(replaced.gates.length <= MAX_EQUIVALENT_GATES
      ? drawingBlocks({ caption: messages.equivalents(), circuit: replaced })
      : []),
    say(
      messages.dropInverters({
        count,
        phase: target.singlePhase ? 'single' : 'both',
        figures: figuresOf(cleaned),
      }),
    ),
    ...(isAsByFormula || !count ? [] : drawingBlocks({ caption: messages.cleaned(), circuit: cleaned })),
  ];
  return [{ id: `${targetId(limited)}-equivalents`, title: messages.byEquivalents(), blocks }];
}

/** The textbook's circuit for a target. */
export function textbookCircuit(
  specification: Specification,
  routes: readonly Route[],
  target: Target,
): Circuit {
  validateTarget(target);
  return verified(conversions(specification, routes, target)[0]!.circuit, specification, target);
}

/** The same circuit with its working: the competing forms, the conversion by formula and by gate equivalents. */
export function deriveTextbookCircuit(
  specification: Specification,
  routes: readonly Route[],
  target: Target,
  analysis?: Analysis,
): { circuit: Circuit; section: Section } {
  validateTarget(target);
  const all = conversions(specification, routes, target);
  const best = all[0]!;
  const circuit = verified(best.circuit, specification, target);
  const drawing = {
    caption: circuitMessages.circuit({ target: targetName(target) }),
    circuit,
    labels: helperLabels(circuit, specification, best.source),
    refs: termRefs(circuit, specification, best.route),
  };
  const section = {
    id: targetId(target),
    title: messages.title({ target: targetName(target) }),
    blocks: [
      ...formulaBlocks(all, target),
      ...fanOutBlocks(best, specification, target),
      ...circuitBlocks(drawing, analysis),
    ],
    sections: equivalentsSection(best, specification, target),
  };
  return { circuit, section };
}
