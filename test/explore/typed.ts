import { flatRows } from '../../src/explore/reading.ts';
import { runSparql } from '../../src/explore/run.ts';
import { notation } from '../../src/nest/fold.ts';
import { localName } from '../../src/rdf/term.ts';
import { openFiles } from '../../src/source/node.ts';

export const PREFIX = 'PREFIX : <http://example.org/>\n';

export function sourceOf(turtle, name = 'data.ttl') {
  return openFiles([{ name, bytes: new TextEncoder().encode(PREFIX + turtle) }]);
}

export function run(source, query, options?) {
  return runSparql({ source }, PREFIX + query, options);
}

export async function schemaOf(source, query, options?) {
  const answer = await run(source, query, options);
  return notation(answer.schema, await answer.spread());
}

export function short(term) {
  return !term ? '-' : term.kind === 'iri' ? localName(term.value) : term.kind === 'blank' ? '_' : term.value;
}

/** A row a line, with its nested tables in square brackets. */
export function lines(table) {
  return table.rows.map((row) =>
    [...row.cells.map(short), ...row.tables.map((inner) => `[${lines(inner).join(', ')}]`)].join(' '),
  );
}

export async function flat(answer) {
  const rows = [];
  for await (const row of flatRows(answer)) rows.push(row);
  return rows;
}
