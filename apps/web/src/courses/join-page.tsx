'use client';

import { useMutation } from '@apollo/client/react';
import { useTranslations } from 'next-intl';
import { useParams, useRouter } from 'next/navigation';
import { SoloPage } from '../shell/page.tsx';
import { Button } from '../ui/button.tsx';
import { Field, Input } from '../ui/field.tsx';
import { Form, textOf } from '../ui/form.tsx';
import { JOIN_COURSE } from './operations.ts';

export function JoinPage() {
  const t = useTranslations('courses');
  const router = useRouter();
  const { code } = useParams<{ code: string }>();
  const [join] = useMutation(JOIN_COURSE, {
    onCompleted: (data) => router.replace(`/courses/${data.joinCourse.id}`),
  });
  return (
    <SoloPage title={t('join')}>
      <Form
        onSubmit={(data) => join({ variables: { code: textOf(data, 'code') } })}
        actions={(busy) => (
          <Button type="submit" variant="primary" size="lg" busy={busy}>
            {t('joinSubmit')}
          </Button>
        )}
      >
        <Field label={t('code')}>
          <Input name="code" required defaultValue={code} />
        </Field>
      </Form>
    </SoloPage>
  );
}
