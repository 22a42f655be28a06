// What the examples share.

export function variable(name: string): string {
  const value = process.env[name];
  if (!value) {
    throw new Error(`Set ${name}.`);
  }
  return value;
}

/** Ends the program with the venue's own words, if that is what a generated client threw. */
export async function exitIfRefused(error: unknown): Promise<never> {
  if (error instanceof Error && "response" in error && error.response instanceof Response) {
    console.error(`HTTP ${error.response.status}: ${await error.response.text()}`);
    process.exit(1);
  }
  throw error;
}
