import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { ReadableStream } from 'node:stream/web';
import { ENGINE_HEADERS } from '../source/engines.ts';
import type { Address } from '../source/network.ts';
import { readBody, send } from '../source/protocol.ts';
import { SourceError } from '../source/source.ts';
import { isReadOnly } from '../source/syntax.ts';

const PARAMETERS = ['query', 'default-graph-uri', 'named-graph-uri'];
const HEADERS = [
  'content-type',
  'date',
  'retry-after',
  'x-sparql-maxrows',
  'x-sql-state',
  'x-sql-message',
  ...ENGINE_HEADERS,
];
const MAX_QUERY = 10_000_000;

/** A request that is turned away, with the status that says why. */
export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** Passes a SELECT or ASK query to the one endpoint. Of the rest, only credentials typed in the page may go too. */
export async function relay(endpoint: Address, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const asked = await parametersOf(request);
  const [query, ...more] = asked.getAll('query');
  if (asked.has('update') || query === undefined || more.length > 0 || !isReadOnly(query)) {
    throw new Refusal(400, 'Only one SELECT or ASK query at a time is relayed, and never an update.');
  }
  const parameters = new URLSearchParams([...asked].filter(([name]) => PARAMETERS.includes(name)));
  const address = { url: endpoint.url, authorization: endpoint.authorization ?? request.headers.authorization };
  const controller = new AbortController();
  const { signal } = controller;
  response.on('close', () => controller.abort());
  const reply = await send(address, parameters, { signal, follow: false }).catch((error) => {
    throw error instanceof SourceError ? new Refusal(502, error.message) : error;
  });
  response.writeHead(reply.status, Object.fromEntries([...reply.headers].filter(([name]) => HEADERS.includes(name))));
  // A reply that breaks off breaks this one off too, so that the page does not take it for whole.
  if (reply.ok && reply.body) await pipeline(Readable.fromWeb(reply.body as ReadableStream), response);
  else response.end((await readBody(reply, address, signal)).body);
}

async function parametersOf(request: IncomingMessage): Promise<URLSearchParams> {
  const parameters = new URLSearchParams(request.url?.replace(/^[^?]*/, ''));
  if (request.method === 'GET') return parameters;
  if (request.method !== 'POST') throw new Refusal(405, 'Send the query by GET or POST.');
  const type = request.headers['content-type']?.split(';')[0]?.trim().toLowerCase();
  if (type === 'application/sparql-query')
    return new URLSearchParams([...parameters, ['query', await bodyOf(request)]]);
  if (type !== 'application/x-www-form-urlencoded') throw new Refusal(415, 'Send the query as a form.');
  return new URLSearchParams([...parameters, ...new URLSearchParams(await bodyOf(request))]);
}

async function bodyOf(request: IncomingMessage): Promise<string> {
  let body = '';
  // Read to the end, or the sender would see a broken connection and not the reason.
  for await (const part of request.setEncoding('utf8')) if (body.length <= MAX_QUERY) body += part;
  if (body.length > MAX_QUERY) throw new Refusal(413, `The query is longer than ${MAX_QUERY / 1e6} MB.`);
  return body;
}
