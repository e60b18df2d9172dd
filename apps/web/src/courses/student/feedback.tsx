import { useViewer } from '../../account/viewer.tsx';
import type { AssignmentCardFragment } from '../../generated/graphql.ts';
import styles from './student.module.css';

/** The last that others have said of the latest submission. */
export function Feedback({ assignment, most }: { assignment: AssignmentCardFragment; most: number }) {
  const viewer = useViewer();
  const comments = assignment.mySubmission?.comments.filter(({ author }) => author.id !== viewer.id);
  return comments?.slice(-most).map(({ id, author, body }) => (
    <p key={id} className={styles.remark}>
      <b>{author.name}:</b> {body}
    </p>
  ));
}
