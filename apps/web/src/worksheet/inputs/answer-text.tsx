import { EditorView, placeholder } from '@codemirror/view';
import { answerText } from '@sintez/documents';
import clsx from 'clsx';
import { useLocale, useTranslations } from 'next-intl';
import { useEffect, useMemo } from 'react';
import { insertAtCursor, showDiagnostics, useSharedEditor } from '../../workspace/code/use-code-editor.ts';
import { highlighting } from '../../workspace/function/text/highlighting.ts';
import { SymbolBar } from '../../workspace/function/text/symbol-bar.tsx';
import tokens from '../../workspace/function/text/tokens.module.css';
import { messageOf, type Editing, type InputProps } from '../sheet.ts';
import styles from './inputs.module.css';

const OPERATORS = ['not', 'and', 'or', 'xor', 'sheffer', 'peirce'] as const;

type Props = Pick<InputProps, 'step' | 'answer' | 'verdict' | 'editing'> & {
  hint: string;
  formulas?: boolean;
};

function LiveText({
  step,
  answer,
  verdict,
  editing: { live },
  hint,
  formulas,
}: Props & { editing: Editing }) {
  const label = useTranslations('worksheet')('answer');
  const locale = useLocale();
  const settings = useMemo(
    () => [
      formulas ? highlighting : [],
      placeholder(hint),
      EditorView.contentAttributes.of({ 'aria-label': label }),
    ],
    [formulas, hint, label],
  );
  const { mount, view } = useSharedEditor(live, answerText(live.doc, step.id), settings);

  useEffect(() => {
    const faults = verdict?.place
      ? [{ severity: 'error' as const, message: messageOf(verdict), place: verdict.place }]
      : [];
    if (view) showDiagnostics(view, answer.text, faults, locale);
  }, [view, answer.text, verdict, locale]);

  return (
    <div className={styles.box}>
      {formulas && <SymbolBar only={OPERATORS} onInsert={(symbol) => view && insertAtCursor(view, symbol)} />}
      <div ref={mount} className={clsx(styles.code, tokens.tokens)} />
    </div>
  );
}

/** The text of an answer, with the place at fault marked. */
export function AnswerText({ editing, ...props }: Props) {
  if (editing) return <LiveText {...props} editing={editing} />;
  const { text } = props.answer;
  const { from, to } = props.verdict?.place ?? { from: 0, to: 0 };
  return (
    text && (
      <pre className={styles.written}>
        {text.slice(0, from)}
        {to > from && <mark>{text.slice(from, to)}</mark>}
        {text.slice(to)}
      </pre>
    )
  );
}
