import { promisify } from 'node:util';
import { refuse } from '@sintez/core/derivation';
import { json, type Request, type RequestHandler, type Response } from 'express';
import { GraphQLError, type GraphQLSchema } from 'graphql';
import { isAllowedOrigin } from '../http/origin.ts';
import { notSignedIn } from '../policy/policy.ts';
import type { Services } from '../services.ts';
import { localeOf, type ContextOf } from './context.ts';
import { explain, HTTP_STATUS, Refusal } from './errors.ts';
import { apiMessages, limitMessages } from './messages.ts';
import { COSTS } from './meter.ts';
import { parseWithinLimits } from './operation-limits.ts';

/** Room for the longest source that a document may start with, in any alphabet. */
const BODY_MEGABYTES = 8;
const readBody = promisify(json({ limit: `${BODY_MEGABYTES}mb` }));
const readVisitorsBody = promisify(json({ limit: '100kb' }));

async function read(request: Request, response: Response, isSignedIn: boolean): Promise<void> {
  await (isSignedIn ? readBody : readVisitorsBody)(request, response).catch(
    ({ status }: { status?: number }) => {
      if (status !== 413) refuse(apiMessages.notJson());
      if (!isSignedIn) throw notSignedIn();
      refuse(limitMessages.body({ megabytes: BODY_MEGABYTES }));
    },
  );
}

/** What is malformed is left for Apollo to report. */
function checkOperation(schema: GraphQLSchema, request: Request): void {
  const isGet = request.method === 'GET';
  const { query, variables } = (isGet ? request.query : request.body) ?? {};
  try {
    if (typeof query === 'string')
      parseWithinLimits(schema, query, (isGet ? JSON.parse(variables || '{}') : variables) ?? {});
  } catch (error) {
    if (!(error instanceof GraphQLError || error instanceof SyntaxError)) throw error;
  }
}

/** Refuses what is foreign or past a limit before Apollo sees it. Leaves the context in `response.locals`. */
export const admit =
  ({ config, log }: Services, schema: GraphQLSchema, contextOf: ContextOf): RequestHandler =>
  async (request, response, next) => {
    const isVisit = request.method === 'GET' && request.accepts('json', 'html') === 'html';
    if (isVisit) return response.redirect('/explorer');
    const locale = localeOf(request);
    try {
      // Apollo refuses the requests that a form can send. This refuses those of other sites' scripts.
      if (!isAllowedOrigin(request.headers, config))
        throw new Refusal('FORBIDDEN', apiMessages.foreignOrigin());
      const setCookies = (cookies: string[]) => void response.append('set-cookie', cookies);
      const context = await contextOf({ headers: request.headers, setCookies }, locale);
      await read(request, response, !!context.viewer);
      context.meter.charge(COSTS.request + Number(request.headers['content-length'] ?? 0) * COSTS.byte);
      checkOperation(schema, request);
      response.locals.context = context;
    } catch (error) {
      const { message, ...extensions } = explain(error, locale, log);
      // By this type a client knows that the body of a failure is GraphQL's, and shows its message.
      response.status(HTTP_STATUS[extensions.code]).type('application/graphql-response+json');
      return void response.json({ errors: [{ message, extensions }] });
    }
    next();
  };
