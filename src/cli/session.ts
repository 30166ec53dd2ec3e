import { Explorer } from '../explore/explorer.ts';
import { english } from '../language/english/index.ts';
import type { Grammar } from '../language/grammar.ts';
import { languageOf } from '../language/grammars.ts';
import type { Origin } from '../query/origin.ts';
import { InputError } from '../rdf/errors.ts';
import { iri } from '../rdf/term.ts';
import { fetchFile, type RdfFile } from '../source/file.ts';
import type { Source } from '../source/source.ts';
import { builtFile } from './built.ts';
import { credentialsOf } from './credentials.ts';
import type { QuestionFlags } from './flags.ts';

export interface Session {
  readonly explorer: Explorer;
  /** The source, as a link stores it. */
  readonly origin: Origin;
}

interface Opened {
  readonly source: Source;
  readonly origin: Origin;
}

/** Does some work on the source that the flags name, else on the link's, else on the demo. */
export async function inSession(
  flags: QuestionFlags,
  linked: Origin | undefined,
  work: (session: Session) => Promise<void>,
): Promise<void> {
  const { source, origin } = await openSource(flags, linked ?? { kind: 'demo' });
  try {
    await work({ explorer: await Explorer.open(source, await grammarFor(flags.language)), origin });
  } finally {
    source.close();
  }
}

/** A language with no grammar of its own still chooses the labels. */
async function grammarFor(language: string = english.language): Promise<Grammar> {
  return { ...((await languageOf(language)?.load()) ?? english), language };
}

async function openSource(flags: QuestionFlags, linked: Origin): Promise<Opened> {
  const graphs = flags.graph?.map((graph) => iri(graph).value);
  if (flags.endpoint !== undefined) return openRemote(flags.endpoint, graphs, flags, process.env);
  if (flags.data) return openLocal(flags.data, graphs ?? (linked.kind === 'files' ? linked.graphs : undefined), flags);
  switch (linked.kind) {
    case 'endpoint':
      return openRemote(linked.url, graphs ?? linked.graphs, flags, {});
    case 'files': {
      const urls = linked.files.flatMap(({ url }) => (url && isWebAddress(url) ? [url] : []));
      if (urls.length === linked.files.length) return openLocal(urls, graphs ?? linked.graphs, flags);
      const names = linked.files.map((file) => file.name).join(', ');
      throw new InputError(`This link asks about local data (${names}). Say where it is with --data FILE.`);
    }
    case 'demo': {
      if (graphs) throw new InputError('--graph needs --endpoint or --data.');
      const { source } = await openLocal([builtFile('demo/world.ttl.gz')], undefined, {});
      return { source, origin: linked };
    }
  }
}

async function openRemote(
  url: string,
  graphs: readonly string[] | undefined,
  { timeout }: QuestionFlags,
  environment: NodeJS.ProcessEnv,
): Promise<Opened> {
  const { endpointAddress, openEndpoint } = await import('../source/endpoint.ts');
  const timeLimit = timeout && Math.ceil(timeout * 1000);
  const source = await openEndpoint(url, { graphs, credentials: credentialsOf(environment), timeLimit });
  const address = endpointAddress(url, { graphs });
  const named = address.graphs.length ? address.graphs : undefined;
  return { source, origin: { kind: 'endpoint', url: address.url.href, graphs: named } };
}

async function openLocal(
  places: readonly string[],
  graphs: readonly string[] | undefined,
  { encoding }: QuestionFlags,
): Promise<Opened> {
  const { openFiles, readFile } = await import('../source/node.ts');
  const read = (place: string): Promise<RdfFile> => (isWebAddress(place) ? fetchFile(place) : readFile(place));
  const contents = await Promise.all(places.map(read));
  const files = contents.map(({ name }, index) => {
    const place = places[index] ?? '';
    return isWebAddress(place) ? { name, url: withoutCredentials(place) } : { name };
  });
  return { source: await openFiles(contents, { graphs, encoding }), origin: { kind: 'files', files, graphs } };
}

function isWebAddress(place: string): boolean {
  return /^https?:\/\//i.test(place);
}

function withoutCredentials(url: string): string {
  return url.replace(/^(\w+:\/\/)[^/?#]*@/, '$1');
}
