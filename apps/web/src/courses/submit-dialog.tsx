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
import { Notice } from '../ui/notice.tsx';
import { SubmitTerms, WorkSummary } from './submit-summary.tsx';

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
          worksheet {
            __typename
          }
          myTerms {
            dueAt
            attemptsLeft
            open
          }
          mySubmission {
            id
          }
        }
      }
    }
    project(id: $projectId) {
      id
      work {
        ...WorkToSubmit
      }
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

  const sendButton = (ready: boolean) => (busy: boolean) => (
    <DialogActions>
      <Button type="submit" variant="primary" busy={busy} disabled={!ready}>
        {t('submit.send')}
      </Button>
    </DialogActions>
  );
  const { work } = query.data.project;
  if (work) {
    return (
      <Form
        onSubmit={() => submit({ variables: { projectId, assignmentId: work.assignment.id } })}
        actions={sendButton(work.terms.open)}
      >
        <WorkSummary work={work} />
      </Form>
    );
  }

  const courses = query.data.courses.nodes
    .map((course) => ({ ...course, assignments: course.assignments.filter(({ worksheet }) => !worksheet) }))
    .filter(({ role, assignments }) => role === 'STUDENT' && assignments.length);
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
      actions={sendButton(Boolean(assignment?.myTerms?.open))}
    >
      <Field label={t('submit.assignment')}>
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
      {assignment?.myTerms && (
        <SubmitTerms terms={assignment.myTerms} again={Boolean(assignment.mySubmission)} />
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
