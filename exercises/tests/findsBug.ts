/**
 * For the exercises in which the reader writes a test. Only an expectation that fails, or an
 * element that is missing, counts as a bug found. Any other error is a mistake in the test itself.
 */
export async function findsBug(runTest) {
  try {
    await runTest();
    return false;
  } catch (error) {
    if (error.matcherResult || error.name === 'TestingLibraryElementError') return true;
    throw error;
  }
}
