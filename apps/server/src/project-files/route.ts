import { promisify } from 'node:util';
import { refuse } from '@sintez/core/derivation';
import { raw, Router } from 'express';
import { localeOf, type ContextOf } from '../graphql/context.ts';
import { explain, HTTP_STATUS, Refusal } from '../graphql/errors.ts';
import { apiMessages } from '../graphql/messages.ts';
import { isAllowedOrigin } from '../http/origin.ts';
import { notSignedIn } from '../policy/policy.ts';
import type { Services } from '../services.ts';
import { LIMITS, MAX_BYTES } from './format.ts';
import { importProject } from './import.ts';
import { projectFileMessages as messages } from './messages.ts';

const readBody = promisify(raw({ type: () => true, limit: MAX_BYTES }));

/** Windows PowerShell saves redirected output as UTF-16. */
const decode = (bytes = Buffer.alloc(0)) =>
  new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes);

/** Takes a project file as the body. It may be far larger than a GraphQL request, so it is read only after the sign-in is checked. */
export const importRoute = ({ config, log }: Services, contextOf: ContextOf): Router =>
  Router().post('/api/projects', async (request, response) => {
    const locale = localeOf(request);
    try {
      if (!isAllowedOrigin(request.headers, config))
        throw new Refusal('FORBIDDEN', apiMessages.foreignOrigin());
      const context = await contextOf({ headers: request.headers }, locale);
      if (!context.viewer) throw notSignedIn();
      await readBody(request, response).catch(({ status }: { status?: number }) =>
        refuse(status === 413 ? messages.tooLarge(LIMITS) : messages.notJson()),
      );
      const { id } = await importProject(context, decode(request.body));
      response.status(201).json({ id });
    } catch (error) {
      const told = explain(error, locale, log);
      response.status(HTTP_STATUS[told.code]).json(told);
    }
  });
