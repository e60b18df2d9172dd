// The browser's `zod`, by an alias in next.config.ts. Zod would try `eval`, which the content security policy forbids.
import { config } from 'zod/v4';

config({ jitless: true });

export * from 'zod/v4';
