import { bar, display, row, symbol } from '@sintez/core/derivation';
import { strFromU8, unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { extractText } from 'unpdf';
import { describe, expect, it } from 'vitest';
import { drawFigure } from '../draw-figure.ts';
import { figureAsPng, writeReport } from './index.ts';
import {
  AWKWARD,
  chainOf,
  chartOf,
  OVERSIZED,
  PLACES,
  reportOf,
  reportSaying,
  squeezed,
  words,
} from './testing/samples.ts';

const write = (report, format, locale = 'ru') => writeReport(report, { format, locale, symbols: 'gost' });
const partsOf = async (report) => unzipSync(await write(report, 'docx'));
const bodyOf = async (report) => strFromU8((await partsOf(report))['word/document.xml']);
const pagesOf = async (report, locale?) =>
  (await extractText(new Uint8Array(await write(report, 'pdf', locale)))).text;

/** Throws unless the XML is well formed. */
function textOfXml(xml) {
  let text = '';
  const parser = new SaxesParser();
  parser.on('text', (part) => (text += part));
  parser.write(xml).close();
  return text;
}

const READERS = {
  docx: async (report) =>
    Object.entries(await partsOf(report))
      .flatMap(([name, bytes]) => (/\.(xml|svg)$/.test(name) ? textOfXml(strFromU8(bytes)) : []))
      .join(''),
  pdf: async (report) => (await pagesOf(report)).join(''),
};

describe.each(['docx', 'pdf'])('text in %s', (format) => {
  it.each([
    [AWKWARD, AWKWARD],
    ['а\0б\x1bвг\ud800', 'а�б�вг�'],
  ])('reads back %j from every place', async (written, read) => {
    const text = squeezed(await READERS[format](reportSaying(written)));
    expect(PLACES.filter((place) => !text.includes(squeezed(place + read)))).toEqual([]);
  });
});

describe('DOCX', () => {
  it('nests real overbars in a native equation', async () => {
    const body = await bodyOf(reportOf([display(bar(row([bar(symbol('x1')), symbol('y')])))]));
    const bars = '<m:bar><m:barPr><m:pos m:val="top"/></m:barPr><m:e>';
    expect(body).toContain(`<m:oMath>${bars}${bars}<m:sSub>`);
  });

  it('has heading styles, numbered captions, a repeated head and struck cells', async () => {
    const body = await bodyOf(reportOf([chartOf(2), chartOf(2)]));
    expect(body).toContain('<w:pStyle w:val="Heading1"/>');
    expect(body).toContain('PAGEREF section_1');
    expect(textOfXml(body)).toMatch(/Таблица 1 — Chart.*Таблица 2 — Chart/);
    expect(body.match(/<w:tblHeader\/>/g)).toHaveLength(2);
    // In each chart: a row of three cells and a column of four, which share one.
    expect(body.match(/<w:shd /g)).toHaveLength(12);
    expect(body).toMatch(/<w:strike\/>(?:<w:sz[^>]*>)*<\/w:rPr><w:t[^>]*>X0</);
  });

  it('holds each sheet as SVG and PNG, on turned pages where it is wide', async () => {
    const parts = await partsOf(OVERSIZED);
    const endings = Object.keys(parts).flatMap((name) => /^word\/media\/.*\.(\w+)$/.exec(name)?.[1] ?? []);
    const body = strFromU8(parts['word/document.xml']);
    expect(new Set(endings)).toEqual(new Set(['svg', 'png']));
    expect(body.match(/<asvg:svgBlip /g).length).toBeGreaterThan(2);
    expect(body).toContain('w:orient="landscape"');
  });
});

describe('PDF', () => {
  it('numbers its pages in the contents and repeats the head of a long table', async () => {
    const pages = await pagesOf(reportOf([chartOf(2, 60)]), 'en');
    expect(squeezed(pages[1])).toMatch(/^Contents1Title\.+32$/);
    expect(pages[2]).toContain('Table 1 — Chart');
    expect(pages[3]).toContain('Cube');
  });

  it('names the later parts of what it splits', async () => {
    expect((await pagesOf(OVERSIZED)).join(' ')).toMatch(/Продолжение таблицы 1.*Рисунок 2, лист 2/s);
  });
});

describe('LaTeX', () => {
  const sourceOf = async (report) => Buffer.from(await write(report, 'tex')).toString();

  it('escapes text in every place', async () => {
    const source = await sourceOf(reportSaying('\\#$<&_%"\0字'));
    const escaped = String.raw`\textbackslash{}\#\$\textless{}\&\_\%\textquotedbl{}?{[}U+5B57{]}`;
    expect(PLACES.filter((place) => !source.includes(place + escaped))).toEqual([]);
  });

  it('draws its figures itself, and keeps neighbouring bars apart', async () => {
    const source = await sourceOf(OVERSIZED);
    expect(source).toContain('\\begin{tikzpicture}');
    expect(source).toContain(String.raw`\overline{x_{1}}\,\overline{x_{2}}y_{0}`);
  });
});

it('draws the text of a PNG, Cyrillic included', async () => {
  const figure = drawFigure(
    { kind: 'circuit', caption: words(''), circuit: chainOf(1, 'Ж') },
    { locale: 'ru', symbols: 'gost' },
  );
  const named = (name) => figureAsPng({ ...figure, svg: figure.svg.replace('Ж', name) });
  const [one, other] = [Buffer.from(await named('Ж')), Buffer.from(await named('Ш'))];
  expect(one.readUInt32BE(16)).toBe(2 * figure.width);
  expect(one.equals(other)).toBe(false);
});
