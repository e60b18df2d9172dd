import type { Derivation } from './blocks.ts';

export interface TitlePage {
  institution?: string;
  title: string;
  subtitle?: string;
  students?: readonly string[];
  group?: string;
  instructor?: string;
  city?: string;
  year?: number;
}

/** All that a report says, in any format. */
export interface Report {
  titlePage: TitlePage;
  derivation: Derivation;
}
