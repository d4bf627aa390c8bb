import { useCallback, useEffect, useId, useRef, type ReactNode } from 'react';
import { useIntl } from 'react-intl';
import Drawer from 'components/Drawer';
import IconButton from 'components/IconButton';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import { useInjectReducer } from 'utils/injectReducer';
import { useInjectSaga } from 'utils/injectSaga';
import { toggleNav } from './actions';
import { KEY } from './constants';
import messages from './messages';
import reducer from './reducer';
import saga from './saga';
import { selectNavIsOpen } from './selectors';

/** The Menu button and its drawer. What the drawer lists is the caller's business. */
export default function Nav({ children }: { children: (close: () => void) => ReactNode }) {
  useInjectReducer({ key: KEY, reducer });
  useInjectSaga({ key: KEY, saga });
  const { formatMessage } = useIntl();
  const dispatch = useAppDispatch();
  const isOpen = useAppSelector(selectNavIsOpen);
  const drawerId = useId();
  const button = useRef<HTMLButtonElement>(null);

  const toggle = useCallback(() => dispatch(toggleNav()), [dispatch]);

  // Focus must not vanish with the drawer. After a navigation, the new page then takes it.
  const wasOpen = useRef(isOpen);
  useEffect(() => {
    if (wasOpen.current && !isOpen) button.current?.focus();
    wasOpen.current = isOpen;
  }, [isOpen]);

  return (
    <>
      <IconButton
        ref={button}
        icon={isOpen ? 'close' : 'menu'}
        label={formatMessage(messages.menu)}
        aria-expanded={isOpen}
        aria-controls={drawerId}
        onClick={toggle}
      />
      <Drawer id={drawerId} label={formatMessage(messages.nav)} isOpen={isOpen} onClose={toggle}>
        {isOpen && children(toggle)}
      </Drawer>
    </>
  );
}
