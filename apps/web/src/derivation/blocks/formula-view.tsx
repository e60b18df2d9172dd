import type { Notation } from '@sintez/core/derivation';
import { refGroup } from '../highlight-scope.tsx';
import { Localized } from '../localized.tsx';
import { MathText } from '../math-text.tsx';
import type { BlockProps } from './block-view.tsx';
import styles from './blocks.module.css';

function hasRef(notation: Notation): boolean {
  if (notation.kind === 'bar') return hasRef(notation.body);
  return notation.kind === 'row' && (!!notation.ref || notation.items.some(hasRef));
}

export function FormulaView({ block: { formula, note } }: BlockProps<'formula'>) {
  return (
    <div className={styles.display} {...(hasRef(formula) && refGroup)}>
      <div className={styles.formula}>
        <MathText notation={formula} />
      </div>
      {note && (
        <div className={styles.note}>
          <Localized content={note} />
        </div>
      )}
    </div>
  );
}
