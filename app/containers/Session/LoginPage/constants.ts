export const KEY = 'login';

export const OPEN_FORM = 'login/OPEN_FORM';
export const SUBMIT_FORM = 'login/SUBMIT_FORM';
export const FORM_FAILED = 'login/FORM_FAILED';
export const FORM_FINISHED = 'login/FORM_FINISHED';
