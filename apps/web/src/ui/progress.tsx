import styles from './progress.module.css';

/** `value` runs from 0 to 1. */
export function Progress({ value, label }: { value: number; label: string }) {
  const percent = Math.round(value * 100);
  return (
    <div role="progressbar" aria-label={label} aria-valuenow={percent} className={styles.track}>
      <div className={styles.bar} style={{ width: `${percent}%` }} />
    </div>
  );
}
