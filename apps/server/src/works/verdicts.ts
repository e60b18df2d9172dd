import { plainText, type Locale } from '@sintez/core/derivation';
import type { Status, Verdict } from '@sintez/coursework/worksheet';
import { upperCase } from '../graphql/enums.ts';
import { workMessages } from './messages.ts';
import type { ByStep } from './stored.ts';

/** Not `unfinished`: that may tell that an answer is right so far. */
const SAYS_NOTHING: readonly Status[] = ['empty', 'unreadable'];

/** Verdicts as the API gives them. When they are `withheld`, an answer that could be read is only said to be answered. */
export function presented(
  verdicts: ByStep<Verdict>,
  locale: Locale,
  options: { withheld?: boolean; overrides?: ByStep<Status> } = {},
) {
  return Object.entries(verdicts).map(([step, verdict]) => {
    const override = options.overrides?.[step];
    const shown =
      options.withheld && !SAYS_NOTHING.includes(verdict.status)
        ? { status: 'answered' as const, message: workMessages.withheld() }
        : override
          ? { ...verdict, status: override, message: workMessages.overridden({ verdict: verdict.message }) }
          : verdict;
    const { status, message, mistake, vector, place, field, figures } = shown as Omit<Verdict, 'status'> &
      Pick<typeof shown, 'status'>;
    const { cost, delay } = figures ?? {};
    return {
      step,
      status: upperCase(status),
      message: plainText(message, locale),
      json: message,
      mistake,
      vector,
      place,
      field,
      cost,
      delay,
    };
  });
}
