import { InputError, refuse, type Place } from '../../derivation/diagnostic.ts';
import { MAX_VERTICES, type Chart, type Vertex } from '../chart.ts';
import { messages as chartMessages } from '../messages.ts';
import { messages } from './messages.ts';
import { opensLsa, tokensOf, type Token } from './tokens.ts';

interface Member {
  kind: Vertex['kind'] | 'jump';
  codes: string[];
  arrow?: Token;
  place: Place;
}

function membersOf(tokens: Token[]) {
  const [first] = tokens;
  if (!first || !opensLsa(first))
    refuse(messages.noStart(), first?.place ?? { from: 0, to: 0, line: 1, column: 1 });
  const members: Member[] = [];
  const labels = new Map<string, { member: number; place: Place }>();
  for (let at = 0; at < tokens.length; at++) {
    const { kind, text, value, place } = tokens[at]!;
    const add = (own: Member['kind'], codes: string[] = []) => {
      const arrow = own !== 'end' && tokens[at + 1]?.kind === 'up' ? tokens[++at] : undefined;
      if (!arrow && (own === 'condition' || own === 'jump')) refuse(messages.noArrow({ text }), place);
      members.push({ kind: own, codes, arrow, place });
    };
    if (!at) add('start');
    else if (kind === 'start') refuse(messages.secondStart(), place);
    else if (kind === 'up') refuse(messages.strayArrow({ text }), place);
    else if (kind === 'close') refuse(messages.strayBracket(), place);
    else if (kind === 'always') add('jump');
    else if (kind === 'operation') add('operator', [value]);
    else if (kind === 'down') {
      const earlier = labels.get(value)?.place;
      if (earlier)
        refuse(messages.labelTwice({ label: value, line: earlier.line, column: earlier.column }), place);
      labels.set(value, { member: members.length, place });
    } else if (kind === 'open') {
      const codes = new Set<string>();
      while (tokens[++at]?.kind === 'operation') codes.add(tokens[at]!.value);
      const closing = tokens[at] ?? refuse(messages.openBracket(), place);
      if (closing.kind !== 'close') refuse(messages.inBrackets({ text: closing.text }), closing.place);
      add('operator', [...codes]);
    } else add(kind, [value]);
  }
  return { members, labels };
}

/** The chart of an LSA, in one column. What is wrong with the chart itself is left for `checkChart` to show on it. */
export function readLsa(text: string): Chart {
  const tokens = [...tokensOf(text)];
  const { members, labels } = membersOf(tokens);
  const unfinished = () => refuse(messages.noEnd(), tokens.at(-1)!.place);
  const [lost, ...more] = members.flatMap(({ arrow }) =>
    arrow && !labels.has(arrow.value)
      ? { severity: 'error' as const, message: messages.noLabel({ label: arrow.value }), place: arrow.place }
      : [],
  );
  if (lost) throw new InputError(lost, ...more.slice(0, 20));

  // The end may be written several times, and is one vertex.
  const end = members.findLast(({ kind }) => kind === 'end') ?? unfinished();
  const drawn = members.filter(
    (member) => member.kind !== 'jump' && (member.kind !== 'end' || member === end),
  );
  if (drawn.length > MAX_VERTICES)
    refuse(chartMessages.tooManyVertices({ most: MAX_VERTICES }), drawn[MAX_VERTICES]!.place);
  const ids = new Map(drawn.map((member, place) => [member, `v${place}`]));
  const target = ({ arrow }: Member) => labels.get(arrow!.value)!.member;
  function idAt(at: number): string {
    const jumps = new Set<Member>();
    let member = members[at] ?? unfinished();
    while (member.kind === 'jump' && !ids.has(member)) {
      if (jumps.size === jumps.add(member).size) refuse(messages.jumpLoop(), member.place);
      member = members[target(member)] ?? unfinished();
    }
    const id = ids.get(member.kind === 'end' ? end : member)!;
    for (const jump of jumps) ids.set(jump, id);
    return id;
  }

  const vertices = members.flatMap((member, at): Vertex | [] => {
    const { kind, codes, arrow } = member;
    if (kind === 'jump' || !ids.has(member)) return [];
    const id = ids.get(member)!;
    const where = { id, x: 0, y: Number(id.slice(1)) };
    if (kind === 'end') return { ...where, kind };
    if (kind === 'condition')
      return { ...where, kind, condition: codes[0]!, one: idAt(at + 1), zero: idAt(target(member)) };
    const next = idAt(arrow ? target(member) : at + 1);
    return kind === 'start' ? { ...where, kind, next } : { ...where, kind, operations: codes, next };
  });
  return { vertices, shifts: [] };
}

/** Whether a text opens as an LSA does, even if it goes wrong later. */
export function looksLikeLsa(text: string): boolean {
  try {
    const [first, second] = tokensOf(text.trimStart().slice(0, 1000));
    // The heading `a0 a1 f` of a truth table opens so too, but has no arrow and no end.
    return Boolean(first && second && opensLsa(first)) && /[↑↓]|[кkeₖₑ]\}?\.?\s*$/i.test(text);
  } catch (error) {
    if (error instanceof InputError) return /[↑↓]\s*\p{N}/u.test(text) && !text.includes('=');
    throw error;
  }
}
