import { MODELS } from '@sintez/core/automata';
import { useTranslations } from 'next-intl';
import { Segmented } from '../../ui/segmented.tsx';
import { Switch } from '../../ui/switch.tsx';
import { useToast } from '../../ui/toast.tsx';
import type { ControlAddress } from '../control/use-control-options.ts';

const MARKINGS = ['none', ...MODELS] as const;

/** Each person's own, kept in the address. The model of the marks is that of the synthesis. */
export function ViewOptions({
  address: { query, options, adjust },
  isValid,
}: {
  address: ControlAddress;
  isValid: boolean;
}) {
  const t = useTranslations('gsa');
  const toast = useToast();
  function mark(marking: (typeof MARKINGS)[number]): void {
    if (marking === 'none') return adjust({ marks: '' });
    adjust({ marks: 'yes', model: marking === 'mealy' ? '' : marking });
    if (!isValid) toast(t('marks.unfinished'), 'accent');
  }
  return (
    <>
      <Segmented
        label={t('marks.label')}
        value={query.has('marks') ? (options.model ?? 'mealy') : 'none'}
        onChange={mark}
        options={MARKINGS.map((value) => ({ value, label: t(`marks.${value}`) }))}
      />
      <Switch
        label={t('coded')}
        checked={query.has('coded')}
        onChange={(on) => adjust({ coded: on ? 'yes' : '' })}
      />
    </>
  );
}
