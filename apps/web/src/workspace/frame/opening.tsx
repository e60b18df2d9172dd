import { Skeleton } from '../../ui/skeleton.tsx';
import styles from './frame.module.css';

export const Opening = () => (
  <div className={styles.opening}>
    <Skeleton lines={4} />
  </div>
);
