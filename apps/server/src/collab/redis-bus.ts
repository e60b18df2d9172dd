import type { Log } from '../log.ts';

export interface Listener {
  /** Called once the channel is heard, and again after each break. */
  onJoin(): void;
  onMessage(message: Uint8Array): void;
}

/** Channels between nodes. Nothing is queued or sent again, so a message may be lost. */
export interface Bus {
  send(channel: string, message: Uint8Array): void;
  join(channel: string, listener: Listener): void;
  leave(channel: string): void;
  stop(): void;
}

const PING_MILLISECONDS = 5000;

export async function connectBus(url: string, log: Log): Promise<Bus> {
  const { Redis } = await import('ioredis');
  const connect = () =>
    new Redis(url, {
      enableOfflineQueue: false,
      autoResubscribe: false,
      autoResendUnfulfilledCommands: false,
      maxRetriesPerRequest: 0,
      socketTimeout: 2 * PING_MILLISECONDS,
      retryStrategy: (attempt) => Math.min(attempt * 100, 1000),
    });
  const [sender, receiver] = [connect(), connect()];
  const listeners = new Map<string, Listener>();
  // A command fails only with its connection, whose loss is logged once below.
  const ignore = () => {};

  const subscribe = (channel: string) =>
    void receiver
      .subscribe(channel)
      .then(() => listeners.get(channel)?.onJoin())
      .catch(ignore);

  let away = false;
  for (const client of [sender, receiver]) {
    client.on('error', ({ message }: Error) => {
      // Not the error itself, which may carry the password.
      if (!away) log.warn({ reason: message }, 'Redis is away; edits reach other nodes through Postgres');
      away = true;
    });
    client.on('ready', () => {
      if (sender.status !== 'ready' || receiver.status !== 'ready') return;
      away = false;
      log.info('Redis is connected');
      for (const channel of listeners.keys()) subscribe(channel);
    });
  }
  receiver.on('messageBuffer', (channel: Buffer, message: Buffer) => {
    try {
      listeners.get(channel.toString())?.onMessage(message);
    } catch (err) {
      log.warn({ err }, 'A message from Redis was not understood');
    }
  });
  // A receiver that never speaks would not notice that its peer is gone.
  const pings = setInterval(() => void receiver.ping().catch(ignore), PING_MILLISECONDS).unref();

  return {
    send: (channel, message) => void sender.publish(channel, Buffer.from(message)).catch(ignore),
    join(channel, listener) {
      listeners.set(channel, listener);
      subscribe(channel);
    },
    leave(channel) {
      listeners.delete(channel);
      void receiver.unsubscribe(channel).catch(ignore);
    },
    stop() {
      clearInterval(pings);
      sender.disconnect();
      receiver.disconnect();
    },
  };
}
