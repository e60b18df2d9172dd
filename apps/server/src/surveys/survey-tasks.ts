import type { Specification } from '@sintez/core/boolean';
import { deriveSurvey, survey, type Survey } from '@sintez/coursework';
import type { JobProgress } from '../jobs/work.ts';
import type { Search } from '../synthesis/search.ts';

export const surveyTask = (
  { spec, effort, seed }: { spec: Specification } & Search,
  report: (progress: JobProgress) => void,
) => ({ result: survey(spec, { effort, seed, onProgress: ({ fraction }) => report({ fraction }) }) });

export const deriveSurveyTask = ({ spec, result }: { spec: Specification; result: Survey }) =>
  deriveSurvey(spec, result);
