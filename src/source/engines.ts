import { XSD } from '../rdf/namespaces.ts';
import type { Reply } from './reply.ts';
import type { Engine, Results } from './source.ts';

/** The first query sent. It shows that the endpoint works, whether its default graph is empty, and what runs it. */
export const GREETING = 'SELECT ?s ((1 = 1) AS ?yes) { { SELECT ?s { ?s ?p ?o } LIMIT 1 } }';

interface Signs {
  readonly engine: Engine;
  /** Sought in the headers that name a server. */
  readonly header: RegExp;
  /** The engine's own way of writing JSON results, which a page sees when it sees no headers. */
  readonly body?: RegExp;
  readonly address?: RegExp;
}

const SIGNS: readonly Signs[] = [
  { engine: 'qlever', header: /qlever/i, body: /"meta"\s*:\s*\{[^}]*"(query-time-ms|result-size-total)"/ },
  { engine: 'virtuoso', header: /virtuoso/i, body: /^\s*\{ "head": \{ "link": \[\], "vars"/ },
  { engine: 'fuseki', header: /fuseki/i, body: /^\{\s+"head": \{\s+"vars": \[ "s" , "yes" \]/ },
  { engine: 'graphdb', header: /graphdb/i },
  { engine: 'oxigraph', header: /oxigraph/i },
  {
    engine: 'blazegraph',
    header: /blazegraph|wdqs/i,
    address: /^[^?]*(\/(bigdata|blazegraph)\/|\/\/query[\w-]*\.wikidata\.org\/)/,
  },
];

/** The headers that tell engines apart. */
export const ENGINE_HEADERS = ['server', 'x-served-by', 'fuseki-request-id'];

/** From the reply to `GREETING`. */
export function detectEngine({ url, headers, body }: Reply, { rows }: Results): Engine {
  const yes = rows[0]?.yes;
  if (yes?.kind === 'literal' && yes.datatype === XSD.integer) return 'virtuoso';
  const named = ENGINE_HEADERS.map((name) => (headers.has(name) ? `${name}: ${headers.get(name)}` : '')).join('\n');
  const found =
    SIGNS.find((signs) => signs.header.test(named) || signs.body?.test(body)) ??
    SIGNS.find((signs) => signs.address?.test(url));
  return found?.engine ?? 'unknown';
}
