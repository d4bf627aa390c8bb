import type { Feature } from 'containers/App/types';
import board from 'containers/Board/feature';
import errorReport from 'containers/ErrorReport/feature';
import featuresPage from 'containers/FeaturesPage/feature';
import homePage from 'containers/HomePage/feature';
import howItWorks from 'containers/HowItWorks/feature';
import localeSelect from 'containers/LocaleSelect/feature';
import session from 'containers/Session/feature';
import themeSelect from 'containers/ThemeSelect/feature';
import updateNotice from 'containers/UpdateNotice/feature';
import versionNumber from 'containers/VersionNumber/feature';

/** Everything that plugs into the app. To remove a feature, delete its folder and its entry. */
export const features: readonly Feature[] = [
  // Routes are matched, and items are shown, in this order.
  homePage,
  featuresPage,
  versionNumber,
  howItWorks,
  session,
  board,
  errorReport,
  localeSelect,
  themeSelect,
  updateNotice,
];
