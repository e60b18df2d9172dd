import { LOCALES, plainText, type Locale } from '@sintez/core/derivation';
import { Router } from 'express';
import { localeOf, type ContextOf } from '../graphql/context.ts';
import { explain, HTTP_STATUS } from '../graphql/errors.ts';
import { refuseNullCharacters } from '../graphql/input.ts';
import { notFound } from '../policy/policy.ts';
import { fileName } from '../reports/file-name.ts';
import type { Services } from '../services.ts';
import { gradebookOf } from './gradebook.ts';
import { gradebookMessages } from './messages.ts';
import { WRITERS } from './write.ts';

/** The language is in the address, because a browser follows a link in its own and not in the page's. */
export const pathOfGradebook = (courseId: string, format: string, language: Locale, group?: string | null) =>
  `/api/courses/${courseId}/gradebook.${format}?${new URLSearchParams({ language, ...(group && { group }) })}`;

export const gradebookRoute = ({ log }: Services, contextOf: ContextOf): Router =>
  Router().get('/api/courses/:courseId/gradebook.:format', async (request, response) => {
    const locale = LOCALES.find((own) => own === request.query.language) ?? localeOf(request);
    response.set('cache-control', 'private, no-store');
    try {
      const { courseId, format } = request.params;
      const groupId = request.query.group?.toString();
      refuseNullCharacters({ courseId, groupId });
      const context = await contextOf({ headers: request.headers }, locale);
      const course = await context.policy.require('teach', 'course', courseId);
      const write = WRITERS.get(format);
      if (!write) throw notFound();
      const gradebook = await gradebookOf(context, courseId, groupId);
      const title = [plainText(gradebookMessages.title(), locale), gradebook.group?.name ?? '', course.name];
      const file = await write(gradebook, locale);
      response.attachment(fileName(title.join(' '), format)).send(file);
    } catch (error) {
      const told = explain(error, locale, log);
      response.status(HTTP_STATUS[told.code]).json(told);
    }
  });
