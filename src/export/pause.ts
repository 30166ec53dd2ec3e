/** Lets a page paint and hear a click on Cancel. A timer would crawl in a hidden tab. */
export async function pause(signal: AbortSignal | undefined): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(undefined);
  });
  port1.close();
  signal?.throwIfAborted();
}
