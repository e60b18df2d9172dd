import { looksLikeLsa, readLsa, writeLsa } from '@sintez/core/gsa';
import { gsaEdits, microprogramSnapshot } from '@sintez/documents';
import { drawChart, layOutChart } from '@sintez/render';
import { useReactFlow } from '@xyflow/react';
import { Cpu } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import type { RefObject } from 'react';
import { FIGURE_FILES } from '../../derivation/download/figure-files.ts';
import { fileStem } from '../../ui/download.ts';
import { useToast } from '../../ui/toast.tsx';
import { ExportMenu, type ExportedFile } from '../canvas/export-menu.tsx';
import { PasteText } from '../canvas/paste-text.tsx';
import { FIT } from '../canvas/use-commands.ts';
import { isTyping } from '../canvas/use-keys.ts';
import { OpenSnapshot } from '../documents/open-snapshot.tsx';
import type { Editing } from './edits.ts';

const FORMATS = ['lsa', 'svg', 'png'] as const;

interface Props extends Editing {
  editor: RefObject<HTMLElement | null>;
  title: string;
}

/** The ways in and out of the editor. Pictures show the chart as this person sees it, with its codes and marks. */
export function ChartFiles({ editor, title, model, change, canEdit }: Props) {
  const t = useTranslations('gsa');
  const microprogram = useTranslations('microprogram');
  const locale = useLocale();
  const toast = useToast();
  const flow = useReactFlow();
  const { chart, shown, marks, isValid } = model;

  async function replace(text: string): Promise<void> {
    const read = layOutChart(readLsa(text));
    change.step((doc) => {
      gsaEdits.replace(doc, read);
      toast(t('paste.done', { count: read.vertices.length }));
      setTimeout(() => flow.fitView(FIT), 50);
    });
  }

  const write = async (format: (typeof FORMATS)[number]): Promise<ExportedFile> => ({
    fileName: `${fileStem(title)}.${format}`,
    content:
      format === 'lsa' ? `${writeLsa(chart)}\n` : FIGURE_FILES[format](drawChart(shown, { locale, marks })),
  });

  return (
    <>
      {canEdit && (
        <PasteText
          {...{ editor, replace }}
          words="gsa.paste"
          takes={(text) => !isTyping(document.activeElement) && !text.startsWith('{') && looksLikeLsa(text)}
          example="Yн ↓1 x1↑1 y1 x2↑2 (y2 y3) ↓2 Yк"
          present={() => (isValid ? writeLsa(chart) : '')}
        />
      )}
      {isValid && (
        <OpenSnapshot
          icon={Cpu}
          label={microprogram('fromChart')}
          caption={microprogram('titles.program', { name: title })}
          snapshot={async () =>
            microprogramSnapshot((await import('@sintez/core/microcode')).programOfChart(chart, locale))
          }
        />
      )}
      <ExportMenu
        label={t('export.label')}
        disabled={!chart.vertices.length}
        formats={FORMATS}
        nameOf={(format) => t(`export.${format}`)}
        write={write}
      />
    </>
  );
}
