import { NOTE_GAP, type Caption, type Formula, type Item, type Layout } from '../layout/layout.ts';
import { CELL_PADDING, CONTENTS_DEPTH, INDENT, marginsOf, STRUCK_FILL, TEXT_SIZE } from '../layout/page.ts';
import type { TitleLayout } from '../layout/title-page.ts';
import { escapeTex } from './characters.ts';
import { tableSource } from './table.ts';
import { fontSize, inlinesSource, points } from './text.ts';
import { tikzOf } from './tikz.ts';

const SECTIONS = ['section', 'subsection', 'subsubsection'];

const MARGINS = Object.entries(marginsOf(false)).map(([side, length]) => `${side}=${points(length)}`);

// Both languages are loaded, since the names in an English report may be Russian.
const preamble = ({
  locale,
}: Layout) => String.raw`% Compile twice with pdflatex: the second run fills in the contents.
\documentclass[${TEXT_SIZE}pt,a4paper]{article}
\usepackage{cmap}
\usepackage[T2A]{fontenc}
\usepackage[utf8]{inputenc}
\usepackage[shorthands=off,${locale === 'ru' ? 'english,russian' : 'russian,english'}]{babel}
\usepackage[${MARGINS.join(',')}]{geometry}
\usepackage[table]{xcolor}
\usepackage{amsmath,amssymb,array,indentfirst,longtable,pdflscape,tikz}
\setlength{\parindent}{${points(INDENT)}}
\setlength{\tabcolsep}{${CELL_PADDING}bp}
\setlength{\extrarowheight}{3pt}
\setlength{\doublerulesep}{0pt}
\setlength{\LTpre}{4pt}
\setlength{\emergencystretch}{3em}
\setcounter{tocdepth}{${CONTENTS_DEPTH}}
\raggedbottom
\definecolor{struck}{HTML}{${STRUCK_FILL}}
\newcolumntype{C}[1]{>{\centering\arraybackslash}m{#1}}
\newcolumntype{L}[1]{>{\raggedright\arraybackslash}m{#1}}
\DeclareRobustCommand{\sign}[1]{\mkern4mu{#1}\mkern4mu}
\newcommand{\struck}[1]{\leavevmode\sbox0{#1}\rlap{\rule[0.5ex]{\wd0}{0.4pt}}\usebox0}
\newcommand{\tablecaption}[2]{\par\medskip\penalty0
  \ifdim\dimexpr\pagegoal-\pagetotal\relax<#1\relax\newpage\fi\noindent#2\par\nopagebreak}
\newenvironment{formula}{\par\smallskip\centering\lineskip=4pt\lineskiplimit=4pt}{\par\smallskip}`;

function titlePageSource({ groups, foot }: TitleLayout): string {
  const parts = groups.map(({ lines, gap, size, strong, right }) => {
    const style = `${right ? '\\raggedleft' : '\\centering'}${fontSize(size)}${strong ? '\\bfseries' : ''}`;
    return `\\vspace*{${gap}bp}{${style}\n${lines.map(escapeTex).join('\\par\n')}\\par}`;
  });
  const bottom = `\\vfill{\\centering${fontSize(14)} ${escapeTex(foot)}\\par}`;
  return ['\\begin{titlepage}', ...parts, bottom, '\\end{titlepage}', '\\setcounter{page}{2}'].join('\n');
}

const captionSource = ({ label, text }: Caption): string =>
  (label ? `\\refstepcounter{${label.counter}}${label.word}~\\the${label.counter}{}` : '') +
  inlinesSource(text);

function formulaSource({ lines, size, note }: Formula): string {
  const body = lines.map((line) => inlinesSource([line])).join('\\\\\n');
  const tail = note
    ? `${note.ownLine ? '\\\\' : `\\hspace{${NOTE_GAP}em}`}\n${inlinesSource(note.text)}`
    : '';
  return `\\begin{formula}${size === TEXT_SIZE ? '' : fontSize(size)}\n${body}${tail}\n\\end{formula}`;
}

function itemSource(item: Item): string {
  switch (item.kind) {
    case 'heading':
      return `\\${SECTIONS[item.number.length - 1] ?? 'paragraph'}{${inlinesSource(item.title)}}`;
    case 'paragraph': {
      const text = inlinesSource(item.text);
      return item.tone ? `\\${{ result: 'textbf', warning: 'emph' }[item.tone]}{${text}}` : text;
    }
    case 'formula':
      return formulaSource(item);
    case 'table':
      return tableSource(item.grid, captionSource(item.caption));
    case 'figure':
      return [
        '\\begin{center}\\begin{minipage}{\\linewidth}\\centering',
        `${tikzOf(item.sheet)}\\par\\medskip`,
        captionSource(item.caption),
        '\\end{minipage}\\end{center}',
      ].join('\n');
  }
}

export function writeTex(layout: Layout): Uint8Array {
  const runs = layout.runs.flatMap(({ landscape, items }) => {
    const sources = items.map(itemSource);
    return landscape ? ['\\begin{landscape}', ...sources, '\\end{landscape}'] : sources;
  });
  const front = [titlePageSource(layout.titlePage), '\\tableofcontents\\clearpage'];
  return Buffer.from(
    [preamble(layout), '\\begin{document}', ...front, ...runs, '\\end{document}\n'].join('\n\n'),
  );
}
