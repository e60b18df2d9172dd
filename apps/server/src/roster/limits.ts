export const LIMITS = { kilobytes: 512, rows: 2000, columns: 100, unpackedMegabytes: 16 };

/** Of a person, a group or a team. */
export const MAX_NAME_LENGTH = 200;
