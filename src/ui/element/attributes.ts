import { decodeLink, isLink, type Link } from '../../query/link.ts';
import type { Origin } from '../../query/origin.ts';
import { isSparklisLink } from '../../query/sparklis/address.ts';
import { InputError } from '../../rdf/errors.ts';
import { parseAddress } from '../../source/network.ts';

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
export function originIn({ source, kind }: Pick<Attributes, 'source' | 'kind'>): Origin | undefined {
  if (!['', 'file', 'endpoint'].includes(kind)) {
    throw new InputError(`The source-kind is “${kind}”, and must be “file” or “endpoint”.`);
  }
  if (!source) return undefined;
  if (source === 'demo') return { kind: 'demo' };
  const { url } = parseAddress(/^\w+:/.test(source) || /^[./]/.test(source) ? source : `./${source}`);
  const isFile = kind ? kind === 'file' : FILE_ENDING.test(url.pathname);
  if (!isFile) return { kind: 'endpoint', url: url.href };
  return { kind: 'files', files: [{ name: url.pathname.split('/').findLast(Boolean) ?? url.host, url: url.href }] };
}

/** What the `query` attribute asks. Its steps can be followed only once the source is open. */
export interface Opening {
  readonly link: Link;
  readonly steps?: readonly string[];
  readonly notes?: readonly string[];
}

const SPARQL = /^(#.*\n\s*)*(PREFIX|BASE|SELECT|ASK)\b/i;

/** Reads a link of Querent's or of Sparklis's, SPARQL, or steps, one a line. */
export async function openingOf(query: string): Promise<Opening> {
  if (!query) return { link: {} };
  if (!SPARQL.test(query) && !isSparklisLink(query)) {
    if (isLink(query) || /^(#|https?:)/.test(query)) return { link: decodeLink(query) };
    return { link: {}, steps: query.split(/\s*\n\s*/) };
  }
  const { importQuery, NoSentenceError } = await import('../../explore/explain.ts');
  try {
    const { draft, origin, graphs, notes } = importQuery(query);
    return graphs ? { link: { sparql: query } } : { link: { origin, draft }, notes };
  } catch (error) {
    if (error instanceof NoSentenceError && !isSparklisLink(query)) return { link: { sparql: query } };
    throw error;
  }
}
