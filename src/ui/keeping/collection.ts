import * as v from 'valibot';
import { decodeLink, encodeLink, type Link } from '../../query/link.ts';
import type { Origin } from '../../query/origin.ts';
import { InputError } from '../../rdf/errors.ts';
import { same } from '../state/same.ts';

export interface SavedQuery {
  /** Unique in its collection. */
  readonly name: string;
  /** Its sentence when it was saved, or its SPARQL. */
  readonly text: string;
  readonly link: Link;
}

/** The work that a browser keeps, the latest first. */
export interface Collection {
  readonly queries: readonly SavedQuery[];
  readonly sources: readonly Origin[];
}

export const NOTHING: Collection = { queries: [], sources: [] };

const FORMAT = 'querent-saved';
const VERSION = 1;
const MOST_SOURCES = 8;

const HEAD = v.object({ format: v.literal(FORMAT), version: v.number() });
const BODY = v.object({
  queries: v.array(v.object({ name: v.pipe(v.string(), v.nonEmpty()), text: v.string(), link: v.string() })),
  sources: v.array(v.string()),
});

/** The one format of storage and of exports. Queries and sources are links, so they hold no more than a link does. */
export function writeCollection({ queries, sources }: Collection): string {
  const body: v.InferOutput<typeof BODY> = {
    queries: queries.map(({ name, text, link }) => ({ name, text, link: fragmentOf(link) })),
    sources: sources.map((origin) => fragmentOf({ origin })),
  };
  return JSON.stringify({ format: FORMAT, version: VERSION, ...body }, undefined, 2);
}

export function readCollection(text: string): Collection {
  const data = parsed(text);
  if (!v.is(HEAD, data)) throw new InputError('This is not a file of saved queries that Querent exported.');
  if (data.version !== VERSION) {
    throw new InputError(
      `The saved queries are of version ${data.version}, and this Querent reads version ${VERSION}.`,
    );
  }
  const body = v.safeParse(BODY, data, { abortEarly: true });
  if (!body.success) throw new InputError(`The saved queries are damaged at ${v.getDotPath(body.issues[0])}.`);
  return {
    queries: body.output.queries.map((query) => ({ ...query, link: decodeLink(query.link) })),
    sources: body.output.sources.flatMap((link) => decodeLink(link).origin ?? []),
  };
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new InputError('The saved queries are not valid JSON.', { cause });
  }
}

/** A link that was made by hand may have a user and a password in a URL. */
function fragmentOf({ origin, ...link }: Link): string {
  const bare = (url: string): string => url.replace(/^(https?:\/\/)[^/?#]*@/i, '$1');
  if (origin?.kind === 'endpoint') return encodeLink({ ...link, origin: { ...origin, url: bare(origin.url) } });
  if (origin?.kind !== 'files') return encodeLink({ ...link, origin });
  const files = origin.files.map(({ name, url }) => ({ name, url: url && bare(url) }));
  return encodeLink({ ...link, origin: { ...origin, files } });
}

/** It takes the place of any query with its name. */
export function withQuery(collection: Collection, query: SavedQuery): Collection {
  return { ...collection, queries: [query, ...withoutQuery(collection, query.name).queries] };
}

export function withoutQuery(collection: Collection, name: string): Collection {
  return { ...collection, queries: collection.queries.filter((query) => query.name !== name) };
}

/** A source is listed once, with the graphs that were chosen last. */
export function withSource(collection: Collection, origin: Origin): Collection {
  return { ...collection, sources: [origin, ...withoutSource(collection, origin).sources].slice(0, MOST_SOURCES) };
}

export function withoutSource(collection: Collection, origin: Origin): Collection {
  return { ...collection, sources: collection.sources.filter((other) => !isSameSource(other, origin)) };
}

function isSameSource(a: Origin, b: Origin): boolean {
  return same({ ...a, graphs: undefined }, { ...b, graphs: undefined });
}

/** Nothing of the first is lost: another query with a name that is taken gets a number. */
export function merged(own: Collection, other: Collection): Collection {
  const queries = [...own.queries];
  for (const query of other.queries) {
    const named = (name: string): SavedQuery | undefined => queries.find((known) => known.name === name);
    let name = query.name;
    for (let number = 2; named(name) && !same(named(name)?.link, query.link); number++)
      name = `${query.name} (${number})`;
    if (!named(name)) queries.push({ ...query, name });
  }
  const added = other.sources.filter((origin) => !own.sources.some((known) => isSameSource(known, origin)));
  return { queries, sources: [...own.sources, ...added].slice(0, MOST_SOURCES) };
}

/** The names of the local files that the collection's queries and sources need. */
export function filesNamedIn({ queries, sources }: Collection): Set<string> {
  const origins = [...sources, ...queries.map(({ link }) => link.origin)];
  const files = origins.flatMap((origin) => (origin?.kind === 'files' ? origin.files : []));
  return new Set(files.flatMap(({ name, url }) => (url === undefined ? [name] : [])));
}
