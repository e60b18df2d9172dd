import { exitsOf, type Vertex, type VertexSpec } from '@sintez/core/gsa';
import { MAX_VERTEX_TEXT } from '@sintez/documents';
import { useTranslations } from 'next-intl';
import { Button } from '../../ui/button.tsx';
import { Field, Select } from '../../ui/field.tsx';
import { TypedField } from '../canvas/typed-field.tsx';
import { relabel, setExit, type Editing } from './edits.ts';
import styles from './gsa.module.css';

interface Props extends Editing {
  vertex: Vertex;
  names: ReadonlyMap<string, string>;
}

/** The label of one vertex, and where its exits lead. */
export function Inspector({ vertex, names, model: { chart }, change }: Props) {
  const t = useTranslations('gsa');
  const write = (spec: VertexSpec) => change.typed((doc) => relabel(doc, vertex, spec));
  const mayFollow = ({ id, kind }: Vertex) => kind !== 'start' && (id !== vertex.id || kind === 'condition');
  return (
    <>
      {vertex.kind === 'operator' && (
        <TypedField
          wide
          rows={2}
          label={t('fields.operations')}
          value={vertex.operations.join('\n')}
          onChange={(text) =>
            write({ kind: 'operator', operations: text.split('\n').filter((line) => line.trim()) })
          }
        />
      )}
      {vertex.kind === 'condition' && (
        <TypedField
          label={t('fields.condition')}
          value={vertex.condition}
          maxLength={MAX_VERTEX_TEXT}
          onChange={(condition) => write({ kind: 'condition', condition })}
        />
      )}
      {exitsOf(vertex).map(([exit, to = '']) => (
        <Field key={exit} label={t(`exits.${exit}`)}>
          <Select
            value={to}
            onChange={({ target }) => change.step((doc) => setExit(doc, vertex.id, exit, target.value))}
          >
            <option value="">{t('fields.nowhere')}</option>
            {chart.vertices
              .filter((own) => own.id === to || mayFollow(own))
              .map(({ id }) => (
                <option key={id} value={id}>
                  {id === vertex.id ? t('fields.itself') : names.get(id)}
                </option>
              ))}
          </Select>
        </Field>
      ))}
      {vertex.kind === 'condition' && (
        <Button
          size="sm"
          className={styles.swap}
          onClick={() =>
            change.step((doc) => {
              setExit(doc, vertex.id, 'one', vertex.zero);
              setExit(doc, vertex.id, 'zero', vertex.one);
            })
          }
        >
          {t('fields.swap')}
        </Button>
      )}
    </>
  );
}
