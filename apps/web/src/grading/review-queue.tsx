import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { useEffect } from 'react';
import { submissionOf, useRoster } from '../courses/use-roster.ts';
import type { ReviewFragment } from '../generated/graphql.ts';
import { Button, IconButton } from '../ui/button.tsx';
import layout from '../ui/layout.module.css';

/** Steps through the assignment's submissions in the dashboard's order, a team's only once. */
export function ReviewQueue({ submission }: { submission: ReviewFragment }) {
  const { id, assignment } = submission;
  const [latest] = submission.attempts;
  const t = useTranslations('grading');
  const router = useRouter();
  const { students } = useRoster(assignment.course.id);
  const queue = [...new Set(students.flatMap((student) => submissionOf(student, assignment.id)?.id ?? []))];
  const at = queue.includes(id) ? queue.indexOf(id) : queue.findIndex((other) => other === latest?.id);
  const [previous, next] = [queue[at - 1], queue[at + 1]];

  useEffect(() => {
    // By position, so that the keys work in a Russian layout too.
    function onKey({ code, target, ctrlKey, metaKey, altKey }: KeyboardEvent) {
      const typing =
        target instanceof Element && target.closest('input, textarea, select, [role=dialog], [role=menu]');
      const goal = code === 'KeyJ' ? next : code === 'KeyK' ? previous : undefined;
      if (goal && !typing && !ctrlKey && !metaKey && !altKey) router.push(`/submissions/${goal}`);
    }
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, [previous, next, router]);

  return (
    <>
      {at >= 0 && <span className={layout.muted}>{t('position', { at: at + 1, count: queue.length })}</span>}
      <IconButton
        icon={ChevronLeft}
        variant="secondary"
        label={t('previous')}
        aria-keyshortcuts="K"
        disabled={!previous}
        onClick={() => router.push(`/submissions/${previous}`)}
      />
      <Button
        icon={ChevronRight}
        aria-keyshortcuts="J"
        disabled={!next}
        onClick={() => router.push(`/submissions/${next}`)}
      >
        {t('next')}
      </Button>
    </>
  );
}
