export { cleanEmail, isEmail } from '../email';
