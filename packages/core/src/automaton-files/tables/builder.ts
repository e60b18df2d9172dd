import { refuse, type Diagnostic, type Place } from '../../derivation/diagnostic.ts';
import { excerpt } from '../../formats/text.ts';
import { messages as sketchMessages } from '../../sketch/messages.ts';
import { isDash, nameKey, plainName } from '../../sketch/names.ts';
import {
  DEFAULT_SETTINGS,
  MAX_NAME_LENGTH,
  type SketchArc,
  type SketchSettings,
  type SketchState,
} from '../../sketch/sketch.ts';
import type { Drawn } from '../drawn.ts';
import { messages } from '../messages.ts';
import type { Cell } from './grid.ts';

const ARROW = /^(→|->|=>) ?/;

/** `a2/w1`, `a2, w1` and `a2 (y1, y2)` are a state and an output. */
export function halvesOf(text: string): [state: string, output: string] {
  const at = text.search(/[/,(]/);
  if (at < 0) return [text, ''];
  const rest = text.slice(at + 1);
  return [text.slice(0, at).trim(), (text[at] === '(' ? rest.replace(/\)$/, '') : rest).trim()];
}

/** `a 1`, as a subscript pastes from a PDF, is a1. */
const stateName = (text: string) => plainName(text.replace(ARROW, '').replace(/^(\p{L}) (?=\d+$)/u, '$1'));

/** Word capitalises the first letter of a cell, so `A1` is a1. */
export const stateKey = (text: string): string =>
  nameKey(stateName(text).replace(/^\p{Lu}(?=\d+$)/u, (letter) => letter.toLowerCase()));

export const isAnyState = (text: string): boolean => isDash(text) || text === '*';

/** Whether a condition can only be a formula or a cube, and not a list of letters. */
export const isOverBits = (condition: string): boolean =>
  /[¬!~&·∧*'’\\(]|\u0304|\u0305|\p{L}_?\d+\p{L}_?\d|^(?=.*-)[-01]{2,}$/u.test(condition.normalize('NFKD'));

/** Collects the states and arcs of a table, with their places. */
export class Builder {
  readonly arcs: SketchArc[] = [];
  private readonly states = new Map<string, SketchState>();
  private readonly places = new Map<string, Place>();
  private readonly warnings: Diagnostic[] = [];
  private initial?: string;

  /** The id of a state that has a row or a column. An arrow before its name makes it the initial one. */
  state({ text, place }: Cell, mark = ''): string {
    const key = stateKey(text);
    let state = this.states.get(key);
    if (!state) {
      if (key.length > MAX_NAME_LENGTH)
        refuse(sketchMessages.tooLong({ text: excerpt(text), most: MAX_NAME_LENGTH }), place);
      this.states.set(
        key,
        (state = { id: `s${this.states.size}`, name: stateName(text), mark: '', x: 0, y: 0 }),
      );
      this.places.set(state.id, place);
    }
    if (ARROW.test(text)) this.initial ??= state.id;
    const items = (list: string) => nameKey(list).replace(/[\s,]/g, '');
    if (mark && state.mark && items(mark) !== items(state.mark))
      refuse(
        messages.twoMarks({ state: excerpt(state.name), first: excerpt(state.mark), second: excerpt(mark) }),
        place,
      );
    state.mark ||= mark;
    return state.id;
  }

  has(text: string): boolean {
    return this.states.has(stateKey(text));
  }

  /** Give it every state that has a row or a column first. */
  target(cell: Cell, mark = ''): string | null {
    if (isAnyState(cell.text)) return null;
    if (!this.has(cell.text))
      this.warnings.push({
        severity: 'warning',
        message: messages.onlyEntered({ state: excerpt(cell.text) }),
        place: cell.place,
      });
    return this.state(cell, mark);
  }

  arc(arc: Omit<SketchArc, 'id'>, place: Place): void {
    const id = `t${this.arcs.length}`;
    this.arcs.push({ id, ...arc });
    this.places.set(id, place);
  }

  finish(settings: Partial<SketchSettings>): Drawn {
    const states = [...this.states.values()];
    const hasMarks = !!settings.marks?.length || states.some(({ mark }) => !isDash(mark));
    const hasOutputs = !!settings.outputs?.length || this.arcs.some(({ output }) => !isDash(output));
    const model = hasMarks ? (hasOutputs ? 'combined' : 'moore') : 'mealy';
    const initial = this.initial ?? states[0]?.id ?? null;
    return {
      sketch: { settings: { ...DEFAULT_SETTINGS, ...settings, model, initial }, states, arcs: this.arcs },
      placeOf: (id) => this.places.get(id),
      warnings: this.warnings,
    };
  }
}
