import type { ControlOptions } from '@sintez/coursework';
import { useQueryString, type QueryChange } from '../function/use-query-string.ts';

const options: ControlOptions = {};

export function useControlOptions(): { options: ControlOptions; adjust(change: QueryChange): void } {
  return { options, adjust: useQueryString().adjust };
}
