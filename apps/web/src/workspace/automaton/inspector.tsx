import { MAX_NAME_LENGTH, MAX_TEXT_LENGTH, type SketchState } from '@sintez/core/sketch';
import { automatonEdits } from '@sintez/documents';
import { useTranslations } from 'next-intl';
import type { Selection } from '../canvas/scene.ts';
import { TypedField } from '../canvas/typed-field.tsx';
import { ArcRows } from './arc-rows.tsx';
import styles from './automaton.module.css';
import type { Editing } from './editing.ts';
import { edgeOf } from './edits.ts';

function StateFields({ state: { id, name, mark }, ...editing }: Editing & { state: SketchState }) {
  const t = useTranslations('automaton.fields');
  const { sketch, change } = editing;
  const set = (fields: Partial<SketchState>) =>
    change.typed((doc) => automatonEdits.changeState(doc, id, fields));
  return (
    <>
      <TypedField
        label={t('name')}
        value={name}
        maxLength={MAX_NAME_LENGTH}
        onChange={(text) => set({ name: text })}
      />
      {sketch.settings.model !== 'mealy' && (
        <TypedField
          label={t('mark')}
          value={mark}
          maxLength={MAX_TEXT_LENGTH}
          onChange={(text) => set({ mark: text })}
        />
      )}
      <div className={styles.initial}>
        <label>
          <input
            type="radio"
            checked={sketch.settings.initial === id}
            onChange={() => change.step((doc) => automatonEdits.setInitial(doc, id))}
          />
          {t('initial')}
        </label>
      </div>
      <ArcRows
        {...editing}
        arcs={sketch.arcs.filter(({ from }) => from === id)}
        fresh={{ from: id, to: id }}
        ends={['to']}
      />
    </>
  );
}

/** The fields of one state with the arcs that leave it, or of the selected arcs. */
export function Inspector({ selection: { nodes, edges }, ...editing }: Editing & { selection: Selection }) {
  const states = editing.sketch.states.filter(({ id }) => nodes.has(id));
  const arcs = editing.sketch.arcs.filter((arc) => edges.has(edgeOf(arc)));
  if (arcs[0]?.to)
    return (
      <ArcRows
        {...editing}
        arcs={arcs}
        fresh={{ from: arcs[0].from, to: arcs[0].to }}
        ends={edges.size > 1 ? ['from', 'to'] : []}
      />
    );
  return states.length === 1 && <StateFields key={states[0]!.id} {...editing} state={states[0]!} />;
}
