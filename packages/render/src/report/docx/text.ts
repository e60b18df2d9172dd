import type { Inline, Notation } from '@sintez/core/derivation';
import { BuilderElement, RunProperties, TextRun, XmlComponent, type ParagraphChild } from 'docx';
import { atomsOf, type Atom } from '../layout/text.ts';

export interface Look {
  /** In half-points. */
  size?: number;
  bold?: boolean;
  italics?: boolean;
  strike?: boolean;
}

export const twips = (points: number): number => Math.round(points * 20);

const node = (name: string, ...children: XmlComponent[]) => new BuilderElement({ name, children });

const setting = (name: string, value: string) =>
  new BuilderElement<{ value: string }>({ name, attributes: { value: { key: 'm:val', value } } });

class MathText extends XmlComponent {
  constructor(text: string) {
    super('m:t');
    this.root.push({ _attr: { 'xml:space': 'preserve' } }, text);
  }
}

/** A `literal` run is ordinary text to the equation: LibreOffice would parse its brackets and words. */
const mathRun = (text: string, look: Look, literal: boolean) =>
  node(
    'm:r',
    ...(literal ? [node('m:rPr', node('m:nor'))] : []),
    new RunProperties({ ...look, font: 'Cambria Math' }),
    new MathText(text),
  );

function nameRun(name: string, look: Look): XmlComponent {
  if (/^([A-Za-zα-ω]|\d+)$/.test(name)) return mathRun(name, look, false);
  return mathRun(name, { ...look, italics: true }, true);
}

function symbolElement({ name, sub, sup }: Extract<Atom, { kind: 'symbol' }>, look: Look): XmlComponent {
  if (!sub && !sup) return nameRun(name, look);
  return node(
    `m:s${sub ? 'Sub' : ''}${sup ? 'Sup' : ''}`,
    node('m:e', nameRun(name, look)),
    ...(sub ? [node('m:sub', nameRun(sub, look))] : []),
    ...(sup ? [node('m:sup', nameRun(sup, look))] : []),
  );
}

function mathElements(notation: Notation, look: Look): XmlComponent[] {
  return atomsOf(notation).map((atom) => {
    switch (atom.kind) {
      case 'symbol':
        return symbolElement(atom, look);
      case 'text':
        return mathRun(atom.text, look, true);
      case 'operator':
        // As an operator, a sign at the end of a line would lack an operand, which LibreOffice marks in red.
        return mathRun(`\u2005${atom.text}\u2005`, look, true);
      case 'bar':
        return node(
          'm:bar',
          node('m:barPr', setting('m:pos', 'top')),
          node('m:e', ...mathElements(atom.body, look)),
        );
    }
  });
}

/** Text as runs, and formulas as Word's own equations. */
export const runsOf = (inlines: readonly Inline[], look: Look = {}): ParagraphChild[] =>
  inlines.map((inline) =>
    typeof inline === 'string'
      ? new TextRun({ text: inline, ...look })
      : node('m:oMath', ...mathElements(inline, { size: look.size, strike: look.strike })),
  );
