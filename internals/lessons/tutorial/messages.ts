import { defineMessages } from 'react-intl';

export default defineMessages({
  title: { id: 'app.Dice.title', defaultMessage: 'Dice' },
  intro: { id: 'app.Dice.intro', defaultMessage: 'Roll as often as you like.' },
  roll: { id: 'app.Dice.roll', defaultMessage: 'Roll' },
  score: {
    id: 'app.Dice.score',
    defaultMessage: '{total} in {count, plural, one {# roll} other {# rolls}}',
  },
});
