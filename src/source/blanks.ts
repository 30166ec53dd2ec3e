import type { Quad, Store } from 'oxigraph';
import { select } from './loader.ts';

/** Renaming takes about as long as loading their triples again, so a file with more keeps the parser's labels. */
const MOST_BLANKS = 100_000;
const NAMES = 'urn:querent:blank-names';

const BLANKS = `SELECT DISTINCT ?blank {
  { ?blank ?p ?o } UNION { ?s ?p ?blank } UNION { GRAPH ?g { { ?blank ?p ?o } UNION { ?s ?p ?blank } } }
  FILTER isBlank(?blank)
} LIMIT ${MOST_BLANKS + 1}`;

/** The parser labels blank nodes at random. Numbered by their place in the files, they sort the same on every load. */
export function numberBlanks(store: Store): void {
  const labels = (query: string): string[] => select(store, query).flatMap(({ blank }) => blank?.value ?? []);
  const blanks = labels(BLANKS).reverse();
  if (blanks.length === 0 || blanks.length > MOST_BLANKS) return;
  const graphs = new Set(labels('SELECT ?blank { GRAPH ?blank {} }'));
  const width = String(blanks.length).length;
  for (const [index, label] of blanks.entries()) {
    if (!graphs.has(label)) store.add(renaming(label, `b${String(index + 1).padStart(width, '0')}`));
  }
  const patterns = ['?old ?p ?o', '?s ?p ?old'].flatMap((triple) => [triple, `GRAPH ?g { ${triple} }`]);
  const updates = patterns.map(
    (old) => `DELETE { ${old} } INSERT { ${old.replace('?old', '?new')} }
      WHERE { GRAPH <${NAMES}> { ?old <${NAMES}> ?new } ${old} FILTER(?p != <${NAMES}>) }`,
  );
  store.update([...updates, `DROP SILENT GRAPH <${NAMES}>`].join(';'));
}

/** Oxigraph takes plain objects in the shape of RDF/JS terms. */
function renaming(old: string, label: string): Quad {
  const names = { termType: 'NamedNode', value: NAMES };
  const [subject, object] = [old, label].map((value) => ({ termType: 'BlankNode', value }));
  return { termType: 'Quad', subject, predicate: names, object, graph: names } as Quad;
}
