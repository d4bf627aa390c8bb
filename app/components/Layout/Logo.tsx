import styles from './styles.module.css';

/** A nut on its plate. `public/logo.svg` is the same drawing, for the browser's tab. */
export default function Logo({ isLight }: { isLight: boolean }) {
  return (
    <svg
      className={styles.logo}
      data-tone={isLight ? 'light' : 'dark'}
      viewBox="0 0 32 32"
      aria-hidden
    >
      <rect width="32" height="32" rx="7" />
      <path d="M12.5 6h7l3.5 6-3.5 6h-7L9 12zM6 21h20v4H6z" fill="currentColor" />
      <circle cx="16" cy="12" r="2.5" />
    </svg>
  );
}
