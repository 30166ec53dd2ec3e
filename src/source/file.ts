import { InputError } from '../rdf/errors.ts';
import { readAll } from './bytes.ts';
import { parseAddress, unreachable } from './network.ts';
import { SourceError } from './source.ts';

export interface RdfFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** What relative IRIs are relative to. Without it, the file's name, so that they are the same on every machine. */
  readonly base?: string;
}

/** In bytes. `total` is 0 while it is unknown. */
export interface Progress {
  readonly name: string;
  readonly done: number;
  readonly total: number;
}

export interface FetchOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

export interface LoadOptions extends FetchOptions {
  /** The named graphs to query. Without any, everything in the files. */
  readonly graphs?: readonly string[];
  /** The encoding of the files that are not Unicode and declare none, such as `windows-1252`. */
  readonly encoding?: string;
}

/** The most that the files of one source may hold together, once unzipped. */
const MAX_BYTES = 250_000_000;

export const USE_A_SERVER =
  'Load the data into a SPARQL server, such as QLever or Virtuoso, and open it as an endpoint.';

const ACCEPT = 'text/turtle,application/trig,application/n-quads,application/rdf+xml;q=0.9,*/*;q=0.5';

/** By this header `querent serve` gives a file the base that it has on the command line. */
export const BASE_HEADER = 'querent-base';

export function baseOf({ name, base }: RdfFile): string {
  return base ?? `file:///${encodeURIComponent(name.replace(/\.gz$/i, ''))}`;
}

/** Refuses what is past the limit on size. Call it before reading a file whose size is known. */
export function checkSize(name: string, size: number): void {
  if (size <= MAX_BYTES) return;
  throw new InputError(
    `${name} takes the data past ${MAX_BYTES / 1e6} MB (unzipped), the most that Querent loads from files. ` +
      USE_A_SERVER,
  );
}

/** In a page, `address` may be a path that starts with `/` or `.`. */
export async function fetchFile(address: string, { signal, onProgress }: FetchOptions = {}): Promise<RdfFile> {
  const { url, authorization } = parseAddress(address);
  const name = fileName(url);
  try {
    const response = await fetch(url, { signal, headers: { accept: ACCEPT, ...(authorization && { authorization }) } });
    if (!response.ok) {
      await response.body?.cancel();
      const failure = response.status === 401 || response.status === 403 ? 'credentials' : 'refused';
      throw new SourceError(failure, `Cannot fetch ${name}: ${url.host} answered with status ${response.status}.`);
    }
    const length = Number(response.headers.get('content-length'));
    const bytes = await readAll(response.body, (done) => {
      checkSize(name, Math.max(done, length));
      // The length is that of the bytes on the wire, which may be compressed.
      onProgress?.({ name, done, total: done > length ? 0 : length });
    });
    return { name, bytes, base: response.headers.get(BASE_HEADER) ?? response.url };
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof InputError || error instanceof SourceError) throw error;
    throw unreachable(url, error, 'Download the file, then drop it on this page.');
  }
}

function fileName(url: URL): string {
  const name = url.pathname.split('/').findLast(Boolean) ?? url.host;
  try {
    return decodeURIComponent(name);
  } catch {
    return name; // A stray % is part of the name.
  }
}
