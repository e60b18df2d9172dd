import { createHash, randomBytes } from 'node:crypto';

/** 192 random bits that are safe in a URL. */
export const newSecret = (): string => randomBytes(24).toString('base64url');

export const sha256 = (text: string): string => createHash('sha256').update(text).digest('hex');

export const daysFromNow = (days: number): Date => new Date(Date.now() + days * 86_400_000);
