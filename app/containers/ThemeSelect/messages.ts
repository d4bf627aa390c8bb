import { defineMessages } from 'react-intl';

export default defineMessages({
  label: { id: 'app.ThemeSelect.label', defaultMessage: 'Theme' },
  system: { id: 'app.ThemeSelect.system', defaultMessage: 'System' },
  light: { id: 'app.ThemeSelect.light', defaultMessage: 'Light' },
  dark: { id: 'app.ThemeSelect.dark', defaultMessage: 'Dark' },
});
