// The first module of a bundle. Through it, loadBundle.ts learns which of the others threw.
Object.assign(globalThis, { webpackModules: require.cache });
