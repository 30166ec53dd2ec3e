import { InputError } from '../rdf/errors.ts';
import { isIri } from '../rdf/term.ts';
import { type Engine, type RequestOptions, type Results, SourceError } from './source.ts';
import { hasKeyword } from './syntax.ts';

/** Runs a query on the endpoint's own dataset. */
type Select = (text: string, options?: RequestOptions) => Promise<Results>;

/** The graphs that queries run on. With none, the endpoint's default. */
export interface Dataset {
  readonly graphs: readonly string[];
  /** The user chose them, so they hold even for a query that names others. */
  readonly chosen: boolean;
}

export const DEFAULT_DATASET: Dataset = { graphs: [], chosen: false };
/** All the named graphs of a Fuseki store, with each triple once. */
const JENA_UNION = 'urn:x-arq:UnionGraph';

const MAX_LISTED = 10_000;
/** The most graphs to name in every request. */
const MAX_NAMED = 200;
/** Milliseconds. Listing graphs reads the whole of some stores, which is too slow just to tidy the suggestions. */
const TIDYING_TIME = 3000;

const VIRTUOSO_SHOWS_ITSELF = 'ASK { ?s a <http://www.openlinksw.com/schemas/virtrdf#QuadMapFormat> }';
const VIRTUOSO_GRAPHS =
  /^(http:\/\/www\.openlinksw\.com\/schemas\/|http:\/\/www\.w3\.org\/(ns\/ldp|2002\/07\/owl)#$|http:\/\/(localuriqaserver|localhost:\d+)\/(sparql|DAV\/?)$|urn:(activitystreams-owl:map|core:services:sparql)$)/;

export function queryParameters(text: string, { graphs, chosen }: Dataset): URLSearchParams {
  const parameters = new URLSearchParams({ query: text });
  if (graphs.length === 0 || (!chosen && hasKeyword(text, 'FROM'))) return parameters;
  const named = hasKeyword(text, 'GRAPH');
  // Any dataset in the request hides the named graphs that it does not list.
  if (named && graphs.includes(JENA_UNION)) return parameters;
  for (const graph of graphs) {
    parameters.append('default-graph-uri', graph);
    if (named) parameters.append('named-graph-uri', graph);
  }
  return parameters;
}

/** The named graphs that hold data, in order. A list that the server cuts is read on, a page at a time. */
export async function listGraphs(select: Select, engine: Engine, options?: RequestOptions): Promise<string[]> {
  // An empty pattern needs no scan, but not every engine finds graphs by it.
  const pattern = engine === 'fuseki' || engine === 'oxigraph' ? '' : '?s ?p ?o';
  const query = `SELECT DISTINCT ?g { GRAPH ?g { ${pattern} } }`;
  let { rows, cut } = await select(`${query} LIMIT ${MAX_LISTED}`, options);
  if (cut) rows = [];
  while (cut && rows.length < MAX_LISTED) {
    const page = await select(`${query} ORDER BY ?g LIMIT ${MAX_LISTED - rows.length} OFFSET ${rows.length}`, options);
    rows = [...rows, ...page.rows];
    cut = page.cut;
  }
  if (rows.length >= MAX_LISTED) {
    throw new SourceError('refused', 'The endpoint has too many graphs to list. Name the ones that you want.');
  }
  const graphs = rows.flatMap(({ g }) => (g?.kind === 'iri' && isIri(g.value) ? [g.value] : []));
  return graphs.filter((graph) => engine !== 'virtuoso' || !VIRTUOSO_GRAPHS.test(graph)).sort();
}

/** Where the data is when the user names no graph. `empty` says that the default graph has no triple. */
export async function findDataset(
  select: Select,
  engine: Engine,
  empty: boolean,
  signal?: AbortSignal,
): Promise<Dataset> {
  if (engine === 'virtuoso') return { graphs: await virtuosoGraphs(select, signal), chosen: false };
  if (!empty) return DEFAULT_DATASET;
  if (engine === 'fuseki') return { graphs: [JENA_UNION], chosen: false };
  const graphs = await listGraphs(select, engine, { signal });
  if (graphs.length <= MAX_NAMED) return { graphs, chosen: false };
  throw new InputError(`The endpoint keeps its data in ${graphs.length} named graphs. Name one, such as ${graphs[0]}.`);
}

/** Virtuoso's default graph takes in its own settings. Where they cannot be left out quickly, they stay. */
async function virtuosoGraphs(select: Select, signal?: AbortSignal): Promise<string[]> {
  const options = { signal, timeLimit: TIDYING_TIME };
  try {
    if ((await select(VIRTUOSO_SHOWS_ITSELF, options)).rows.length === 0) return [];
    const graphs = await listGraphs(select, 'virtuoso', options);
    return graphs.length <= MAX_NAMED ? graphs : [];
  } catch (error) {
    if (error instanceof SourceError && (error.failure === 'timeout' || error.failure === 'refused')) return [];
    throw error;
  }
}
