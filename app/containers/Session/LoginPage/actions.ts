import type { Failure } from 'api/failure';
import { FORM_FAILED, FORM_FINISHED, OPEN_FORM, SUBMIT_FORM } from './constants';
import type modes from './modes';

export type Mode = keyof typeof modes;

export const openForm = (mode: Mode) => ({ type: OPEN_FORM, mode }) as const;

export const submitForm = (credentials: Record<string, unknown>) =>
  ({ type: SUBMIT_FORM, credentials }) as const;

export const formFailed = (failure: Failure) => ({ type: FORM_FAILED, failure }) as const;

export const formFinished = () => ({ type: FORM_FINISHED }) as const;
