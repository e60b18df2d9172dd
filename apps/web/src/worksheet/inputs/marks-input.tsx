import { plainText } from '@sintez/core/derivation';
import { codedChart, legendOf, type Chart, type Vertex } from '@sintez/core/gsa';
import { fieldOf } from '@sintez/coursework/worksheet';
import { boundsOf, drawChart, layOutChart, routeChart } from '@sintez/render';
import { useLocale, useTranslations } from 'next-intl';
import { Fragment, useMemo, useState } from 'react';
import layout from '../../ui/layout.module.css';
import { faultyField, typedIn, type InputProps } from '../sheet.ts';
import styles from './inputs.module.css';
import { Overlay, placeOn } from './overlay.tsx';

const NAME = { width: 44, height: 22 };
const MAX_NAME_LENGTH = 12;

function placed(given: Chart) {
  const chart = layOutChart(codedChart(given, legendOf(given)));
  const { vertices, arcs } = routeChart(chart);
  const corners = arcs.flatMap(({ points }) => points.map(([x, y]) => ({ x, y, width: 0, height: 0 })));
  return { chart, boxes: vertices, bounds: boundsOf([...vertices, ...corners]) };
}

function MarkedChart({
  step,
  input,
  answer,
  verdict,
  editing,
  given,
}: InputProps<'marks'> & { given: Chart }) {
  const t = useTranslations('worksheet.marks');
  const locale = useLocale();
  const { chart, boxes, bounds } = useMemo(() => placed(given), [given]);
  // A name that is being retyped is empty for a moment, and its field must not vanish.
  const [naming, setNaming] = useState<string>();
  const at = input.model === 'mealy' ? ('entrance' as const) : ('vertex' as const);
  const marks = chart.vertices.flatMap(({ id }) =>
    fieldOf(answer, id) ? { vertex: id, name: editing ? ' ' : fieldOf(answer, id), at } : [],
  );
  const figure = drawChart(chart, { locale, marks });
  const [left, top] = [
    (figure.width - bounds.width) / 2 - bounds.x,
    (figure.height - bounds.height) / 2 - bounds.y,
  ];

  function freeName(number = 1): string {
    const name = `${at === 'entrance' ? 'a' : 'b'}${number}`;
    return Object.values(answer.fields).includes(name) ? freeName(number + 1) : name;
  }

  const nameOf = (vertex: Vertex) =>
    vertex.kind === 'operator'
      ? vertex.operations.join(', ') || t('empty')
      : vertex.kind === 'condition'
        ? vertex.condition
        : t(vertex.kind);

  return (
    <>
      {editing && <p className={layout.muted}>{t(at)}</p>}
      <Overlay figure={figure} isReadOnly={!editing} label={plainText(step.title, locale)}>
        {boxes.map(({ id, width, height, ...corner }, place) => {
          const [x, y] = [corner.x + left, corner.y + top];
          const isFault = id === faultyField(verdict);
          const look = {
            className: styles.vertex,
            style: placeOn(figure, { x, y, width, height }),
            'data-fault': isFault || undefined,
          };
          if (!editing) return isFault && <span key={id} {...look} />;
          const [name, vertex] = [typedIn(answer, id), nameOf(chart.vertices[place]!)];
          const label =
            at === 'entrance'
              ? { x: x + width / 2 + 9, y: y - 28 }
              : { x: x + width - NAME.width + 8, y: y - NAME.height - 1 };
          return (
            <Fragment key={id}>
              <button
                {...look}
                type="button"
                aria-label={t('mark', { vertex })}
                aria-pressed={Boolean(name)}
                onClick={() => editing.set({ [id]: name ? '' : freeName() })}
              />
              {(name || naming === id) && (
                <input
                  className={styles.markName}
                  style={placeOn(figure, { ...label, ...NAME })}
                  aria-label={t('name', { vertex })}
                  aria-invalid={isFault}
                  value={name}
                  maxLength={MAX_NAME_LENGTH}
                  spellCheck={false}
                  onFocus={() => setNaming(id)}
                  onBlur={() => setNaming(undefined)}
                  onChange={({ target }) => editing.set({ [id]: target.value }, 'typed')}
                />
              )}
            </Fragment>
          );
        })}
      </Overlay>
    </>
  );
}

export function MarksInput(props: InputProps<'marks'>) {
  const { subject } = props.attempt.task;
  return subject.kind === 'gsa' && <MarkedChart {...props} given={subject.chart} />;
}
