'use client';

import { useMutation, useQuery } from '@apollo/client/react';
import { GraduationCap } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { Pending } from '../api/pending.tsx';
import { graphql } from '../generated/gql.ts';
import { Button, ButtonLink } from '../ui/button.tsx';
import { Dialog, DialogActions, type OpenState } from '../ui/dialog.tsx';
import { EmptyState } from '../ui/empty-state.tsx';
import { Field, Select } from '../ui/field.tsx';
import { Form } from '../ui/form.tsx';
import { Moment } from '../ui/moment.tsx';
import { Notice } from '../ui/notice.tsx';

const CHOICES = graphql(`
  query SubmitChoices($projectId: ID!) {
    courses(first: 100) {
      nodes {
        id
        name
        role
        assignments {
          id
          title
          dueAt
          mySubmission {
            id
          }
        }
      }
    }
    project(id: $projectId) {
      id
      documents {
        id
        title
        latestSynthesis {
          id
          current
          status
        }
      }
    }
  }
`);

const SUBMIT = graphql(`
  mutation Submit($assignmentId: ID!, $projectId: ID!) {
    submit(assignmentId: $assignmentId, projectId: $projectId) {
      id
      attempt
      authors {
        id
        name
      }
    }
  }
`);

function Submitting({ projectId }: { projectId: string }) {
  const t = useTranslations('courses');
  const query = useQuery(CHOICES, { variables: { projectId }, fetchPolicy: 'no-cache' });
  const [submit, { data }] = useMutation(SUBMIT);
  const [chosen, choose] = useState('');
  if (data) {
    const { id, attempt, authors } = data.submit;
    return (
      <>
        <Notice tone="success">
          {t('submit.done', { attempt, names: authors.map(({ name }) => name).join(', ') })}
        </Notice>
        <DialogActions>
          <ButtonLink href={`/submissions/${id}`} autoFocus>
            {t('assignment.openWork')}
          </ButtonLink>
        </DialogActions>
      </>
    );
  }
  if (!query.data?.project) return <Pending query={query} />;

  const courses = query.data.courses.nodes.filter(
    ({ role, assignments }) => role === 'STUDENT' && assignments.length,
  );
  const assignments = courses.flatMap((course) => course.assignments);
  if (!assignments.length) {
    return (
      <EmptyState
        icon={GraduationCap}
        title={t('submit.none')}
        action={<ButtonLink href="/courses">{t('title')}</ButtonLink>}
      >
        {t('submit.noneText')}
      </EmptyState>
    );
  }

  const assignment = assignments.length === 1 ? assignments[0] : assignments.find(({ id }) => id === chosen);
  const unfinished = query.data.project.documents.filter(
    ({ latestSynthesis: last }) => !last?.current || last.status !== 'DONE',
  );
  return (
    <Form
      onSubmit={() => submit({ variables: { projectId, assignmentId: assignment!.id } })}
      actions={(busy) => (
        <DialogActions>
          <Button type="submit" variant="primary" busy={busy} disabled={!assignment}>
            {t('submit.send')}
          </Button>
        </DialogActions>
      )}
    >
      <Field
        label={t('submit.assignment')}
        hint={
          assignment?.dueAt && (
            <>
              {t('assignment.due')} <Moment at={assignment.dueAt} />
            </>
          )
        }
      >
        <Select value={assignment?.id ?? ''} onChange={({ target }) => choose(target.value)}>
          {!assignment && <option value="">{t('submit.choose')}</option>}
          {courses.map((course) => (
            <optgroup key={course.id} label={course.name}>
              {course.assignments.map(({ id, title }) => (
                <option key={id} value={id}>
                  {title}
                </option>
              ))}
            </optgroup>
          ))}
        </Select>
      </Field>
      {assignment?.mySubmission && <Notice>{t('submit.again')}</Notice>}
      {assignment?.dueAt && new Date(assignment.dueAt) < new Date() && (
        <Notice tone="warning">{t('submit.late')}</Notice>
      )}
      {unfinished.length > 0 && (
        <Notice tone="warning">
          {t('submit.noCircuit', { titles: unfinished.map(({ title }) => title).join(', ') })}
        </Notice>
      )}
    </Form>
  );
}

export function SubmitDialog({ projectId, ...state }: OpenState & { projectId: string }) {
  const t = useTranslations('courses.submit');
  return (
    <Dialog title={t('title')} description={t('text')} {...state}>
      <Submitting projectId={projectId} />
    </Dialog>
  );
}
