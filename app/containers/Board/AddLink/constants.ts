export const KEY = 'drafts';

export const OPEN_FORM = 'drafts/OPEN_FORM';
export const CLOSE_FORM = 'drafts/CLOSE_FORM';
export const CHANGE_DRAFT = 'drafts/CHANGE_DRAFT';
export const SUBMIT_DRAFT = 'drafts/SUBMIT_DRAFT';
export const SAVE_STARTED = 'drafts/SAVE_STARTED';
export const SAVE_FAILED = 'drafts/SAVE_FAILED';
export const LINK_SAVED = 'drafts/LINK_SAVED';
