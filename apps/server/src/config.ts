import { randomBytes } from 'node:crypto';
import { InputError, type Diagnostic } from '@sintez/core/derivation';
import { z } from 'zod';
import type { PrismaClient } from './generated/prisma/client.ts';
import { startupMessages } from './startup-messages.ts';

const environment = z.object({
  HOST: z.string().default('127.0.0.1').describe('0.0.0.0'),
  PORT: z.coerce.number().int().min(0).max(65535).default(3000).describe('3000'),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//)
    .optional()
    .describe('postgresql://user:password@host:5432/sintez'),
  REDIS_URL: z
    .url({ protocol: /^rediss?$/ })
    .optional()
    .describe('redis://:password@host:6379'),
  SINTEZ_JOBS: z.coerce.number().int().min(0).max(64).optional().describe('4'),
  SINTEZ_DATA: z.string().optional().describe('/var/lib/sintez'),
  SINTEZ_URL: z
    .url({ protocol: /^https?$/ })
    .transform((url) => new URL(url))
    .refine((url) => url.pathname === '/')
    .optional()
    .describe('https://sintez.example.org'),
  SINTEZ_SECRET: z.string().min(32).optional().describe('$(openssl rand -hex 32)'),
  SINTEZ_PROXIES: z.coerce.number().int().min(0).default(0).describe('1'),
  SINTEZ_METRICS_PORT: z.coerce.number().int().min(1).max(65535).optional().describe('9464'),
  SINTEZ_METRICS_HOST: z.string().default('127.0.0.1').describe('0.0.0.0'),
  SINTEZ_LOG: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info').describe('warn'),
});

/** Reads and checks the environment. An empty variable counts as unset, as compose files pass them. */
export function readSettings(env: Record<string, string | undefined>) {
  const given = Object.fromEntries(Object.entries(env).filter(([, value]) => value?.trim()));
  const { data, error } = environment.safeParse(given);
  if (error) {
    // The value is not repeated: it may hold a password.
    const [first, ...more] = Object.entries(environment.shape)
      .filter(([name]) => error.issues.some(({ path }) => path[0] === name))
      .map(([name, { description: example = '' }]): Diagnostic => ({
        severity: 'error',
        message: startupMessages.badSetting({ name, example }),
      }));
    throw new InputError(first!, ...more);
  }
  return {
    host: data.HOST,
    port: data.PORT,
    databaseUrl: data.DATABASE_URL,
    redisUrl: data.REDIS_URL,
    jobs: data.SINTEZ_JOBS,
    dataFolder: data.SINTEZ_DATA,
    publicUrl: data.SINTEZ_URL?.origin,
    secret: data.SINTEZ_SECRET,
    trustProxy: data.SINTEZ_PROXIES,
    logLevel: data.SINTEZ_LOG,
    metricsPort: data.SINTEZ_METRICS_PORT,
    metricsHost: data.SINTEZ_METRICS_HOST,
    /** Most likely misspelt. */
    unknownNames: Object.keys(given).filter(
      (name) => name.startsWith('SINTEZ_') && !(name in environment.shape),
    ),
  };
}

export type Settings = ReturnType<typeof readSettings>;

/** The settings of a running server, with the defaults that depend on its port and its database. */
export interface Config {
  host: string;
  port: number;
  /** The origin at which people reach the server. */
  publicUrl: string;
  /** Signs session cookies. */
  secret: string;
  /** How many reverse proxies stand in front. */
  trustProxy: number;
}

async function storedSecret(prisma: PrismaClient): Promise<string> {
  const name = 'secret';
  await prisma.setting.createMany({
    data: { name, value: randomBytes(32).toString('hex') },
    skipDuplicates: true,
  });
  return (await prisma.setting.findUniqueOrThrow({ where: { name } })).value;
}

export async function resolveConfig(settings: Settings, port: number, prisma: PrismaClient): Promise<Config> {
  const { host, trustProxy } = settings;
  const name = ['0.0.0.0', '::'].includes(host) ? 'localhost' : host.includes(':') ? `[${host}]` : host;
  const publicUrl = settings.publicUrl ?? new URL(`http://${name}:${port}`).origin;
  return { host, port, trustProxy, publicUrl, secret: settings.secret ?? (await storedSecret(prisma)) };
}
