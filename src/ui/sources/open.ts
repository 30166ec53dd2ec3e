import { Explorer } from '../../explore/explorer.ts';
import type { Grammar } from '../../language/grammar.ts';
import type { FileOrigin, Origin } from '../../query/origin.ts';
import { InputError } from '../../rdf/errors.ts';
import { openEndpoint } from '../../source/endpoint.ts';
import { checkSize, fetchFile, type Progress, type RdfFile } from '../../source/file.ts';
import type { Source } from '../../source/source.ts';
import type { Means } from './means.ts';

const DEMO: FileOrigin = { name: 'world.ttl.gz', url: './demo/world.ttl.gz' };

interface OpenOptions {
  readonly signal: AbortSignal;
  onProgress(progress: Progress): void;
}

export async function open(origin: Origin, means: Means, grammar: Grammar, options: OpenOptions): Promise<Explorer> {
  const source = await openSource(origin, means, options);
  try {
    const explorer = await Explorer.open(source, grammar, options.signal);
    options.signal.throwIfAborted();
    return explorer;
  } catch (error) {
    source.close();
    throw error;
  }
}

/** The same open source, in another language. */
export function reopen({ source }: Explorer, grammar: Grammar, signal: AbortSignal): Promise<Explorer> {
  return Explorer.open(source, grammar, signal);
}

async function openSource(origin: Origin, means: Means, options: OpenOptions): Promise<Source> {
  if (origin.kind === 'endpoint') {
    const { address = origin.url, credentials } = means.access.get(origin.url) ?? {};
    return openEndpoint(address, { graphs: origin.graphs, credentials, signal: options.signal });
  }
  const { openFiles } = await import('../../source/browser.ts');
  if (origin.kind === 'demo') return openFiles([await read(DEMO, means, options)], options);
  const files: RdfFile[] = [];
  for (const file of origin.files) files.push(await read(file, means, options));
  const encoding = origin.files.map(({ name }) => means.encodings.get(name)).find(Boolean);
  return openFiles(files, { ...options, graphs: origin.graphs, encoding });
}

async function read({ name, url }: FileOrigin, means: Means, options: OpenOptions): Promise<RdfFile> {
  if (url !== undefined) return fetchFile(means.access.get(url)?.address ?? url, options);
  const local = means.files.get(name);
  if (local === undefined) throw new InputError(`${name} is not at hand. Choose it again.`);
  if (typeof local === 'string') return { ...(await fetchFile(local, options)), name };
  checkSize(name, local.size);
  try {
    return { name, bytes: new Uint8Array(await local.arrayBuffer()) };
  } catch (cause) {
    throw new InputError(`${name} cannot be read: it is a folder, or it has moved or changed.`, { cause });
  }
}
