import { InputError } from '../rdf/errors.ts';
import { iri } from '../rdf/term.ts';
import { RowCap } from './cap.ts';
import { Client } from './client.ts';
import { type Dataset, DEFAULT_DATASET, findDataset, listGraphs, queryParameters } from './dataset.ts';
import { detectEngine, GREETING } from './engines.ts';
import { searchEntities } from './entities.ts';
import { type Address, authorizationOf, type Credentials, parseAddress } from './network.ts';
import { QueryQueue } from './queue.ts';
import { readReply } from './reply.ts';
import { closedError, type Source } from './source.ts';

export type { Credentials };

export interface EndpointOptions {
  /** The named graphs to query. Without any, wherever the endpoint keeps its data. */
  readonly graphs?: readonly string[];
  readonly credentials?: Credentials;
  /** Milliseconds for each request. */
  readonly timeLimit?: number;
  /** Cancels the opening. */
  readonly signal?: AbortSignal;
}

export interface EndpointAddress extends Address {
  readonly graphs: readonly string[];
}

const TIME_LIMIT = 60_000;
/** Wikidata allows five, and graphs are listed on one more. */
const PARALLEL = 4;

/** What an address copied from an endpoint's own form holds besides. Virtuoso's `timeout` asks for partial results. */
const FORM_FIELDS = /^(query=|default-graph-uri=|format=text(\/|%2F)html|timeout=\d*$)/i;

/** Takes apart what the user typed. Only `url` and `graphs` are fit for a link. */
export function endpointAddress(text: string, { graphs = [], credentials }: EndpointOptions = {}): EndpointAddress {
  const { url, authorization } = parseAddress(text);
  const named = graphs.length > 0 ? graphs : url.searchParams.getAll('default-graph-uri').filter(Boolean);
  url.search = url.search
    .slice(1)
    .split('&')
    .filter((field) => !FORM_FIELDS.test(field))
    .join('&');
  return {
    url,
    graphs: [...new Set(named)].map((graph) => iri(graph).value),
    authorization: credentials ? authorizationOf(credentials) : authorization,
  };
}

/** Checks that a SPARQL endpoint answers, and finds its engine and its data. In a page, `url` may be a path. */
export async function openEndpoint(url: string, options: EndpointOptions = {}): Promise<Source> {
  const address = endpointAddress(url, options);
  const client = new Client(address, options.timeLimit ?? TIME_LIMIT);
  const chosen: Dataset = { graphs: address.graphs, chosen: true };
  const reply = await client.request(queryParameters(GREETING, chosen), options.signal);
  const greeting = await readReply(reply);
  const engine = detectEngine(reply, greeting);
  const empty = !greeting.rows[0]?.s;
  if (empty && chosen.graphs.length > 0) {
    throw new InputError(`The endpoint has no triples in the graph ${chosen.graphs.join(' or ')}.`);
  }

  const closing = new AbortController();
  const cap = new RowCap(async (text) => {
    const probe = await client.request(queryParameters(text, DEFAULT_DATASET), closing.signal);
    return (await readReply(probe)).rows.length;
  });
  const catalogue = queueOn(client, cap, DEFAULT_DATASET, 1);
  const selectAll: Source['select'] = (text, request) => catalogue.select(text, request);
  const dataset = chosen.graphs.length > 0 ? chosen : await findDataset(selectAll, engine, empty, options.signal);
  const queue = queueOn(client, cap, dataset, PARALLEL);
  return {
    traits: { engine, embedded: false, repeatsTriples: dataset.graphs.length !== 1 },
    select: (text, request) => queue.select(text, request),
    graphs: (request) => listGraphs(selectAll, engine, request),
    searchEntities: (search, signal) =>
      searchEntities(address.url, search, AbortSignal.any([signal ?? closing.signal, AbortSignal.timeout(TIME_LIMIT)])),
    close() {
      queue.close();
      catalogue.close();
      closing.abort(closedError());
    },
  };
}

function queueOn(client: Client, cap: RowCap, dataset: Dataset, parallel: number): QueryQueue {
  return new QueryQueue(parallel, async (text, signal) => {
    const reply = await client.request(queryParameters(text, dataset), signal);
    const results = await readReply(reply);
    const declared = Number(reply.headers.get('x-sparql-maxrows'));
    return { ...results, cut: await cap.cuts(text, results.rows.length, declared) };
  });
}
