import type { Program } from '@sintez/core/microcode';
import type { Address } from '../../../ui/use-query-string.ts';
import type { Settings } from '../settings.ts';

/** What every tab of results is given. The text is the last that could be read. */
export interface TabProps {
  name: string;
  source: string;
  program: Program;
  settings: Settings;
  address: Address;
}
