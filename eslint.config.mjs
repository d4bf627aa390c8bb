import { restrictApp } from '@bedplate/toolchain/importRules.mjs'; // @example
import preset from '@bedplate/toolchain/presets/eslint.mjs';
import maintenance from './maintenance/eslint.mjs'; // @maintenance

// @example-start
const EXAMPLES = 'Board FeaturesPage HomePage HowItWorks VersionNumber'.split(' ');
const APP_ROOT = 'App ErrorBoundary LanguageProvider Nav NotFoundPage Session'.split(' ');

const examplesStandAlone = EXAMPLES.map((example) => {
  const others = [...APP_ROOT, ...EXAMPLES].filter((name) => name !== example);
  return {
    target: `app/{app.tsx,configureStore.ts,Providers.tsx,routes.ts,containers/{${others.join()}}/**}`,
    from: `app/containers/${example}`,
    message: 'An example must be free to go, so only app/features.ts names it.',
  };
});
// @example-end

export default [
  ...preset,
  ...maintenance, // @maintenance
  restrictApp(examplesStandAlone), // @example
  // Your own rules go here.
];
