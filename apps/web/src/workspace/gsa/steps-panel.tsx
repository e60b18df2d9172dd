import { symbol } from '@sintez/core/derivation';
import { codeOf, type ChartStep } from '@sintez/core/gsa';
import { ChevronFirst, ChevronLeft, StepForward } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Fragment } from 'react';
import { MathText } from '../../derivation/math-text.tsx';
import { Button, IconButton } from '../../ui/button.tsx';
import layout from '../../ui/layout.module.css';
import { Notice } from '../../ui/notice.tsx';
import frame from '../canvas/frame.module.css';
import styles from './gsa.module.css';
import type { GsaModel } from './use-model.ts';
import type { Stepping } from './use-steps.ts';

const MAX_LISTED = 100;

function StepList({ model: { unplaced, legend }, steps }: { model: GsaModel; steps: ChartStep[] }) {
  const t = useTranslations('gsa.steps');
  const codes = new Map(
    unplaced.vertices.map((vertex) => [
      vertex.id,
      vertex.kind === 'condition' && codeOf(legend.conditions, vertex.condition),
    ]),
  );
  const tested = ({ exits }: ChartStep) => [
    ...new Map(
      exits.flatMap(({ vertex, exit }) =>
        exit === 'next' ? [] : [[codes.get(vertex) || '', exit] as const],
      ),
    ),
  ];
  const first = Math.max(0, steps.length - MAX_LISTED);
  return (
    <table className={`${frame.steps} ${styles.table}`} aria-label={t('table')}>
      <thead>
        <tr>
          {(['number', 'tested', 'done'] as const).map((column) => (
            <th key={column} scope="col">
              {t(column)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {steps.slice(first).map((step, at) => (
          <tr key={first + at} aria-current={step === steps.at(-1) ? 'step' : undefined}>
            <td>{first + at + 1}</td>
            <td>
              {tested(step).map(([code, exit], place) => (
                <Fragment key={code}>
                  {place > 0 && ', '}
                  <MathText notation={symbol(code)} />
                  {`\u00a0=\u00a0${Number(exit === 'one')}`}
                </Fragment>
              ))}
            </td>
            <td>
              {step.operations.map((label, place) => (
                <Fragment key={place}>
                  {place > 0 && '; '}
                  {codeOf(legend.operations, label) === label ? <MathText notation={symbol(label)} /> : label}
                </Fragment>
              ))}
              {!step.operations.length && <i>{t(`outcomes.${step.outcome}`)}</i>}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The conditions as switches, and what the algorithm has done under them. */
export function StepsPanel({ model, stepping }: { model: GsaModel; stepping: Stepping }) {
  const t = useTranslations('gsa.steps');
  const { set, toggle, steps, forward, backTo } = stepping;
  if (!model.unplaced.vertices.some(({ kind }) => kind === 'start'))
    return <Notice tone="neutral">{t('noStart')}</Notice>;
  const outcome = steps.at(-1)?.outcome;
  return (
    <>
      <div className={styles.conditions} role="group" aria-label={t('conditions')}>
        {model.legend.conditions.map(({ code, label }) => (
          <button
            key={code}
            type="button"
            role="switch"
            aria-checked={set.has(label)}
            aria-label={label}
            onClick={() => toggle(label)}
          >
            <b>{Number(set.has(label))}</b>
            <MathText notation={symbol(code)} />
            {label !== code && <span className={styles.meaning}>{label}</span>}
          </button>
        ))}
      </div>
      <div className={layout.row}>
        <Button
          size="sm"
          variant="primary"
          icon={StepForward}
          disabled={outcome === 'end' || outcome === 'stuck'}
          onClick={forward}
        >
          {t('forward')}
        </Button>
        <IconButton
          size="sm"
          icon={ChevronLeft}
          label={t('back')}
          disabled={!outcome}
          onClick={() => backTo(steps.length - 1)}
        />
        <IconButton
          size="sm"
          icon={ChevronFirst}
          label={t('reset')}
          disabled={!outcome}
          onClick={() => backTo(0)}
        />
      </div>
      {outcome ? <StepList model={model} steps={steps} /> : <p className={layout.muted}>{t('hint')}</p>}
    </>
  );
}
