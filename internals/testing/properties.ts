import fc from 'fast-check';

// The same cases on every run, so that a failure can always be repeated.
fc.configureGlobal({ seed: 20_260_101, numRuns: 200 });

export default fc;
