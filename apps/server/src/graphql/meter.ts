import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import { plainText, type Locale } from '@sintez/core/derivation';
import { messageRate } from '../http/message-rate.ts';
import { Refusal } from './errors.ts';
import { limitMessages } from './messages.ts';

/** Of one answer. A unit is about what a plain field takes of the event loop. */
export const MAX_COST = 1_000_000;

/** Of all the requests of one account to this process. */
export const ALLOWANCE = { burst: 5 * MAX_COST, perSecond: MAX_COST / 10 };

export const COSTS = { request: 250, lookup: 25, error: 100, task: 1000, byte: 1 / 64 };

/** An allowance refills in under a minute, so forgetting them all this seldom gives little away. */
const FORGET_MILLISECONDS = 600_000;

/** Counts the work of one answer as it is done, because the sizes of lists and texts are not known before. */
export class Meter {
  private spent = 0;
  private stopped: Refusal | undefined;
  private told: GraphQLError | undefined;
  private readonly afford: (cost: number) => boolean;
  private readonly locale: Locale;

  constructor(afford: (cost: number) => boolean, locale: Locale) {
    this.afford = afford;
    this.locale = locale;
  }

  /** Counts work that is done already. */
  add(cost: number): void {
    if (this.stopped) return;
    this.spent += cost;
    if (this.spent > MAX_COST)
      this.stopped = new Refusal('BAD_USER_INPUT', limitMessages.answer({ most: MAX_COST }));
    else if (!this.afford(cost)) this.stopped = new Refusal('RATE_LIMITED', limitMessages.allowance());
  }

  /** Counts work that is to be done, or refuses it. */
  charge(cost: number): void {
    this.add(cost);
    if (this.stopped) throw this.stopped;
  }

  /** What ended the answer, if anything did. It has a path, so graphql does not copy it for each field that throws it. */
  get error(): GraphQLError | undefined {
    if (!this.stopped) return undefined;
    const { code, reason } = this.stopped;
    const extensions = { code, key: reason.key };
    return (this.told ??= new GraphQLError(plainText(reason, this.locale), { path: [], extensions }));
  }

  /** Starts anew, for a subscription's next event. Gives what to send in place of an answer that was cut short. */
  settle(): { data: null; errors: GraphQLFormattedError[] } | undefined {
    const { error } = this;
    this.spent = 0;
    this.stopped = this.told = undefined;
    return error && { data: null, errors: [{ message: error.message, extensions: error.extensions }] };
  }
}

/** Makes meters that draw on their account's allowance. Visitors have none: one of them could spend it for a whole lab. */
export function createMeters(): (userId: string | undefined, locale: Locale) => Meter {
  const allowances = new Map<string, (cost: number) => boolean>();
  let forgotten = Date.now();

  function allowanceOf(userId: string) {
    if (!allowances.has(userId)) allowances.set(userId, messageRate(ALLOWANCE));
    return allowances.get(userId)!;
  }

  return (userId, locale) => {
    if (Date.now() - forgotten > FORGET_MILLISECONDS) {
      allowances.clear();
      forgotten = Date.now();
    }
    return new Meter((cost) => !userId || allowanceOf(userId)(cost), locale);
  };
}
