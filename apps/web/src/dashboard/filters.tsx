import { X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Button } from '../ui/button.tsx';
import { Input, Select } from '../ui/field.tsx';
import type { QueryChange } from '../ui/use-query-string.ts';
import { STAGES, type Filter } from './addresses.ts';
import styles from './dashboard.module.css';

interface Props {
  filter: Filter;
  groups: { id: string; name: string }[];
  mistakes: { key: string; title: string }[];
  onChange(change: QueryChange): void;
}

export function Filters({ filter, groups, mistakes, onChange }: Props) {
  const t = useTranslations('dashboard');
  const bound = (field: keyof Filter) => ({
    'aria-label': t(`filter.${field}`),
    value: filter[field] ?? '',
    onChange: ({ target }: { target: { value: string } }) => onChange({ [field]: target.value }),
  });
  return (
    <search className={styles.filters}>
      <Input type="search" placeholder={t('filter.name')} {...bound('name')} />
      {groups.length > 0 && (
        <Select {...bound('groupId')}>
          <option value="">{t('allGroups')}</option>
          {groups.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </Select>
      )}
      <Select {...bound('stage')}>
        <option value="">{t('allStages')}</option>
        {STAGES.map((stage) => (
          <option key={stage} value={stage}>
            {t(`stage.${stage}`)}
          </option>
        ))}
      </Select>
      {filter.mistake && (
        <Button icon={X} onClick={() => onChange({ mistake: '' })}>
          {mistakes.find(({ key }) => key === filter.mistake)?.title ?? t('filter.mistake')}
        </Button>
      )}
      {Object.values(filter).some(Boolean) && (
        <Button variant="ghost" onClick={() => onChange({ name: '', groupId: '', stage: '', mistake: '' })}>
          {t('showAll')}
        </Button>
      )}
    </search>
  );
}
