import { useApolloClient } from '@apollo/client/react';
import type { Attempt } from '@sintez/coursework/worksheet';
import { useEffect, useState } from 'react';
import { VERDICTS } from './operations.ts';
import type { ShownVerdict } from './sheet.ts';

const QUIET_MS = 300;
const RETRY_MS = 5000;

interface Checked {
  verdicts: readonly ShownVerdict[];
  /** What they are about. */
  answers?: Attempt['answers'];
  error?: unknown;
}

/** Asks the server for its verdicts whenever it has every edit and the typing pauses, and when `occasion` changes. */
export function useVerdicts(
  workId: string,
  { answers, library }: Attempt,
  saved: boolean,
  occasion: string,
): Checked {
  const client = useApolloClient();
  const [checked, setChecked] = useState<Checked>({ verdicts: [] });

  useEffect(() => {
    if (!saved) return;
    let isWanted = true;
    let timer = setTimeout(ask, QUIET_MS);
    async function ask() {
      try {
        const { data } = await client.query({
          query: VERDICTS,
          variables: { id: workId },
          fetchPolicy: 'no-cache',
          // A request that is under way is about older answers.
          context: { queryDeduplication: false },
        });
        if (isWanted) setChecked({ verdicts: data?.work?.verdicts ?? [], answers });
      } catch (error) {
        if (!isWanted) return;
        setChecked((last) => ({ ...last, error }));
        timer = setTimeout(ask, RETRY_MS);
      }
    }
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [client, workId, answers, library, saved, occasion]);

  return checked;
}
