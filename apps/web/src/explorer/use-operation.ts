import { getOperationAST, parse, type FormattedExecutionResult } from 'graphql';
import { useTranslations } from 'next-intl';
import { useEffect, useRef, useState } from 'react';
import { createSocketClient } from '../api/client.ts';
import { useErrorText } from '../api/use-error-text.ts';

/** Sends the text as it was typed: Apollo Client would add `__typename` to it. */
async function* answersTo(
  query: string,
  variables: Record<string, unknown> | undefined,
  signal: AbortSignal,
): AsyncGenerator<FormattedExecutionResult<unknown, unknown>> {
  if (getOperationAST(parse(query))?.operation === 'subscription') {
    const client = createSocketClient();
    signal.addEventListener('abort', () => void client.dispose());
    yield* client.iterate({ query, variables });
  } else {
    const headers = { 'content-type': 'application/json', 'accept-language': document.documentElement.lang };
    const response = await fetch('/graphql', {
      method: 'POST',
      headers,
      body: JSON.stringify({ query, variables }),
      signal,
    });
    yield await response.json();
  }
}

/** Runs one operation at a time. `result` is its latest answer, or why there is none. */
export function useOperation() {
  const t = useTranslations('explorer');
  const errorText = useErrorText();
  const [result, setResult] = useState('');
  const [running, setRunning] = useState(false);
  const current = useRef<AbortController>(null);
  useEffect(() => () => current.current?.abort(), []);

  function stop() {
    current.current?.abort();
    setRunning(false);
  }

  function variablesOf(text: string) {
    try {
      return text.trim() ? (JSON.parse(text) as Record<string, unknown>) : undefined;
    } catch {
      throw new Error(t('badVariables'));
    }
  }

  async function start(query: string, variables: string) {
    stop();
    const { signal } = (current.current = new AbortController());
    setResult('');
    setRunning(true);
    try {
      for await (const answer of answersTo(query, variablesOf(variables), signal))
        setResult(JSON.stringify(answer, null, 2));
    } catch (error) {
      // A refused subscription throws its list of errors.
      if (!signal.aborted)
        setResult(Array.isArray(error) ? JSON.stringify({ errors: error }, null, 2) : errorText(error));
    }
    if (!signal.aborted) stop();
  }

  return { result, running, start, stop };
}
