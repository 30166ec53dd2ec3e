import pluralize from 'pluralize';
import type { ColumnName } from '../language/grammar.ts';
import { nestExactly } from '../nest/exact.ts';
import { spreadOf } from '../nest/fold.ts';
import { tablesIn } from '../nest/schema.ts';
import type { Schema, Table } from '../nest/table.ts';
import { InputError } from '../rdf/errors.ts';
import { type Source, SourceError } from '../source/source.ts';
import { withDecimalsMended } from '../sparql/typed/decimals.ts';
import { dependenciesOf } from '../sparql/typed/dependencies.ts';
import { leadingKeys, narrowedTo } from '../sparql/typed/leading.ts';
import { parseSparql, type SelectQuery } from '../sparql/typed/parse.ts';
import { printSparql } from '../sparql/typed/print.ts';
import { planTables } from '../sparql/typed/tables.ts';
import { hasTables, itemsOf, nameOf } from '../sparql/typed/tree.ts';
import type { Answer, AnswerColumn, AnswerOptions } from './answer.ts';
import { assemble, schemaOf } from './typed/tables.ts';
import { fetchWhole } from './typed/whole.ts';

export { SparqlSyntaxError } from '../sparql/typed/errors.ts';

export interface RunOptions extends AnswerOptions {
  /** The variables to group by first. A query with table aggregates has its own shape, and ignores it. */
  readonly viewBy?: readonly string[];
}

export interface TypedAnswer extends Answer {
  /** The standard query that the rows came from. */
  readonly sparql: string;
}

/** Runs a typed SELECT or ASK query, and nests its answer. All its rows are at hand. */
export async function runSparql(
  { source }: { readonly source: Source },
  text: string,
  options: RunOptions = {},
): Promise<TypedAnswer> {
  const query = parseSparql(text);
  if (query.queryType === 'SELECT') return (hasTables(query) ? runTables : runFlat)(source, query, options);
  if (hasTables(query)) throw new InputError('An ASK query has no columns, so it cannot hold a nested table.');
  const sparql = printSparql(query);
  const { rows } = await source.select(printSparql(fitFor(source, query)), { signal: options.signal });
  return { ...answerOf({ name: '', columns: [], children: [] }, { rows: [] }), sparql, truth: rows.length > 0 };
}

async function runFlat(source: Source, query: SelectQuery, options: RunOptions): Promise<TypedAnswer> {
  const { rows, shortfall } = await fetchWhole(source, fitFor(source, query), options);
  const columns = itemsOf(query).map(nameOf);
  const order = [...new Set([...(options.viewBy ?? []).filter((name) => columns.includes(name)), ...columns])];
  const { schema, table } = nestExactly(rows, order, dependenciesOf(query));
  return { ...answerOf(schema, table), sparql: printSparql(query), shortfall };
}

async function runTables(source: Source, query: SelectQuery, options: RunOptions): Promise<TypedAnswer> {
  const keys = source.traits.embedded ? undefined : leadingKeys(query);
  const leading = keys && (await fetchWhole(source, fitFor(source, keys), options));
  const plan = planTables(keys && leading && !leading.shortfall ? narrowedTo(query, keys, leading.rows) : query);
  const { rows, shortfall } = await fetchWhole(source, fitFor(source, plan.query), options);
  // With some rows missing, the first rows of a nested table would be wrong, not merely few.
  if (shortfall) throw new SourceError('refused', `${shortfall} Nested tables need all the rows.`);
  return { ...answerOf(schemaOf(plan.outer), assemble(plan, rows)), sparql: printSparql(plan.query) };
}

function fitFor<Query>({ traits }: Source, query: Query): Query {
  return traits.engine === 'oxigraph' ? withDecimalsMended(query) : query;
}

function answerOf(schema: Schema, table: Table): Answer {
  const columns = tablesIn(schema).flatMap((inner): AnswerColumn[] => [
    ...inner.columns.map(columnNamed),
    ...(inner.explicit ? [{ name: inner.name, plural: inner.name }] : []),
  ]);
  const spread = spreadOf(table.rows, schema);
  return { schema, columns, table, spread: async () => spread };
}

/** `cities` for `?city`, but an initial has no plural. The numbers of `?year` and `?birthYear` are years. */
function columnNamed(name: string): ColumnName {
  const plural = /[a-z]{3}$/i.test(name) ? pluralize(name) : name;
  return /((^|_)year|Year)\d*$/.test(name) ? { name, plural, years: true } : { name, plural };
}
