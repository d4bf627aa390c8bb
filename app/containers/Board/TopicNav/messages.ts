import { defineMessages } from 'react-intl';

export default defineMessages({
  topics: { id: 'app.TopicNav.topics', defaultMessage: 'Topics' },
});
