import type { Address } from './network.ts';
import { readBody, send } from './protocol.ts';
import { isBusy, type Reply } from './reply.ts';
import { SourceError, timeoutError } from './source.ts';

const RETRIES = 3;
/** In milliseconds: the first wait where a busy server names none, and the longest that is worth sitting through. */
const FIRST_WAIT = 1000;
const LONGEST_WAIT = 60_000;

/** Talks to one endpoint: each request has a time limit, and all hold back while the server asks them to. */
export class Client {
  #address: Address;
  readonly #timeLimit: number;
  #quietUntil = 0;

  constructor(address: Address, timeLimit: number) {
    this.#address = address;
    this.#timeLimit = Math.min(timeLimit, 2 ** 31 - 1);
  }

  async request(parameters: URLSearchParams, signal?: AbortSignal): Promise<Reply> {
    for (let retries = 0; ; retries++) {
      await this.#holdBack(signal);
      const reply = await this.#attempt(parameters, signal);
      if (!isBusy(reply)) return reply;
      this.#quietUntil = Math.max(this.#quietUntil, Date.now() + (askedWait(reply) ?? FIRST_WAIT * 2 ** retries));
      if (retries === RETRIES) throw this.#busyError();
    }
  }

  async #holdBack(signal?: AbortSignal): Promise<void> {
    signal?.throwIfAborted();
    while (this.#quietUntil > Date.now()) {
      const wait = this.#quietUntil - Date.now();
      if (wait > Math.min(this.#timeLimit, LONGEST_WAIT)) throw this.#busyError();
      await pause(wait, signal);
    }
  }

  #busyError(): SourceError {
    const seconds = Math.max(1, Math.ceil((this.#quietUntil - Date.now()) / 1000));
    return new SourceError('busy', `The endpoint is busy. Try again in ${seconds} s.`);
  }

  async #attempt(parameters: URLSearchParams, outer?: AbortSignal): Promise<Reply> {
    outer?.throwIfAborted();
    const controller = new AbortController();
    const { signal } = controller;
    const abort = (): void => controller.abort(outer?.reason);
    const timer = setTimeout(() => controller.abort(timeoutError(this.#timeLimit)), this.#timeLimit);
    outer?.addEventListener('abort', abort);
    try {
      const response = await send(this.#address, parameters, { signal, follow: true });
      const { url, status, headers } = response;
      const { body, broken } = await readBody(response, this.#address, signal);
      if (response.redirected && /sparql-results/.test(headers.get('content-type') ?? '')) this.#move(new URL(url));
      return { url, status, headers, broken, body };
    } finally {
      clearTimeout(timer);
      outer?.removeEventListener('abort', abort);
    }
  }

  /** A redirected POST would lose its query, so later requests go straight to where the endpoint has moved. */
  #move(url: URL): void {
    if (!url.searchParams.has('query')) return;
    url.search = this.#address.url.search;
    this.#address = { url };
  }
}

/** In milliseconds. A page may not see Retry-After, but some servers say the same in words. */
function askedWait({ headers, body }: Reply): number | undefined {
  const asked = headers.get('retry-after') ?? /retry in (\d+) seconds/i.exec(body)?.[1] ?? '';
  const now = Date.parse(headers.get('date') ?? '') || Date.now();
  const wait = /^\d+(\.\d+)?$/.test(asked) ? Number(asked) * 1000 : Date.parse(asked) - now;
  return Number.isNaN(wait) ? undefined : wait;
}

function pause(milliseconds: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const abort = (): void => {
      clearTimeout(timer);
      reject(signal?.reason);
    };
    const timer = setTimeout(() => {
      signal?.removeEventListener('abort', abort);
      resolve();
    }, milliseconds);
    signal?.addEventListener('abort', abort, { once: true });
  });
}
