import { MAX_TEXT_LENGTH, SKETCH_MODELS, type SketchSettings } from '@sintez/core/sketch';
import { automatonEdits } from '@sintez/documents';
import { ChevronDown } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Button } from '../../ui/button.tsx';
import layout from '../../ui/layout.module.css';
import { Popover } from '../../ui/popover.tsx';
import { Segmented } from '../../ui/segmented.tsx';
import { TypedField } from '../canvas/typed-field.tsx';
import styles from './automaton.module.css';
import type { Editing } from './editing.ts';

const CHANNELS = {
  mealy: ['inputs', 'outputs'],
  moore: ['inputs', 'marks'],
  combined: ['inputs', 'outputs', 'marks'],
} as const;

/** Says what kind of automaton this is, and opens to change that. */
export function Settings({ sketch: { settings }, change, canEdit }: Editing) {
  const t = useTranslations('automaton.settings');
  const { model, over } = settings;
  const set = (fields: Partial<SketchSettings>, as: 'step' | 'typed' = 'step') =>
    change[as]((doc) => automatonEdits.changeSettings(doc, fields));
  return (
    <Popover
      label={t('label')}
      trigger={
        <Button size="sm" variant="ghost">
          {t('summary', { model: t(`models.${model}`), over })}
          <ChevronDown size={14} />
        </Button>
      }
    >
      <fieldset className={styles.settings} disabled={!canEdit}>
        <Segmented
          label={t('model')}
          value={model}
          onChange={(value) => set({ model: value })}
          options={SKETCH_MODELS.map((value) => ({ value, label: t(`models.${value}`) }))}
        />
        <Segmented
          label={t('over')}
          value={over}
          onChange={(value) => set({ over: value })}
          options={(['letters', 'bits'] as const).map((value) => ({ value, label: t(value) }))}
        />
        {CHANNELS[model].map((channel) => (
          <TypedField
            key={channel}
            label={t(channel)}
            value={settings[channel].join(', ')}
            maxLength={MAX_TEXT_LENGTH}
            onChange={(text) => set({ [channel]: [...new Set(text.match(/[^\s,;]+/g))] }, 'typed')}
          />
        ))}
        <p className={layout.muted}>{t('hint')}</p>
      </fieldset>
    </Popover>
  );
}
