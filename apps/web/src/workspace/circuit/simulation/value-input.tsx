import { useState, type KeyboardEvent } from 'react';

interface Props {
  label: string;
  value: string;
  /** Says what may be typed, when something else was. */
  expected: string;
  className?: string;
  /** The value that a text stands for, if any. */
  read(text: string): string | undefined;
  onChange(value: string): void;
}

/** A short value that is taken on Enter or on leaving. A text that is no value stays, marked, until Escape. */
export function ValueInput({ label, value, expected, className, read, onChange }: Props) {
  const [draft, setDraft] = useState<string>();
  const typed = draft === undefined ? value : read(draft);

  function take(input: HTMLInputElement): void {
    if (draft === undefined) return;
    if (typed === undefined) return input.setCustomValidity(expected);
    setDraft(undefined);
    if (typed !== value) onChange(typed);
  }

  function onKeyDown({ key, currentTarget: input }: KeyboardEvent<HTMLInputElement>): void {
    input.setCustomValidity('');
    if (key === 'Escape') setDraft(undefined);
    if (key !== 'Enter') return;
    take(input);
    input.reportValidity();
  }

  return (
    <input
      className={className}
      style={{ width: `${Math.max(1, (draft ?? value).length) + 0.2}ch` }}
      aria-label={label}
      aria-invalid={typed === undefined}
      title={typed === undefined ? expected : undefined}
      autoComplete="off"
      spellCheck={false}
      maxLength={48}
      value={draft ?? value}
      onChange={({ target }) => setDraft(target.value)}
      onFocus={({ target }) => target.select()}
      onBlur={({ target }) => take(target)}
      onKeyDown={onKeyDown}
    />
  );
}
