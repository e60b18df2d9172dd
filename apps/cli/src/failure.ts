import { InputError, plainText, type Locale, type Message } from '@sintez/core/derivation';
import { CommanderError } from 'commander';
import { messages } from './messages.ts';
import { describe, DesignError } from './terminal/diagnostics.ts';

const BAD_INPUT = 2;

const USAGE_MESSAGES: Record<string, (values: { name: string }) => Message> = {
  'commander.unknownCommand': messages.unknownCommand,
  'commander.unknownOption': messages.unknownOption,
  'commander.missingArgument': messages.missingArgument,
  'commander.optionMissingArgument': messages.missingValue,
  'commander.excessArguments': messages.excessArguments,
};

/** Commander speaks only English, so its message is rebuilt from its code and the word it quotes. */
function usageText({ code, message }: CommanderError, locale: Locale): string {
  const known = USAGE_MESSAGES[code]?.({ name: /'(.*)'/.exec(message)?.[1] ?? '' });
  const names = /Did you mean (?:one of )?(.*)\?/.exec(message)?.[1];
  const advice = names ? messages.didYouMean({ names }) : messages.seeHelp();
  return `${known ? plainText(known, locale) : message} ${plainText(advice, locale)}`;
}

/** Says what went wrong, and gives the exit status. */
export function report(error: unknown, locale: Locale): number {
  if (error instanceof CommanderError) {
    if (error.exitCode && error.code !== 'commander.help')
      console.error(`sintez: ${usageText(error, locale)}`);
    return error.exitCode && BAD_INPUT;
  }
  if (error instanceof InputError) {
    process.stderr.write(
      describe(error.diagnostics, locale, error instanceof DesignError ? error.source : undefined),
    );
    return BAD_INPUT;
  }
  console.error(`sintez: ${plainText(messages.fault(), locale)}`);
  console.error(error);
  return 1;
}
