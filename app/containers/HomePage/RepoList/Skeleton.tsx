import styles from './styles.module.css';

/** Holds the list's place while it loads. */
export default function Skeleton() {
  return (
    <div className={styles.list} aria-hidden>
      {[1, 2, 3].map((key) => (
        <div key={key} className={styles.placeholder} />
      ))}
    </div>
  );
}
