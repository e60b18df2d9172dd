// The peer: Hocuspocus as it comes, with no accounts and no storage.
import { Server } from '@hocuspocus/server';

const onRequest = ({ response }) => Promise.reject(void response.end());
await new Server({ address: '127.0.0.1', port: Number(process.env.PORT), quiet: true, onRequest }).listen();
