import { MAX_TEXT_LENGTH, type SketchState } from '@sintez/core/sketch';
import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { Button } from '../../ui/button.tsx';
import { Input, Select } from '../../ui/field.tsx';
import layout from '../../ui/layout.module.css';

/** A longer list of states is filled only once it is reached. */
const SHORT_LIST = 30;

interface CellProps {
  label: string;
  invalid?: boolean;
  disabled?: boolean;
}

interface TextProps extends CellProps {
  value: string;
  onChange(text: string): void;
  /** Changes the document only when the cell is left, or on Enter. */
  late?: boolean;
  placeholder?: string;
  maxLength?: number;
}

export function TextCell({ label, value, onChange, invalid, late, ...rest }: TextProps) {
  const [typed, setTyped] = useState<{ text: string; sent: boolean }>();
  // The document may trim what is typed. Any other difference is an undo or a teammate's edit, and is shown.
  const isShown = typed && (!typed.sent || typed.text.trim() === value.trim());
  function leave(): void {
    if (late && typed && typed.text !== value) onChange(typed.text);
    setTyped(undefined);
  }
  return (
    <Input
      maxLength={MAX_TEXT_LENGTH}
      {...rest}
      aria-label={label}
      aria-invalid={invalid}
      value={isShown ? typed.text : value}
      spellCheck={false}
      autoComplete="off"
      onChange={({ target: { value: text } }) => {
        setTyped({ text, sent: !late });
        if (!late) onChange(text);
      }}
      onBlur={leave}
      onKeyDown={({ key }) => key === 'Enter' && leave()}
    />
  );
}

interface StateProps extends CellProps {
  states: readonly SketchState[];
  value: string | null;
  onChange(state: string | null): void;
  /** Offers a dash for no state. */
  optional?: boolean;
}

export function StateCell({ label, states, value, onChange, invalid, optional, disabled }: StateProps) {
  const [isReached, setReached] = useState(false);
  const listed = isReached || states.length <= SHORT_LIST ? states : states.filter(({ id }) => id === value);
  return (
    <Select
      aria-label={label}
      aria-invalid={invalid}
      disabled={disabled}
      value={value ?? ''}
      onFocus={() => setReached(true)}
      onPointerEnter={() => setReached(true)}
      onChange={({ target }) => onChange(target.value || null)}
    >
      {(optional || value === null) && <option value="">–</option>}
      {listed.map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ))}
    </Select>
  );
}

/** A page of a long list, with the buttons that turn it. The page follows the item at `wanted`. */
export function usePage<Item>(
  items: readonly Item[],
  size: number,
  what: 'states' | 'letters' | 'arcs',
  wanted = -1,
) {
  const t = useTranslations('automaton.pages');
  const [turned, setTurned] = useState({ page: 0, wanted: -1 });
  if (wanted !== turned.wanted)
    setTurned({ wanted, page: wanted < 0 ? turned.page : Math.floor(wanted / size) });
  const pages = Math.max(1, Math.ceil(items.length / size));
  const page = Math.min(turned.page, pages - 1);
  const first = page * size;
  const shown = items.slice(first, first + size);
  const turn = (by: number) => setTurned({ wanted, page: (page + by + pages) % pages });
  const pager = pages > 1 && (
    <div className={layout.row}>
      <Button size="sm" icon={ChevronLeft} aria-label={t('previous')} onClick={() => turn(-1)} />
      <span className={layout.muted}>
        {t(what, { from: first + 1, to: first + shown.length, count: items.length })}
      </span>
      <Button size="sm" icon={ChevronRight} aria-label={t('next')} onClick={() => turn(1)} />
    </div>
  );
  return {
    shown,
    first,
    pager,
    turnToEnd: () => setTurned({ wanted, page: Math.floor(items.length / size) }),
  };
}
