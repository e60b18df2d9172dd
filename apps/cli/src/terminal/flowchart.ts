import type { FlowchartBlock } from '@sintez/core/derivation';
import { writeLsa } from '@sintez/core/gsa';
import { wrap } from './layout.ts';

/** A flowchart as its coded LSA, with the marks in square brackets. */
export const flowchartText = ({ chart, marks }: FlowchartBlock): string => wrap(writeLsa(chart, marks), '  ');
