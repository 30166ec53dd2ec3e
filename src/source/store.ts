import type { Store } from 'oxigraph';
import { InputError, messageOf } from '../rdf/errors.ts';
import { isIri } from '../rdf/term.ts';
import { numberBlanks } from './blanks.ts';
import { readDocuments } from './document.ts';
import { type LoadOptions, type RdfFile, USE_A_SERVER } from './file.ts';
import { free, isExhaustion, loadDocuments, type StoreClass, select } from './loader.ts';
import { ExhaustedError, SourceError } from './source.ts';

/** Files in Oxigraph, in the thread that this runs in. */
export interface LoadedStore {
  readonly graphs: readonly string[];
  /** Gives SPARQL results as JSON text: reading Oxigraph's own term objects is slow, and can crash V8. */
  query(text: string): string;
  close(): void;
}

/** The default graph becomes the set of all the triples, or of those in `graphs`. Named graphs stay as they are. */
export async function loadStore(
  Store: StoreClass,
  files: readonly RdfFile[],
  options: LoadOptions,
): Promise<LoadedStore> {
  if (files.length === 0) throw new InputError('There is no file to open.');
  const documents = await readDocuments(files, options.encoding);
  options.signal?.throwIfAborted();
  const store = loadDocuments(Store, documents, options);
  try {
    numberBlanks(store);
    const graphs = select(store, 'SELECT ?graph { GRAPH ?graph {} }')
      .flatMap(({ graph }) => (graph?.kind === 'iri' && isIri(graph.value) ? [graph.value] : []))
      .sort();
    merge(store, graphs, options.graphs ?? []);
    if (!store.query('ASK { ?s ?p ?o }')) {
      throw new InputError(`There are no triples in ${files.map(({ name }) => name).join(', ')}.`);
    }
    return { graphs, query: (text) => query(store, text), close: () => free(store) };
  } catch (error) {
    if (isExhaustion(error)) throw new InputError(`Merged, the graphs are too large. ${USE_A_SERVER}`);
    free(store);
    throw error;
  }
}

function merge(store: Store, graphs: readonly string[], chosen: readonly string[]): void {
  const missing = chosen.find((graph) => !graphs.includes(graph));
  if (missing !== undefined) {
    const known = graphs.length ? `Its graphs include ${graphs.slice(0, 5).join(', ')}.` : 'It has no named graphs.';
    throw new InputError(`The data has no graph ${JSON.stringify(missing)}. ${known}`);
  }
  if (chosen.length > 0)
    store.update(['CLEAR DEFAULT', ...chosen.map((graph) => `ADD <${graph}> TO DEFAULT`)].join(';'));
  else store.update('INSERT { ?s ?p ?o } WHERE { GRAPH ?graph { ?s ?p ?o } }');
}

function query(store: Store, text: string): string {
  try {
    return String(store.query(text, { results_format: 'json' }));
  } catch (cause) {
    if (isExhaustion(cause)) throw new ExhaustedError();
    throw new SourceError('refused', `The embedded store refused the query: ${messageOf(cause).slice(0, 400)}`, {
      cause,
    });
  }
}
