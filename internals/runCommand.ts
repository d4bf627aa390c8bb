/** Ends a failing command with its message, not a stack. Set DEBUG to see the stack too. */
export function runCommand(command: () => void | Promise<void>) {
  new Promise((resolve) => resolve(command())).catch((error: unknown) => {
    console.error(error instanceof Error && !process.env.DEBUG ? error.message : error);
    process.exit(1);
  });
}
