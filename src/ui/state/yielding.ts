import { pause } from '../../export/pause.ts';

/**
 * Lets the browser paint and hear the user before some work starts, and again before its result is drawn,
 * so that a step never holds the page for long. Work that has become stale by then is not started.
 */
export async function yielding<T>(signal: AbortSignal, work: () => Promise<T>): Promise<T> {
  await pause(signal);
  const result = await work();
  await pause(signal);
  return result;
}
