import { useMutation } from '@apollo/client/react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import type { AssignmentEditorQuery } from '../../generated/graphql.ts';
import { Button, ButtonLink } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { Field, Input, Select, Textarea } from '../../ui/field.tsx';
import { Form } from '../../ui/form.tsx';
import layout from '../../ui/layout.module.css';
import { CREATE_ASSIGNMENT, UPDATE_ASSIGNMENT } from '../operations.ts';
import { assignmentPath } from '../paths.ts';
import { Audit } from './audit.tsx';
import { CircuitFields } from './circuit-fields.tsx';
import { bind, defaultsOf, draftOf, inputOf, sourceOf, type Draft } from './draft.ts';
import styles from './editor.module.css';
import { RubricFields } from './rubric-fields.tsx';
import { SourceFields } from './source-fields.tsx';
import { HelpFields, TermsFields } from './terms-fields.tsx';

function Part({
  name,
  children,
}: {
  name: 'task' | 'variants' | 'rubric' | 'terms' | 'help';
  children: ReactNode;
}) {
  const t = useTranslations('assignment.parts');
  return (
    <section className={styles.part}>
      <div className={layout.tight}>
        <h2>{t(`${name}.title`)}</h2>
        <p className={layout.muted}>{t(`${name}.text`)}</p>
      </div>
      <Card>
        <div className={layout.stack}>{children}</div>
      </Card>
    </section>
  );
}

export function AssignmentForm({
  courseId,
  templates,
  variantBanks,
  assignment,
}: AssignmentEditorQuery & { courseId: string }) {
  const t = useTranslations('assignment');
  const all = useTranslations();
  const router = useRouter();
  const [draft, setDraft] = useState(() => draftOf(templates, assignment));
  const [create] = useMutation(CREATE_ASSIGNMENT);
  const [update] = useMutation(UPDATE_ASSIGNMENT);
  const [saved, setSaved] = useState(false);
  const props = { draft, change: (part: Partial<Draft>) => setDraft((last) => ({ ...last, ...part })) };
  const templateOf = (chosen: string) => templates.find(({ id }) => id === chosen);
  const template = templateOf(draft.template);

  async function save() {
    if (template && !sourceOf(draft)) throw new Error(t(`source.needs.${draft.source}`));
    const input = inputOf(draft);
    const { id } = assignment
      ? (await update({ variables: { id: assignment.id, input } })).data!.updateAssignment
      : (await create({ variables: { courseId, input } })).data!.createAssignment;
    setSaved(true);
    router.push(assignmentPath(courseId, id));
  }

  return (
    <Form
      onSubmit={save}
      actions={(busy) => (
        <div className={styles.actions}>
          <p className={`${layout.muted} ${layout.grow}`}>{assignment?.worksheet && t('keeps')}</p>
          <ButtonLink href={`/courses/${courseId}`}>{all('common.cancel')}</ButtonLink>
          <Button type="submit" variant="primary" busy={busy || saved}>
            {all(assignment ? 'common.save' : 'common.create')}
          </Button>
        </div>
      )}
    >
      <Part name="task">
        <div className={styles.fields}>
          <Field label={all('courses.assignment.title')}>
            <Input required autoComplete="off" {...bind(props, 'title')} />
          </Field>
          <Field label={t('template')} hint={t('templateHint')}>
            <Select
              value={draft.template}
              onChange={({ target }) => props.change(defaultsOf(templateOf(target.value)))}
            >
              {templates.map(({ id, title }) => (
                <option key={id} value={id}>
                  {title}
                </option>
              ))}
              <option value="">{all('courses.assignment.freeForm')}</option>
            </Select>
          </Field>
        </div>
        <Field label={all('courses.assignment.description')}>
          <Textarea {...bind(props, 'description')} />
        </Field>
        <CircuitFields {...props} />
      </Part>
      {template && (
        <Part name="variants">
          <SourceFields
            {...props}
            courseId={courseId}
            banks={variantBanks.filter(({ id }) => template.banks.includes(id))}
          />
          <Audit courseId={courseId} template={template.id} source={sourceOf(draft)} />
        </Part>
      )}
      {template && (
        <Part name="rubric">
          <RubricFields {...props} template={template} />
        </Part>
      )}
      <Part name="terms">
        <TermsFields {...props} />
      </Part>
      {template && (
        <Part name="help">
          <HelpFields {...props} />
        </Part>
      )}
    </Form>
  );
}
