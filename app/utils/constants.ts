export { DAEMON, ONCE_TILL_UNMOUNT, RESTART_ON_REMOUNT } from 'store/sagaRegistry';
