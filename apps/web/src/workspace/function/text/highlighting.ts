import { highlightLine } from '@sintez/core/formats';
import { highlightingBy, MAX_HIGHLIGHTED_LINE } from '../../code/highlighting.ts';

export const tokensOf = (line: string) => (line.length > MAX_HIGHLIGHTED_LINE ? [] : highlightLine(line));

export const highlighting = highlightingBy(tokensOf);
