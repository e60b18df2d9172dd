import { promisify } from 'node:util';
import { refuse } from '@sintez/core/derivation';
import { decodeText } from '@sintez/core/formats';
import { raw, Router } from 'express';
import { localeOf, type ContextOf } from '../graphql/context.ts';
import { explain, HTTP_STATUS } from '../graphql/errors.ts';
import { COSTS } from '../graphql/meter.ts';
import { notSignedIn } from '../policy/policy.ts';
import type { Services } from '../services.ts';
import { LIMITS, MAX_BYTES } from './format.ts';
import { importProject } from './import.ts';
import { projectFileMessages as messages } from './messages.ts';

const readBody = promisify(raw({ type: () => true, limit: MAX_BYTES }));

/** Takes a project file as the body. It may be far larger than a GraphQL request, so it is read only after the sign-in is checked. */
export const importRoute = ({ log }: Services, contextOf: ContextOf): Router =>
  Router().post('/api/projects', async (request, response) => {
    const locale = localeOf(request);
    try {
      const context = await contextOf({ headers: request.headers }, locale);
      if (!context.viewer) throw notSignedIn();
      const bytes = Math.min(Number(request.headers['content-length'] ?? MAX_BYTES), MAX_BYTES);
      context.meter.charge(COSTS.request + bytes * COSTS.byte);
      await readBody(request, response).catch(({ status }: { status?: number }) =>
        refuse(status === 413 ? messages.tooLarge(LIMITS) : messages.notJson()),
      );
      const { id } = await importProject(context, decodeText(request.body ?? Buffer.alloc(0)));
      response.status(201).json({ id });
    } catch (error) {
      const told = explain(error, locale, log);
      response.status(HTTP_STATUS[told.code]).json(told);
    }
  });
