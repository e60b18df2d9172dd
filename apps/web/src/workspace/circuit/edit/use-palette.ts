import { plainText } from '@sintez/core/derivation';
import { partName } from '@sintez/core/diagram';
import { useLocale, useTranslations } from 'next-intl';
import type { PaletteGroup } from '../../canvas/palette.tsx';
import { useProject } from '../../frame/project.ts';
import { CATALOGUE, specOf, type Group, type Item } from './catalogue.ts';

export function usePalette(self: string): PaletteGroup[] {
  const t = useTranslations('circuit');
  const locale = useLocale();
  const others = useProject().documents.filter(({ id, kind }) => kind === 'CIRCUIT' && id !== self);
  return [
    ...(Object.keys(CATALOGUE) as Group[]).map((group) => ({
      title: t(`groups.${group}`),
      items: (Object.keys(CATALOGUE[group]) as Item[]).map((id) => ({
        id,
        sign: t(`signs.${id}`),
        name: plainText(partName(specOf(id)), locale),
      })),
    })),
    {
      title: t('groups.subcircuits'),
      items: others.map(({ id, title }) => ({
        id,
        sign: title,
        name: t('subcircuit', { title }),
        wide: true,
      })),
    },
  ];
}
