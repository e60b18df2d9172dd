import { plainText, say, type Locale, type Report, type TitlePage } from '@sintez/core/derivation';
import { templateNames } from '../messages.ts';
import type { Attempt } from '../task.ts';
import { answerBlocks } from './answers.ts';
import { messages } from './messages.ts';
import { subjectBlocks } from './subject.ts';

/** The task and the student's own answers. It holds no verdict and no right answer, so any help allows it. */
export function assembleWorkReport(attempt: Attempt, titlePage: Partial<TitlePage>, locale: Locale): Report {
  const { task } = attempt;
  const given = [...task.statement.map((line) => say(line)), ...subjectBlocks(task)];
  return {
    titlePage: {
      ...titlePage,
      title: titlePage.title || plainText(templateNames[task.template](), locale),
      subtitle: titlePage.subtitle || plainText(task.title, locale),
    },
    derivation: {
      sections: [
        { id: 'task', title: messages.task(), blocks: given },
        ...task.steps.map((step) => ({
          id: step.id,
          title: step.title,
          blocks: answerBlocks(step, attempt),
        })),
      ],
    },
  };
}
