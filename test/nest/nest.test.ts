import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nestExactly } from '../../src/nest/exact.ts';
import { notation, spreadOf } from '../../src/nest/fold.ts';
import { nest, solutionKey, unnest } from '../../src/nest/nest.ts';
import { columnsIn, nestedSchema, withDistinctColumns } from '../../src/nest/schema.ts';
import { XSD } from '../../src/rdf/namespaces.ts';
import { iri, literal, tagged } from '../../src/rdf/term.ts';

const solutions = (columns, ...rows) =>
  rows.map((row) =>
    Object.fromEntries([...row].flatMap((value, n) => (value === '-' ? [] : [[columns[n], literal(value)]]))),
  );
const shape = ({ schema, table }) => notation(schema, spreadOf(table.rows, schema));

test('rows keep the order in which they first appear, and a table of nothing is empty', () => {
  const { rows } = nest(solutions('ab', '2y', '1-', '2x', '2y'), nestedSchema(['a', 'b'], [['a', 'b']]));
  const values = rows.map(({ cells, tables }) => [cells[0].value, tables[0].rows.map((row) => row.cells[0].value)]);
  expect(values).toEqual([
    ['2', ['y', 'x']],
    ['1', []],
  ]);
});

test('different terms with the same text stay apart', () => {
  const text = 'urn:a';
  const terms = [iri(text), literal(text), { kind: 'blank', value: text }, tagged(text, 'en'), tagged(text, 'fr')];
  terms.push(literal(text, XSD.date), literal(''), undefined);
  const table = nest(
    [...terms, ...terms].map((a) => ({ a })),
    nestedSchema(['a'], []),
  );
  expect(table.rows.map((row) => row.cells[0])).toEqual(terms);
});

test('three columns are joined where no two of them are bound, and a fourth stays apart', () => {
  const rows = ['000', '011', '101', '110'].flatMap((row) => [`${row}x`, `${row}y`]);
  expect(shape(nestExactly(solutions('abcd', ...rows), [...'abcd'], []))).toBe('[a [b (c)]] [d]');
});

test('two bound pairs make two tables', () => {
  const rows = solutions('abcd', '0000', '0011', '1100', '1111');
  expect(shape(nestExactly(rows, [...'abcd'], []))).toBe('[a (b)] [c (d)]');
});

test('any rows under any ties unnest to themselves, once each', () => {
  const columns = [...'abcd'];
  const row = fc.string({ unit: fc.constantFrom('0', '1', '-'), minLength: 4, maxLength: 4 });
  const keys = (rows) => rows.map((solution) => solutionKey(solution, columns)).sort();
  const property = fc.property(
    fc.array(row, { maxLength: 60 }),
    fc.array(fc.subarray([...columns, 'hidden']), { maxLength: 3 }),
    (texts, ties) => {
      const rows = solutions(columns, ...texts);
      const { schema, table } = nestExactly(rows, columns, ties);
      expect(keys([...unnest(table.rows, schema)])).toEqual([...new Set(keys(rows))]);
    },
  );
  fc.assert(property, { seed: 7, numRuns: 500 });
});

test('a variable that two tables show gets two flat columns', () => {
  const table = (name) => ({ name, columns: ['a'], children: [], explicit: true });
  const schema = { name: 'f', columns: ['f'], children: [table('eldest'), table('youngest')] };
  expect(columnsIn(withDistinctColumns(schema))).toEqual(['f', 'a', 'youngest_a']);
});
