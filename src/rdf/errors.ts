/** What the user gave is wrong: a step, a link, a file, a query. The message names the cause. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
