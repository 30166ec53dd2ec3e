import { flatRows } from '../../../src/explore/reading.ts';
import { numberOf } from '../../../src/rdf/datatypes.ts';
import { termKey } from '../../../src/rdf/term.ts';
import { printSparql } from '../../../src/sparql/typed/print.ts';
import { variable } from '../../../src/sparql/typed/terms.ts';
import { isSelect, itemsOf, nameOf, replaced } from '../../../src/sparql/typed/tree.ts';
import { collect } from '../../support/story.ts';

/** Terms as they are, but for numbers, whose last digits depend on the order in which they are added. */
export function rowSet(rows, names) {
  const read = (term) => (numberOf(term) === undefined ? termKey(term) : Number(numberOf(term).toPrecision(9)) + 0);
  return [...new Set(rows.map((row) => JSON.stringify(names.map((name) => read(row[name])))))].sort();
}

/** SPARQL leaves open which of several tied rows a LIMIT keeps. This settles it by their columns, as a sentence does. */
function withoutTies(query) {
  const inner = replaced(query, (node) => (node !== query && isSelect(node) ? withoutTies(node) : undefined));
  if (!isSelect(query) || (query.limit === undefined && !query.offset)) return inner;
  const ties = itemsOf(query).map((item) => ({ expression: variable(nameOf(item)) }));
  return { ...inner, order: [...(query.order ?? []), ...ties] };
}

/** The distinct rows of a parsed query, as it is written and as it was imported. An ASK has one empty row, or none. */
export async function beforeAndAfter(explorer, parsed, { query }) {
  const names = isSelect(parsed) ? itemsOf(parsed).map(nameOf) : [];
  const anyRows = parsed.limit !== undefined && !parsed.order && !parsed.offset;
  const written = withoutTies({ ...parsed, from: undefined, distinct: parsed.distinct || anyRows });
  const { rows } = await explorer.source.select(printSparql(written));
  const answer = await explorer.answer({ query, focus: [] });
  const after = query.ask ? (answer.truth ? [{}] : []) : await collect(flatRows(answer));
  return { before: rowSet(rows, names), after: rowSet(after, names) };
}
