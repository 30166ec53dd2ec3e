import type { Answer } from '../explore/answer.ts';
import { runSparql } from '../explore/run.ts';
import { InputError, messageOf } from '../rdf/errors.ts';
import { decodeResults } from '../source/results.ts';
import { EMBEDDED, type Results, type Source } from '../source/source.ts';
import { parseSparql } from '../sparql/typed/parse.ts';
import { printSparql } from '../sparql/typed/print.ts';
import { planTables } from '../sparql/typed/tables.ts';
import { hasTables, itemsOf, nameOf } from '../sparql/typed/tree.ts';
import type { SparqlResults } from './api.ts';

export { runSparql };

/** A typed query with its prefixes declared, and its loose syntax and table aggregates made standard. */
export function standardSparql(text: string): string {
  const query = parseSparql(text);
  return printSparql(query.queryType === 'SELECT' && hasTables(query) ? planTables(query).query : query);
}

/** The answer that a query's results make, wherever they were fetched. */
export function answerFrom(text: string, given: SparqlResults): Promise<Answer> {
  const query = parseSparql(text);
  if (query.queryType !== 'SELECT' || hasTables(query)) {
    throw new InputError('Only the results of a standard SELECT query can be nested.');
  }
  const results = decoded(given);
  const columns = itemsOf(query).map(nameOf);
  const stray = results.variables.find((name) => !columns.includes(name));
  if (stray) throw new InputError(`The results have a column ?${stray}, which the query does not select.`);
  const source: Source = { traits: EMBEDDED, select: async () => results, graphs: async () => [], close() {} };
  return runSparql({ source }, text);
}

function decoded(given: SparqlResults): Results {
  try {
    return decodeResults(given);
  } catch (cause) {
    throw new InputError(messageOf(cause), { cause });
  }
}
