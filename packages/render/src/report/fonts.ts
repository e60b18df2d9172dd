import { createRequire } from 'node:module';

export const TEXT_FONT = 'STIX Two Text';
export const MATH_FONT = 'STIX Two Math';

/** The fonts ship with the program, so a report looks the same on a machine that has none. */
export const fontFiles = (): string[] =>
  [
    'text/400Regular/STIXTwoText_400Regular',
    'text/400Regular_Italic/STIXTwoText_400Regular_Italic',
    'text/700Bold/STIXTwoText_700Bold',
    'text/700Bold_Italic/STIXTwoText_700Bold_Italic',
    'math/400Regular/STIXTwoMath_400Regular',
  ].map((file) => createRequire(import.meta.url).resolve(`@expo-google-fonts/stix-two-${file}.ttf`));
