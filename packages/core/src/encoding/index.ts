export { deriveEncoding } from './derive/encoding.ts';
export { deriveRaces } from './derive/races.ts';
export { encodeStates, ENCODINGS, type Encoding } from './encode.ts';
export { withOutputsByFrequency } from './frequency.ts';
export { readCodes, writeCodes } from './given.ts';
export { encodingNames } from './messages.ts';
export { encodedPla } from './pla.ts';
export { racesOf } from './races.ts';
export { switchingOf } from './switching.ts';
