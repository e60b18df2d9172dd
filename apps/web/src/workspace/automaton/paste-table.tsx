import { plainText } from '@sintez/core/derivation';
import { isPlaced } from '@sintez/core/sketch';
import { automatonEdits } from '@sintez/documents';
import { layOutSketch } from '@sintez/render';
import { useLocale, useTranslations } from 'next-intl';
import type { RefObject } from 'react';
import { useToast } from '../../ui/toast.tsx';
import { PasteText } from '../canvas/paste-text.tsx';
import type { Change } from '../canvas/use-change.ts';

interface Props {
  /** Text of several lines that is pasted within it replaces the automaton too. */
  editor: RefObject<HTMLElement | null>;
  change: Change;
  onReplaced(): void;
}

/** Replaces the automaton with a table or KISS2 text, as one step of undo. */
export function PasteTable({ editor, change, onReplaced }: Props) {
  const t = useTranslations('automaton.paste');
  const locale = useLocale();
  const toast = useToast();

  async function replace(text: string): Promise<void> {
    const { openAutomaton } = await import('@sintez/core/automaton-files');
    const { sketch, warnings } = openAutomaton(text);
    const placed = isPlaced(sketch) ? sketch : layOutSketch(sketch);
    change.step((doc) => {
      automatonEdits.replace(doc, placed);
      const notes = warnings.slice(0, 2).map(({ message }) => plainText(message, locale));
      toast([t('done', { count: sketch.states.length }), ...notes].join(' '));
      onReplaced();
    });
  }

  return (
    <PasteText
      {...{ editor, replace }}
      words="automaton.paste"
      wrap="off"
      takes={(text) => /[\n\r]/.test(text.trim())}
      example={'\ta1\ta2\nz1\ta2/w1\ta1/w2\nz2\ta1/w1\ta2/w1'}
    />
  );
}
