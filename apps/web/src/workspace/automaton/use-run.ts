import { readWord, runWord, type Machine, type Tick } from '@sintez/core/automata';
import { InputError, type Diagnostic } from '@sintez/core/derivation';
import { useMemo, useState } from 'react';
import type { Address } from '../../ui/use-query-string.ts';

export interface Run {
  text: string;
  setText(text: string): void;
  /** Why the text is no word. */
  problem?: Diagnostic;
  ticks: Tick[];
  /** How many of the ticks have passed. */
  step: number;
  setStep(step: number): void;
}

/** The reaction to the word in the address. A new word is shown at its end. */
export function useRun(machine: Machine | undefined, { query, adjust }: Address): Run {
  const text = query.get('word') ?? '';
  const [wanted, setStep] = useState(Infinity);
  const { ticks, problem } = useMemo((): Pick<Run, 'ticks' | 'problem'> => {
    try {
      return { ticks: machine ? runWord(machine, readWord(machine.input, text)) : [] };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { ticks: [], problem: error.diagnostics[0] };
    }
  }, [machine, text]);

  function setText(word: string): void {
    adjust({ word });
    setStep(Infinity);
  }
  return { text, setText, problem, ticks, step: Math.min(wanted, ticks.length), setStep };
}
