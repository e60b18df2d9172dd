import type { Inline, Notation } from '@sintez/core/derivation';
import { BuilderElement, RunProperties, TextRun, XmlComponent, type ParagraphChild } from 'docx';
import { atomsOf, hasBar, type Atom } from '../layout/text.ts';

interface Look {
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
    new RunProperties(look),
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

const isOperand = (atom: Atom | undefined) => !!atom && atom.kind !== 'operator';

function mathElements(notation: Notation, look: Look): XmlComponent[] {
  return atomsOf(notation).flatMap((atom, at, atoms) => {
    switch (atom.kind) {
      case 'symbol':
        return symbolElement(atom, look);
      case 'text':
        // In a literal run, LibreOffice shows a backslash before each brace.
        return atom.text
          .split(/([{}])/)
          .flatMap((part, index) => (part ? mathRun(part, look, index % 2 === 0) : []));
      case 'operator':
        // LibreOffice marks in red an operator that it does not know, or that lacks an operand.
        return /^[=+−·∨∧]$/.test(atom.text) && isOperand(atoms[at - 1]) && isOperand(atoms[at + 1])
          ? mathRun(atom.text, look, false)
          : mathRun(`\u2009${atom.text}\u2009`, look, true);
      case 'bar':
        return node(
          'm:bar',
          node('m:barPr', setting('m:pos', 'top')),
          node('m:e', ...mathElements(atom.body, look)),
        );
    }
  });
}

function atomRuns(atom: Atom, look: Look): TextRun[] {
  if (atom.kind === 'bar') return [];
  if (atom.kind !== 'symbol')
    return [new TextRun({ ...look, text: atom.kind === 'text' ? atom.text : ` ${atom.text} ` })];
  const run = (text: string | undefined, place: object) =>
    text ? [new TextRun({ ...look, ...place, text, italics: !/^\d+$/.test(text) })] : [];
  return [
    ...run(atom.name, {}),
    ...run(atom.sub, { subScript: true }),
    ...run(atom.sup, { superScript: true }),
  ];
}

/** For tables and headings: a line without bars is set as text, which takes their type in every program. */
export const textRunsOf = (inlines: readonly Inline[], look: Look = {}): ParagraphChild[] =>
  inlines.some(hasBar)
    ? runsOf(inlines, look)
    : inlines.flatMap((inline) =>
        typeof inline === 'string'
          ? runsOf([inline], look)
          : atomsOf(inline).flatMap((atom) => atomRuns(atom, look)),
      );

/** Text as runs, and formulas as Word's own equations. */
export const runsOf = (inlines: readonly Inline[], look: Look = {}): ParagraphChild[] =>
  inlines.map((inline) =>
    typeof inline === 'string'
      ? new TextRun({ text: inline, ...look })
      : node('m:oMath', ...mathElements(inline, { size: look.size, strike: look.strike })),
  );
