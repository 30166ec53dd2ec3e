/**
 * Lets the browser paint and hear the user before some work starts, and again before its result is drawn,
 * so that a step never holds the page for long. Work that has become stale by then is not started.
 */
export async function yielding<T>(signal: AbortSignal, work: () => Promise<T>): Promise<T> {
  await nextTask();
  signal.throwIfAborted();
  const result = await work();
  await nextTask();
  return result;
}

/** A timer would be held back in a hidden tab. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(undefined);
  });
}
