import { type Address, page, unreachable } from './network.ts';
import { SourceError } from './source.ts';

const ACCEPT = 'application/sparql-results+json, application/sparql-results+xml;q=0.9, */*;q=0.1';
/** Wikidata turns away clients that do not name themselves. */
const USER_AGENT = 'Querent/0.1 (guided SPARQL query builder; Node.js)';
/** The longest address that every server and proxy takes. */
const MAX_GET = 2000;
/** Statuses by which a server asks for POST. */
const POST_INSTEAD = [405, 414, 431];
const MAX_REPLY = 400_000_000;

export interface Sending {
  readonly signal: AbortSignal;
  /** Whether a redirect may be followed. It never is with credentials. */
  readonly follow: boolean;
}

/** Sends a query by GET, or by form POST when it is long. Without credentials, neither needs a CORS preflight. */
export async function send(address: Address, parameters: URLSearchParams, sending: Sending): Promise<Response> {
  const url = new URL(address.url);
  url.search = [url.search.slice(1), parameters].filter(Boolean).join('&');
  if (url.href.length <= MAX_GET) {
    const response = await request({ ...address, url }, undefined, sending);
    if (!POST_INSTEAD.includes(response.status)) return response;
    await response.body?.cancel();
  }
  return request(address, parameters, sending);
}

async function request(
  { url, authorization }: Address,
  body: URLSearchParams | undefined,
  sending: Sending,
): Promise<Response> {
  const { signal } = sending;
  const headers = new Headers({ accept: ACCEPT });
  if (!page()) headers.set('user-agent', USER_AGENT);
  if (authorization) headers.set('authorization', authorization);
  const redirect = sending.follow && !authorization ? 'follow' : 'manual';
  const response = await fetch(url, { method: body ? 'POST' : 'GET', body, headers, signal, redirect }).catch(
    (error) => {
      signal.throwIfAborted();
      throw unreachable(
        url,
        error,
        `Run "querent serve --endpoint ${url.origin}${url.pathname}", which relays queries to it.`,
      );
    },
  );
  const location = response.status >= 300 && response.status < 400 ? response.headers.get('location') : null;
  if (location === null && response.type !== 'opaqueredirect') return response;
  await response.body?.cancel();
  const target = location !== null && URL.canParse(location, url) ? new URL(location, url) : undefined;
  throw new SourceError(
    'refused',
    `The endpoint redirects to ${target ? target.origin + target.pathname : 'another address'}. ` +
      `${authorization ? 'Credentials' : 'Queries'} go only to the address that you gave: if you trust the new one, give that.`,
  );
}

/** A body's text, or what came of it before the connection broke. */
export async function readBody(
  response: Response,
  { authorization }: Address,
  signal: AbortSignal,
): Promise<{ body: string; broken: boolean }> {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let body = '';
  try {
    for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
      body += part.value;
      if (body.length > MAX_REPLY) break;
    }
  } catch {
    signal.throwIfAborted();
    return { body, broken: true };
  }
  // An error page may repeat the request's headers.
  const secret = response.ok ? undefined : authorization?.split(' ')[1];
  if (body.length <= MAX_REPLY) return { body: secret ? body.replaceAll(secret, '…') : body, broken: false };
  await reader?.cancel();
  throw new SourceError(
    'refused',
    `The answer is larger than ${MAX_REPLY / 1e6} MB. Narrow the query, or add a limit.`,
  );
}
