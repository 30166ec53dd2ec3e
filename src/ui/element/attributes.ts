import { decodeLink, isLink } from '../../query/link.ts';
import type { Origin } from '../../query/origin.ts';
import { InputError } from '../../rdf/errors.ts';
import { parseAddress } from '../../source/network.ts';
import { isForeign } from '../sparql/foreign.ts';
import { same } from '../state/same.ts';
import type { Stop } from '../state/session.ts';

/** The element's attributes. One that is absent is empty. */
export interface Attributes {
  readonly source: string;
  readonly kind: string;
  readonly query: string;
  readonly lang: string;
}

export function attributesOf(host: HTMLElement): Attributes {
  const read = (name: string): string => host.getAttribute(name)?.trim() ?? '';
  const lang = host.closest('[lang]')?.getAttribute('lang') ?? '';
  return { source: read('source'), kind: read('source-kind'), query: read('query'), lang };
}

const FILE_ENDING = /\.(ttl|turtle|nt|nq|n3|trig|rdf|rdfs|owl|xml|json|jsonld|gz|zip)$/i;

/** The source that the attributes name, if they name one. */
export function originIn({ source, kind }: Attributes): Origin | undefined {
  if (!['', 'file', 'endpoint'].includes(kind)) {
    throw new InputError(`The source-kind is “${kind}”, and must be “file” or “endpoint”.`);
  }
  if (!source) return undefined;
  if (source === 'demo') return { kind: 'demo' };
  const { url } = parseAddress(/^(\w+:|[./])/.test(source) ? source : `./${source}`);
  const isFile = kind ? kind === 'file' : FILE_ENDING.test(url.pathname);
  if (!isFile) return { kind: 'endpoint', url: url.href };
  return { kind: 'files', files: [{ name: url.pathname.split('/').findLast(Boolean) ?? url.host, url: url.href }] };
}

/** The publisher's source wins over a link's, though a link may narrow it to some graphs. */
export function onSource(stop: Stop, source: Origin | undefined): Stop {
  const isKept = stop.origin && (!source || same({ ...stop.origin, graphs: undefined }, source));
  return isKept ? stop : { ...stop, origin: source ?? { kind: 'demo' } };
}

/** What the `query` attribute asks. Its steps can be followed only once the source is open. */
export interface Opening {
  readonly stop: Stop;
  readonly steps?: readonly string[];
}

/** Reads a link of Querent's or of Sparklis's, SPARQL, or steps, one a line. */
export async function openingOf(query: string, source: Origin | undefined): Promise<Opening> {
  if (!query) return { stop: {} };
  if (isForeign(query)) return { stop: (await import('../sparql/importing.ts')).stopFor(query, source) };
  if (isLink(query) || /^(#|https?:)/.test(query)) return { stop: decodeLink(query) };
  return { stop: {}, steps: query.split(/\s*\n\s*/) };
}
