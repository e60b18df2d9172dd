import { useState } from 'react';
import { Field, Input, Textarea } from '../../ui/field.tsx';
import styles from './frame.module.css';

interface Props {
  label: string;
  value: string;
  /** Takes the text, or returns why it cannot. */
  onChange(text: string): string | void;
  wide?: boolean;
  maxLength?: number;
  placeholder?: string;
  type?: 'number';
  /** Makes it a field of several lines. */
  rows?: number;
}

/** A field that changes the document as it is typed in. What is typed stays until the field is left. */
export function TypedField({ label, value, onChange, wide, ...rest }: Props) {
  const [typed, setTyped] = useState<{ text: string; error?: string }>();
  const Control = rest.rows ? Textarea : Input;
  return (
    <div className={wide ? styles.wide : undefined}>
      <Field label={label} error={typed?.error}>
        <Control
          {...rest}
          value={typed?.text ?? value}
          spellCheck={false}
          autoComplete="off"
          onChange={({ target: { value: text } }) => setTyped({ text, error: onChange(text) || undefined })}
          onBlur={() => setTyped((last) => (last?.error ? last : undefined))}
        />
      </Field>
    </div>
  );
}
