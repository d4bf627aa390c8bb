import { useEffect, useRef } from 'react';
import { FormattedMessage } from 'react-intl';
import Button from 'components/Button';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import BoardFailure from '../BoardFailure';
import { loadLinks } from './actions';
import messages from './messages';
import { selectListing } from './selectors';
import styles from './styles.module.css';

export default function Paging({ slug }: { slug: string }) {
  const dispatch = useAppDispatch();
  const { request, before, next } = useAppSelector((state) => selectListing(state, slug));
  const isLoading = request.status === 'loading';

  // The button goes with the last page, and the focus must not go with it.
  const end = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (before !== null && document.activeElement === document.body) {
      end.current?.focus({ preventScroll: true });
    }
  }, [before, request]);

  return (
    <div ref={end} tabIndex={-1} className={styles.paging}>
      {request.status === 'failed' ? (
        <BoardFailure failure={request.failure} onRetry={() => dispatch(loadLinks(slug, before))} />
      ) : (
        next !== null && (
          <Button
            aria-disabled={isLoading}
            onClick={isLoading ? undefined : () => dispatch(loadLinks(slug, next))}
          >
            <FormattedMessage {...messages.more} />
          </Button>
        )
      )}
    </div>
  );
}
