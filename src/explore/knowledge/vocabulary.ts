import { aggregate, grouped, integer, select, triple, union, variable } from '../../plan/build.ts';
import type { PropertyPath } from '../../query/tree.ts';
import { RDFS, SKOS } from '../../rdf/namespaces.ts';
import { type Iri, iri, isValue, localName } from '../../rdf/term.ts';
import { type Client, countIn } from './client.ts';
import { DIRECT_CLAIM, wikibaseClassing } from './wikibase.ts';

/** The conventions that a source's data follows. */
export interface Vocabulary {
  /** The properties that give labels, the best first. */
  readonly labels: readonly Iri[];
  /** The property that gives a thing's class, if not `rdf:type`. */
  readonly classVia?: Iri;
  /** The ways from a class, and from a value, to a wider one. */
  readonly wider: { readonly classes?: PropertyPath; readonly values?: PropertyPath };
  readonly isWikibase?: boolean;
}

/** For a query that is read without its source. */
export const USUAL_VOCABULARY: Vocabulary = { labels: [iri(RDFS.label)], wider: {} };

const LABELS = [
  RDFS.label,
  SKOS.prefLabel,
  'http://schema.org/name',
  'https://schema.org/name',
  'http://xmlns.com/foaf/0.1/name',
  'http://purl.org/dc/terms/title',
  'http://purl.org/dc/elements/1.1/title',
];
const PLAIN_LABELS = ['label', 'name', 'title'];
const SOUGHT = [...LABELS, RDFS.subClassOf, SKOS.broader, SKOS.narrower, DIRECT_CLAIM.value];
/** An endpoint with more triples than this is not asked for counts over all of them unless need be. */
const LARGE = 1_000_000;

export async function findVocabulary(client: Client, signal?: AbortSignal): Promise<Vocabulary> {
  const [probed, listed] = await Promise.all([inUse(client, signal), firstProperties(client, signal)]);
  const used = new Set([...probed, ...listed]);
  if (used.has(DIRECT_CLAIM.value)) {
    const { instanceOf, subclassOf } = await wikibaseClassing(client, signal);
    return { ...USUAL_VOCABULARY, isWikibase: true, classVia: instanceOf, wider: { classes: subclassOf } };
  }
  const plain = PLAIN_LABELS.flatMap((name) => listed.filter((value) => localName(value).toLowerCase() === name));
  const labels = [...new Set([...LABELS.filter((value) => used.has(value)), ...plain])].map(iri);
  const ifUsed = (value: string): Iri | undefined => (used.has(value) ? iri(value) : undefined);
  const narrower = ifUsed(SKOS.narrower);
  return {
    labels: labels.length ? labels : USUAL_VOCABULARY.labels,
    wider: {
      classes: ifUsed(RDFS.subClassOf),
      values: ifUsed(SKOS.broader) ?? (narrower && { kind: 'inverse', path: narrower }),
    },
  };
}

/** The standard properties that the data uses, which is quick to tell at any size. */
async function inUse(client: Client, signal?: AbortSignal): Promise<string[]> {
  const probes = SOUGHT.map((property, index) => [
    {
      ...select([], [triple(variable('s'), iri(property), variable('o'))], { limit: 1 }),
      outputs: [{ variable: 'index', value: integer(index) }],
    },
  ]);
  const rows = await client.all(select(['index'], union(probes)), { signal });
  return SOUGHT.filter((_, index) => rows.some((row) => countIn(row, 'index') === index));
}

/** All the properties of a small graph, and some of a large one's; and so which of the two this is. */
async function firstProperties(client: Client, signal?: AbortSignal): Promise<string[]> {
  const limit = client.source.traits.embedded ? undefined : LARGE;
  const triples = select(['p'], [triple(variable('s'), variable('p'), variable('o'))], { limit });
  const rows = (await client.ifQuick(grouped(['p'], { count: aggregate('count') }, [triples]), signal)) ?? [];
  if (rows.reduce((total, row) => total + countIn(row, 'count'), 0) === limit) client.isSlow = true;
  return rows.flatMap(({ p }) => (isValue(p) ? [p.value] : [])).sort();
}
