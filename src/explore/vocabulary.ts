import { integer, select, triple, union, variable } from '../plan/build.ts';
import { RDFS, SKOS } from '../rdf/namespaces.ts';
import { type Iri, iri, isValue, localName } from '../rdf/term.ts';
import { type Client, countIn } from './client.ts';

/** The conventions that a source's data follows. */
export interface Vocabulary {
  /** The properties that give labels, the best first. */
  readonly labels: readonly Iri[];
  /** The property that gives a thing's class, if not `rdf:type`. */
  readonly classVia?: Iri;
}

/** For a query that is read without its source. */
export const USUAL_VOCABULARY: Vocabulary = { labels: [iri(RDFS.label)] };

const LABELS = [
  RDFS.label,
  SKOS.prefLabel,
  'http://schema.org/name',
  'https://schema.org/name',
  'http://xmlns.com/foaf/0.1/name',
  'http://purl.org/dc/terms/title',
  'http://purl.org/dc/elements/1.1/title',
].map(iri);
const PLAIN_LABELS = ['label', 'name', 'title'];

export async function findVocabulary(client: Client, signal?: AbortSignal): Promise<Vocabulary> {
  const [known, plain] = await Promise.all([inUse(client, LABELS, signal), plainLabels(client, signal)]);
  const labels = [...known, ...plain.filter(({ value }) => !known.some((other) => other.value === value))];
  return labels.length ? { labels } : USUAL_VOCABULARY;
}

/** Those of these properties that the data uses. */
async function inUse(client: Client, properties: readonly Iri[], signal?: AbortSignal): Promise<Iri[]> {
  const probes = properties.map((property, index) => [
    {
      ...select([], [triple(variable('s'), property, variable('o'))], { limit: 1 }),
      outputs: [{ variable: 'index', value: integer(index) }],
    },
  ]);
  const rows = await client.all(select(['index'], union(probes)), { signal });
  return properties.filter((_, index) => rows.some((row) => countIn(row, 'index') === index));
}

/** Properties of the data's own that are simply called "name". A graph too large to list them has standard ones. */
async function plainLabels(client: Client, signal?: AbortSignal): Promise<Iri[]> {
  const anyTriple = triple(variable('s'), variable('p'), variable('o'));
  const rows = await client.ifQuick(select(['p'], [anyTriple], { distinct: true }), signal);
  const properties = (rows ?? []).flatMap(({ p }) => (isValue(p) && p.kind === 'iri' ? [p] : []));
  properties.sort((a, b) => (a.value < b.value ? -1 : 1));
  return PLAIN_LABELS.flatMap((name) => properties.filter(({ value }) => localName(value).toLowerCase() === name));
}
