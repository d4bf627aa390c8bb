/** Every error that the app survives ends here. Send it to your monitoring service from this file. */
export default function reportError(error: unknown, context = '') {
  console.error(error, context);
}
