import { useState } from 'react';
import styles from './styles.module.css';

/** Shows the initial if the picture is missing or fails. It has no text, as the name is beside it. */
export default function Avatar({ name, url }: { name: string; url?: string | null }) {
  const [failedUrl, setFailedUrl] = useState<string>();

  return (
    <span className={styles.avatar} data-initial={name[0]}>
      {url && url !== failedUrl && (
        <img
          key={url}
          src={url}
          alt=""
          referrerPolicy="no-referrer"
          onError={() => setFailedUrl(url)}
        />
      )}
    </span>
  );
}
