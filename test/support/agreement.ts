import { variableNames } from '../../src/explore/answers/formal.ts';
import { flatRows } from '../../src/explore/reading.ts';
import { sentenceText } from '../../src/language/grammar.ts';
import { evaluatedQuery } from '../../src/query/evaluated.ts';
import { shownColumns } from '../../src/query/shown.ts';
import { typeOf } from '../../src/query/types.ts';
import { numberOf } from '../../src/rdf/datatypes.ts';
import { interpret } from './interpreter.ts';
import { BASE, typesOf } from './random.ts';
import { collect } from './story.ts';

/** Reads terms so that engines and the interpreter can be compared: numbers to nine digits, blank nodes by name. */
export async function reader(source) {
  const { rows } = await source.select(`SELECT * { ?blank <${BASE}id> ?id }`);
  const names = new Map(rows.map(({ blank, id }) => [blank.value, id.value]));
  return (term) => {
    if (term?.kind === 'blank') return `_:${names.get(term.value) ?? term.value}`;
    const number = numberOf(term);
    return number === undefined ? (term?.value ?? null) : Number(number.toPrecision(9)) + 0;
  };
}

export function asSet(rows, read) {
  return [...new Set(rows.map((row) => JSON.stringify(row.map(read))))].sort();
}

/** The flat rows of a query three ways: by its meaning, from its one SPARQL query, and from its nested answer. */
export function ways(explorer, graph, written) {
  const query = evaluatedQuery({ query: written, focus: [] });
  const shown = shownColumns(query);
  return {
    meaning: () => interpret(graph, query, shown, (expression) => typeOf(expression, typesOf(query))),
    async sparql() {
      const { rows } = await explorer.source.select(await explorer.sparql(written));
      const variable = variableNames(explorer.names(written));
      return rows.map((row) => shown.map((id) => row[variable(id)]));
    },
    async nested() {
      const rows = await collect(flatRows(await explorer.answer({ query: written, focus: [] })));
      const names = explorer.names(written);
      return rows.map((row) => shown.map((id) => row[names.get(id).name]));
    },
    /** What a failing test prints. */
    story: async (seed) =>
      `seed ${seed}\n${sentenceText(explorer.sentence(written))}\n${await explorer.sparql(written)}\n`,
  };
}
