import { useTranslations } from 'next-intl';
import { Toolbar } from 'radix-ui';
import { Tooltip } from '../../../ui/tooltip.tsx';
import styles from './text.module.css';

const SYMBOLS = [
  ['not', '¬'],
  ['and', '∧'],
  ['or', '∨'],
  ['xor', '⊕'],
  ['implies', '→'],
  ['equivalent', '≡'],
  ['sheffer', '|'],
  ['peirce', '↓'],
  ['atMost', '≤'],
  ['atLeast', '≥'],
  ['differs', '≠'],
] as const;

interface Props {
  only?: readonly (typeof SYMBOLS)[number][0][];
  onInsert(symbol: string): void;
}

export function SymbolBar({ only, onInsert }: Props) {
  const t = useTranslations('function.symbols');
  return (
    <Toolbar.Root className={styles.symbols} aria-label={t('label')}>
      {SYMBOLS.filter(([name]) => only?.includes(name) ?? true).map(([name, symbol]) => (
        <Tooltip key={name} content={t(name)}>
          <Toolbar.Button aria-label={t(name)} onClick={() => onInsert(symbol)}>
            {symbol}
          </Toolbar.Button>
        </Tooltip>
      ))}
    </Toolbar.Root>
  );
}
