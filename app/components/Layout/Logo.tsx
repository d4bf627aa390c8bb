import brand from 'brand';
import { BASE_PATH } from 'utils/settings';
import styles from './styles.module.css';

/** An SVG can answer `#light` with other colours for a dark bar, as `public/logo.svg` does. */
export default function Logo({ isLight }: { isLight: boolean }) {
  return (
    <img
      className={styles.logo}
      data-tone={isLight ? 'light' : 'dark'}
      src={BASE_PATH + brand.logo + (isLight ? '#light' : '')}
      alt=""
    />
  );
}
