import { useQuery, useSubscription } from '@apollo/client/react';
import { useParams } from 'next/navigation';
import { useCourseRefresh } from '../dashboard/use-course-refresh.ts';
import { COURSE, COURSE_CHANGED } from './operations.ts';

/** The course that the address names, kept current. */
export function useCourse() {
  const variables = { id: useParams<{ courseId: string }>().courseId };
  const query = useQuery(COURSE, {
    variables,
    fetchPolicy: 'cache-and-network',
    nextFetchPolicy: 'cache-first',
  });
  const course = query.data?.course;
  const teaches = course?.role === 'INSTRUCTOR';
  useCourseRefresh(teaches ? course.id : undefined, () => query.refetch(), course?.assignments.length);
  // A subscription fails when access has ended, which the query then shows.
  useSubscription(COURSE_CHANGED, {
    variables,
    skip: !course || teaches,
    onError: () => void query.refetch().catch(() => {}),
  });
  return { course, query };
}
