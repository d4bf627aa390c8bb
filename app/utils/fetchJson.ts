export { fetchJson as default } from './request';
