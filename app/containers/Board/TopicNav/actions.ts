import type { Failure } from 'api/failure';
import type { Topic } from 'shared/board/types';
import { LOAD_TOPICS, SELECT_TOPIC, TOPICS_FAILED, TOPICS_LOADED } from './constants';

export const loadTopics = () => ({ type: LOAD_TOPICS }) as const;

export const chooseTopic = (slug: string) => ({ type: SELECT_TOPIC, slug }) as const;

export const topicsLoaded = (topics: Topic[]) => ({ type: TOPICS_LOADED, topics }) as const;

export const topicsFailed = (failure: Failure) => ({ type: TOPICS_FAILED, failure }) as const;
