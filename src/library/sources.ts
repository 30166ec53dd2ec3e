import type { FileOrigin, Origin } from '../query/origin.ts';
import { InputError } from '../rdf/errors.ts';
import { iri } from '../rdf/term.ts';
import { fetchFile, type LoadOptions, type RdfFile } from '../source/file.ts';
import type { Source } from '../source/source.ts';
import type { FileInput, OpenOptions } from './api.ts';

/** What differs between Node.js and a page. */
export interface Host {
  /** The path or the address of the demo graph. */
  demo(): string;
  /** Reads a place that is not a full web address. */
  read(place: string, options: LoadOptions): Promise<RdfFile>;
  load(files: readonly RdfFile[], options: LoadOptions): Promise<Source>;
}

export interface Opened {
  readonly source: Source;
  /** The source, as a link stores it. */
  readonly origin: Origin;
}

/** In seconds. Timers overflow past 24 days. */
const LONGEST_TIMEOUT = 2_000_000;

export async function openSource(host: Host, options: OpenOptions): Promise<Opened> {
  const { files, text, endpoint, encoding, signal } = options;
  if ([files, text, endpoint].filter((given) => given !== undefined).length > 1) {
    throw new InputError('Give one source: files, text or an endpoint.');
  }
  const graphs = options.graphs?.map((graph) => iri(graph).value);
  if (endpoint !== undefined) return openRemote(String(endpoint), { ...options, graphs });

  const settings = { graphs, encoding, signal };
  const inputs = text === undefined ? files : [textFile(text)];
  const read = await Promise.all([inputs ?? host.demo()].flat().map((input) => readInput(host, input, settings)));
  const source = await host.load(
    read.map(({ file }) => file),
    settings,
  );
  return {
    source,
    origin: inputs ? { kind: 'files', files: read.map(({ origin }) => origin), graphs } : { kind: 'demo' },
  };
}

async function openRemote(url: string, { graphs, credentials, timeout, signal }: OpenOptions): Promise<Opened> {
  if (timeout !== undefined && !(timeout > 0)) throw new InputError('The timeout is a number of seconds, more than 0.');
  const { endpointAddress, openEndpoint } = await import('../source/endpoint.ts');
  const timeLimit = timeout && Math.ceil(Math.min(timeout, LONGEST_TIMEOUT) * 1000);
  const source = await openEndpoint(url, { graphs, credentials, timeLimit, signal });
  const address = endpointAddress(url, { graphs });
  const named = address.graphs.length ? address.graphs : undefined;
  return { source, origin: { kind: 'endpoint', url: address.url.href, graphs: named } };
}

function textFile(text: string): FileInput {
  return { name: 'text', arrayBuffer: () => new Blob([text]).arrayBuffer() };
}

async function readInput(
  host: Host,
  input: FileInput,
  options: LoadOptions,
): Promise<{ file: RdfFile; origin: FileOrigin }> {
  if (typeof input === 'string' || input instanceof URL) {
    const place = String(input);
    const file = await (isWebAddress(place) ? fetchFile(place, options) : host.read(place, options));
    return { file, origin: { name: file.name, ...(isWebAddress(place) && { url: withoutCredentials(place) }) } };
  }
  if (typeof input?.arrayBuffer !== 'function') throw new InputError('A file is a path, a web address or a File.');
  const name = input.name ?? 'data';
  return { file: { name, bytes: new Uint8Array(await input.arrayBuffer()) }, origin: { name } };
}

export function isWebAddress(place: string): boolean {
  return /^https?:\/\//i.test(place);
}

function withoutCredentials(url: string): string {
  return url.replace(/^(\w+:\/\/)[^/?#]*@/, '$1');
}
