import { diagramOfUnit } from '@sintez/core/microcode';
import { circuitSnapshot } from '@sintez/documents';
import { layOutDiagram } from '@sintez/render';
import { CircuitBoard } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useMemo } from 'react';
import layout from '../../../ui/layout.module.css';
import { layoutEngine } from '../../canvas/layout-engine.ts';
import { Working } from '../../control/working.tsx';
import { OpenSnapshot } from '../../documents/open-snapshot.tsx';
import type { TabProps } from './subject.ts';
import { useAnswer } from './use-answer.ts';

export function UnitTab({ name, source, program }: TabProps) {
  const t = useTranslations('microprogram');
  const answer = useAnswer(useMemo(() => ({ kind: 'unit', source }), [source]));
  return (
    <>
      <div className={layout.row}>
        <OpenSnapshot
          worded
          icon={CircuitBoard}
          label={t('toCircuit')}
          caption={t('titles.unit', { name })}
          snapshot={async () =>
            circuitSnapshot(await layOutDiagram(diagramOfUnit(program), new Map(), layoutEngine))
          }
        />
      </div>
      <Working answer={answer} />
    </>
  );
}
