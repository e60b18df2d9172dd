import { CircleHelp } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { IconButton } from '../../../ui/button.tsx';
import { Popover } from '../../../ui/popover.tsx';
import { HighlightedLine } from '../../function/text/highlighted-line.tsx';
import styles from '../../function/text/text.module.css';
import { tokensOf } from './tokens.ts';

const TOPICS = [
  ['declare', 'I[7..0], A[7..0]:, z'],
  ['wire', 'z = A == 0'],
  ['block', 'm1 { A := A + 1; B := A }'],
  ['join', '{ (p, S) = A - B }'],
  ['go', '<<GO m1>>'],
  ['branch', '<<GO(z; m1, m2)>>'],
  ['ways', '<<GO((a, b); m0, m1, m2, m3)>>'],
  ['call', '<<CALL m1>> <<RETURN>> <<STOP>>'],
] as const;

export function SyntaxHelp() {
  const t = useTranslations('microprogram.help');
  return (
    <Popover label={t('title')} trigger={<IconButton size="sm" icon={CircleHelp} label={t('title')} />}>
      <dl className={styles.help}>
        {TOPICS.map(([topic, line]) => (
          <div key={topic}>
            <dt>
              <HighlightedLine line={line} by={tokensOf} />
            </dt>
            <dd>{t(topic)}</dd>
          </div>
        ))}
        <div>
          <dt>Tab, F9, F10, F8</dt>
          <dd>{t('keys')}</dd>
        </div>
      </dl>
    </Popover>
  );
}
