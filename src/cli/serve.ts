import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import sirv from 'sirv';
import { builtFile } from '../library/built.ts';
import type { FileOrigin, Origin } from '../query/origin.ts';
import { InputError, messageOf } from '../rdf/errors.ts';
import { type Credentials, endpointAddress } from '../source/endpoint.ts';
import { BASE_HEADER, baseOf, fetchFile, type RdfFile } from '../source/file.ts';
import { parseAddress } from '../source/network.ts';
import { readFile } from '../source/node.ts';
import { Refusal, relay } from './relay.ts';

export interface ServeOptions {
  /** 0 for any free one. Without it, the first free one from 4747. */
  readonly port?: number;
  /** Paths or web addresses of files. */
  readonly data?: readonly string[];
  readonly endpoint?: string;
  readonly graphs?: readonly string[];
  readonly credentials?: Credentials;
  /** The folder of the built app. */
  readonly app?: string;
}

export interface Served {
  readonly url: string;
  close(): Promise<void>;
}

type Handler = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

/** The source that the app is to open: what its page is told, and the routes that back it. */
interface Offer {
  readonly notice?: { origin: Origin; relay?: string; files?: readonly Required<FileOrigin>[] };
  readonly routes: ReadonlyMap<string, Handler>;
}

interface OfferedFile extends FileOrigin {
  readonly path: string;
  readonly handler: Handler;
}

const HOST = '127.0.0.1';
const DEFAULT_PORT = 4747;
const PORTS_TRIED = 100;

/** Serves the app on loopback, to this machine's own pages alone. */
export async function serve(options: ServeOptions = {}): Promise<Served> {
  const app = options.app ?? dirname(builtFile('index.html'));
  const { notice, routes } = await offerOf(options);
  const assets = sirv(app, { dev: true, etag: true });
  const route: Handler = async (request, response) => {
    const path = request.url?.split('?')[0] ?? '';
    const handler = routes.get(path);
    checkSender(request, handler !== undefined);
    response.setHeader('x-content-type-options', 'nosniff');
    if (handler) {
      // What an endpoint or a file holds must never run as a page of this origin.
      response.setHeader('content-security-policy', 'sandbox').setHeader('cache-control', 'no-store');
      await handler(request, response);
    } else if (path === '/' || path === '/index.html') {
      const html = indexPage(app, notice);
      response.writeHead(200, { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-store' }).end(html);
    } else assets(request, response);
  };
  const server = createServer((request, response) => route(request, response).catch((error) => fail(response, error)));
  await listen(server, options.port);
  return {
    url: `http://${HOST}:${(server.address() as AddressInfo).port}/`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

async function offerOf({ data = [], endpoint, graphs, credentials }: ServeOptions): Promise<Offer> {
  if (endpoint !== undefined && data.length > 0) throw new InputError('Give files or an endpoint, not both.');
  if (endpoint !== undefined) {
    const address = endpointAddress(endpoint, { graphs, credentials });
    const origin: Origin = { kind: 'endpoint', url: address.url.href, ...narrowed(address.graphs) };
    const handler: Handler = (request, response) => relay(address, request, response);
    return { notice: { origin, relay: '/sparql' }, routes: new Map([['/sparql', handler]]) };
  }
  if (data.length === 0) return { routes: new Map() };
  const files = (await Promise.all(data.map(offerFile))).map(namedApart);
  const origin: Origin = { kind: 'files', files: files.map(({ name, url }) => ({ name, url })), ...narrowed(graphs) };
  return {
    notice: { origin, files: files.map(({ name, path }) => ({ name, url: path })) },
    routes: new Map(files.map(({ path, handler }) => [path, handler])),
  };
}

/** The app knows a file by its name, which files in different folders may share. */
function namedApart(file: OfferedFile, index: number, files: readonly OfferedFile[]): OfferedFile {
  const earlier = files.slice(0, index).filter(({ name }) => name === file.name).length;
  return earlier === 0 ? file : { ...file, name: `${file.name} (${earlier + 1})` };
}

function narrowed(graphs?: readonly string[]): { graphs?: readonly string[] } {
  return graphs?.length ? { graphs } : {};
}

/** A file on disk is read for each request, so that a reload shows its changes. */
async function offerFile(place: string, index: number): Promise<OfferedFile> {
  const remote = /^https?:\/\//i.test(place);
  const fetched = remote ? await fetchFile(place) : undefined;
  const read = async (): Promise<RdfFile> => fetched ?? readFile(place);
  const { name } = await read();
  return {
    name,
    url: remote ? parseAddress(place).url.href : undefined,
    path: `/data/${index}/${encodeURIComponent(name)}`,
    async handler(_request, response) {
      const file = await read();
      const headers = { 'content-type': 'application/octet-stream', 'content-length': file.bytes.length };
      response.writeHead(200, { ...headers, [BASE_HEADER]: baseOf(file) }).end(file.bytes);
    },
  };
}

/** Another site can reach loopback, by a name that resolves there or from its own pages. It may only link to the app. */
function checkSender({ headers }: IncomingMessage, isData: boolean): void {
  const { host = '', origin, 'sec-fetch-site': site } = headers;
  const local = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i.test(host);
  const foreign =
    (origin !== undefined && origin !== `http://${host}`) || (isData && /^(cross|same)-site$/.test(`${site}`));
  if (!local || foreign) throw new Refusal(403, 'This server answers only its own pages, on this machine.');
}

function indexPage(app: string, notice: Offer['notice']): string {
  const html = readFileSync(join(app, 'index.html'), 'utf8');
  if (!notice) return html;
  const content = JSON.stringify(notice).replace(/[&'<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return html.replace('</head>', (end) => `<meta name="querent-source" content='${content}'>${end}`);
}

function fail(response: ServerResponse, error: unknown): void {
  const status = error instanceof Refusal ? error.status : 500;
  if (response.headersSent) response.destroy();
  else response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8' }).end(messageOf(error));
}

async function listen(server: Server, asked: number | undefined): Promise<void> {
  const last = asked ?? DEFAULT_PORT + PORTS_TRIED;
  for (let port = asked ?? DEFAULT_PORT; ; port++) {
    try {
      await once(server.listen(port, HOST), 'listening');
      return;
    } catch (cause) {
      const taken = cause instanceof Error && 'code' in cause && cause.code === 'EADDRINUSE';
      if (taken && port < last) continue;
      const reason = taken ? 'it is in use' : messageOf(cause).replace(/\.$/, '');
      throw new InputError(`Cannot serve on port ${port}: ${reason}. Choose another with --port.`, { cause });
    }
  }
}
