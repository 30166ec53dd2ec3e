import type * as Syntax from 'sparqljs';
import { type Imported, NoSentenceError, showing } from '../../query/imported.ts';
import { checked } from '../../query/scope.ts';
import type { ColumnId } from '../../query/tree.ts';
import { parseSparql, type TypedQuery } from '../typed/parse.ts';
import { find, isVariable, operatorOf } from '../typed/tree.ts';
import { withoutLabelService } from './label-service.ts';
import { readQuery } from './read.ts';
import type { Site } from './site.ts';
import { Sketch, use } from './sketch.ts';
import { writeBlock } from './stages.ts';
import { columnsFor } from './summaries.ts';

/** The query whose answer is the distinct rows of a SELECT, or the truth of an ASK. */
export function importSparql(text: string): Imported {
  try {
    return importParsed(parseSparql(text));
  } catch (error) {
    // The stack has run out.
    throw error instanceof RangeError ? new NoSentenceError('a query that is nested this deeply') : error;
  }
}

function importParsed(parsed: TypedQuery): Imported {
  if (parsed.from?.named.length) throw new NoSentenceError('FROM NAMED');
  if (parsed.base && find(parsed, (node) => ['iri', 'uri'].includes(operatorOf(node) ?? '')).length) {
    throw new NoSentenceError('the function IRI in a query that has a BASE');
  }
  const written = asSelect(parsed);
  const { query: select, labels } = withoutLabelService(written);
  const block = readQuery(select);
  const sketch = new Sketch();
  const { site, order } = writeBlock(sketch, block, !isCutByLabel(written, labels));

  const names = block.outputs.map((output) => output.variable);
  const answer = answerColumns(site, names);
  const isAsk = parsed.queryType === 'ASK';
  if (!isAsk && !answer.size) throw new NoSentenceError('a query whose columns never have a value');
  sketch.name(answer);
  for (const [rank, key] of order.entries()) {
    const column = sketch.columns[key.column];
    if (column) column.sort ??= { order: key.order, rank };
  }
  const query = checked(isAsk ? { ...sketch.query, ask: true } : showing(sketch.query, [...answer.keys()]));
  const graphs = parsed.from?.default.map((graph) => graph.value) ?? [];
  const notes = [
    ...[...labels].map(([label, thing]) => `?${label} is the label that ?${thing} is shown by, so it has no column.`),
    ...names
      .filter((name) => !site.bindings.has(name))
      .map((name) => `?${name} never has a value, so it has no column.`),
    ...graphs.map((graph) => `The query reads the graph <${graph}>. A sentence names no graph: its source must.`),
  ];
  return { draft: { query, focus: [] }, ...(graphs.length ? { graphs } : {}), notes };
}

function asSelect(query: TypedQuery): Syntax.SelectQuery {
  return query.queryType === 'SELECT' ? query : { ...query, queryType: 'SELECT', variables: [] };
}

function isCutByLabel({ order = [], offset, limit }: Syntax.SelectQuery, labels: ReadonlyMap<string, string>): boolean {
  const byLabel = order.filter(({ expression }) => isVariable(expression) && labels.has(expression.value));
  if (!byLabel.length || (!offset && limit === undefined)) return false;
  if (byLabel.length < order.length) throw new NoSentenceError('LIMIT on rows sorted by a label and by another value');
  return true;
}

/** Each variable takes a column of its own, even where two always have the same value. */
function answerColumns(site: Site, names: readonly string[]): Map<ColumnId, string> {
  const answer = new Map<ColumnId, string>();
  for (const name of names) {
    for (const id of columnsFor(site, [name]))
      answer.set(answer.has(id) ? site.sketch.formula(use(id), name) : id, name);
  }
  return answer;
}
