/** What `action` prints with `console.warn`, which is kept off the test's own output. */
export function warningsOf(action: () => unknown): string[] {
  const printed: string[] = [];
  const { warn } = console;
  console.warn = (message) => printed.push(message);
  try {
    action();
  } finally {
    console.warn = warn;
  }
  return printed;
}
