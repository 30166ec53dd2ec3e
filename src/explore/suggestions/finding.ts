import { call, filter, triple, values, variable } from '../../plan/build.ts';
import { labelPath } from '../../plan/labels.ts';
import type { Part } from '../../plan/plan.ts';
import { type Iri, iri, literal } from '../../rdf/term.ts';
import { SourceError } from '../../source/source.ts';
import type { Knowledge } from '../knowledge/knowledge.ts';
import { usesOf } from '../knowledge/wikibase.ts';
import type { Facet, Facets, Listing, ListOptions, Narrowing } from './facets.ts';
import { type Sought, wordsOf } from './seeking.ts';

/**
 * The items of a facet that go by some text. It tries the quick ways first: an index where the graph is large, and
 * labels alone where anything is on offer. Only if they find nothing does it read the text of every item.
 */
export async function find(
  knowledge: Knowledge,
  facets: Facets,
  facet: Facet,
  sought: Sought,
  options: ListOptions,
): Promise<Listing> {
  const { client, setting } = knowledge;
  const indexed = client.isSlow ? await byIndex(knowledge, facet, sought.text, options.signal) : undefined;
  const byLabel: Narrowing = (item) => [
    triple(variable(item), labelPath(setting.labelling), variable('label')),
    filter(sought.isText(call('str', variable('label')))),
  ];
  const isOpen = facets.isUnbegun && facet === 'values';
  for (const only of [indexed, isOpen && !options.exact && byLabel]) {
    const listing = only && (await facets.list(facet, { ...options, only }));
    if (listing && listing.items.length > 0) return { ...listing, partial: true };
  }
  // A graph that has a wiki to search it is too large to read through.
  if (indexed && knowledge.vocabulary.isWikibase) return { items: [], partial: true };
  return facets.list(facet, { ...options, only: isOpen && client.isSlow ? byLabel : sought.only });
}

async function byIndex(
  knowledge: Knowledge,
  facet: Facet,
  text: string,
  signal?: AbortSignal,
): Promise<Narrowing | undefined> {
  const { client, setting, vocabulary } = knowledge;
  const entities = vocabulary.isWikibase ? await entitiesNamed(knowledge, facet, text, signal) : undefined;
  if (entities) return among(entities);
  const { textIndex } = client.dialect;
  const words = wordsOf(text).filter((word) => word.length > 1);
  if (!textIndex || words.length === 0) return undefined;
  // The index takes a wildcard only after four letters.
  const phrase = words.map((word) => `'${word}${word.length >= 4 ? '*' : ''}'`).join(' AND ');
  const label = variable('label');
  return (item): Part[] => [
    triple(variable(item), setting.labelling.properties[0] ?? labelPath(setting.labelling), label),
    triple(label, iri(textIndex), literal(phrase)),
  ];
}

/** Nothing where the endpoint has no wiki beside it, as a copy on another engine has not. */
async function entitiesNamed(
  { client, setting }: Knowledge,
  facet: Facet,
  text: string,
  signal?: AbortSignal,
): Promise<Iri[] | undefined> {
  const type = facet === 'has' || facet === 'of' ? 'property' : 'item';
  try {
    const found = await client.source.searchEntities?.({ text, type, language: setting.labelling.language }, signal);
    const entities = found?.map(iri);
    return entities?.length && type === 'property' ? await usesOf(client, entities, signal) : entities;
  } catch (error) {
    if (error instanceof SourceError && (error.failure === 'refused' || error.failure === 'unreachable'))
      return undefined;
    throw error;
  }
}

export function among(items: readonly Iri[]): Narrowing {
  return (item) => [values(item, items)];
}
