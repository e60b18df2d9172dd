// The server of `npm run dev`, whose own process serves the pages so that they outlive a restart of this one.
import { serve } from './serve.ts';

process.on('disconnect', () => process.kill(process.pid, 'SIGTERM'));
await serve({ web: false });
process.send?.('ready');
