export const KEY = 'topics';

export const LOAD_TOPICS = 'topics/LOAD_TOPICS';
export const SELECT_TOPIC = 'topics/SELECT_TOPIC';
export const TOPICS_LOADED = 'topics/TOPICS_LOADED';
export const TOPICS_FAILED = 'topics/TOPICS_FAILED';
