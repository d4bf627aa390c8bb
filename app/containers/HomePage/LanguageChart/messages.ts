import { defineMessages } from 'react-intl';

export default defineMessages({
  label: { id: 'app.LanguageChart.label', defaultMessage: 'What the code is written in' },
  others: { id: 'app.LanguageChart.others', defaultMessage: 'Others' },
});
