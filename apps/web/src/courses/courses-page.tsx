'use client';

import { useMutation, useQuery } from '@apollo/client/react';
import { GraduationCap, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useViewer } from '../account/viewer.tsx';
import { MoreButton } from '../api/more-button.tsx';
import { Pending } from '../api/pending.tsx';
import { Page, Section } from '../shell/page.tsx';
import { Badge } from '../ui/badge.tsx';
import { Button } from '../ui/button.tsx';
import { Card, CardLink } from '../ui/card.tsx';
import { EmptyState } from '../ui/empty-state.tsx';
import layout from '../ui/layout.module.css';
import { NameDialog } from '../ui/name-dialog.tsx';
import { useDialogs } from '../ui/use-dialogs.ts';
import { COURSES, CREATE_COURSE, JOIN_COURSE } from './operations.ts';

export function CoursesPage() {
  const t = useTranslations('courses');
  const all = useTranslations();
  const router = useRouter();
  const teaches = useViewer().role !== 'STUDENT';
  const query = useQuery(COURSES, { fetchPolicy: 'cache-and-network', nextFetchPolicy: 'cache-first' });
  const [create] = useMutation(CREATE_COURSE, {
    onCompleted: (data) => router.push(`/courses/${data.createCourse.id}`),
  });
  const [join] = useMutation(JOIN_COURSE, {
    onCompleted: (data) => router.push(`/courses/${data.joinCourse.id}`),
  });
  const { show, stateOf } = useDialogs<'create' | 'join'>();
  const courses = query.data?.courses;
  const actions = (
    <>
      <Button variant={teaches ? 'secondary' : 'primary'} onClick={() => show('join')}>
        {t('join')}
      </Button>
      {teaches && (
        <Button variant="primary" icon={Plus} onClick={() => show('create')}>
          {t('create')}
        </Button>
      )}
    </>
  );
  return (
    <Page>
      <Section main title={t('title')} actions={actions}>
        {!courses ? (
          <Pending query={query} />
        ) : courses.nodes.length ? (
          <div className={layout.cards}>
            {courses.nodes.map(({ id, name, role, assignments }) => (
              <Card key={id}>
                <h2 className={layout.grow}>
                  <CardLink href={`/courses/${id}`}>{name}</CardLink>
                </h2>
                <div className={layout.row}>
                  <span className={`${layout.muted} ${layout.grow}`}>
                    {t('assignmentCount', { count: assignments.length })}
                  </span>
                  <Badge tone={role === 'INSTRUCTOR' ? 'accent' : 'neutral'}>
                    {all(`account.roles.${role}`)}
                  </Badge>
                </div>
              </Card>
            ))}
          </div>
        ) : (
          <Card>
            <EmptyState icon={GraduationCap} title={t('empty')}>
              {t(teaches ? 'emptyInstructor' : 'emptyStudent')}
            </EmptyState>
          </Card>
        )}
        {courses && <MoreButton page={courses.pageInfo} query={query} />}
      </Section>
      <NameDialog
        {...stateOf('create')}
        title={t('create')}
        label={t('name')}
        placeholder={t('placeholder')}
        submitLabel={all('common.create')}
        onSubmit={(name) => create({ variables: { name } })}
      />
      <NameDialog
        {...stateOf('join')}
        title={t('join')}
        label={t('code')}
        hint={t('codeHint')}
        submitLabel={t('joinSubmit')}
        onSubmit={(code) => join({ variables: { code } })}
      />
    </Page>
  );
}
