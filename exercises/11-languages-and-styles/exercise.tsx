import styles from './exercise.module.css';

// 1. Make the text a message: "1 person follows", "1,200 people follow".
export function Followers({ count }: { count: number }) {
  return <span className={styles.followers}>{count} people follow</span>;
}

/** Takes the place of app/translations/de.json. */
export const german = {
  // 2. Translate it, under the message's id: "1 Person folgt", "1.200 Personen folgen".
};
