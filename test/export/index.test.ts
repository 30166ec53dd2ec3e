import { describe, expect, test } from 'vitest';
import { exportAnswer } from '../../src/export/index.ts';
import { spreadOf } from '../../src/nest/fold.ts';
import { nest } from '../../src/nest/nest.ts';
import { nestedSchema } from '../../src/nest/schema.ts';
import { XSD } from '../../src/rdf/namespaces.ts';
import { iri, literal, localName, tagged } from '../../src/rdf/term.ts';

/** It knows a label only once that has been loaded. */
function labeller() {
  const loaded = new Set();
  return {
    label: (term) => (term.kind === 'iri' && loaded.has(term.value) ? localName(term.value).toUpperCase() : term.value),
    async loadLabels(terms) {
      for (const term of terms) loaded.add(term?.value);
    },
  };
}

function answerOf(columns, solutions) {
  const schema = nestedSchema(
    columns,
    columns.map((column) => [columns[0], column]),
  );
  const table = nest(solutions, schema);
  return { schema, columns: [], table, spread: async () => spreadOf(table.rows, schema) };
}

/** The same table with one row at hand, at every depth. The others come two at a time. */
function lazily(table, onRead = () => {}) {
  const rows = table.rows.map(({ cells, tables }) => ({ cells, tables: tables.map((inner) => lazily(inner, onRead)) }));
  const read = async (offset, limit) => {
    onRead();
    return rows.slice(offset, offset + Math.min(limit, 2));
  };
  return rows.length < 2 ? { rows } : { rows: rows.slice(0, 1), rest: { size: rows.length, read } };
}

async function written(answer, format, options?) {
  let text = '';
  for await (const piece of exportAnswer(labeller(), answer, format, options)) text += piece;
  return text;
}

const [nile, ob, length] = [iri('urn:x:nile'), iri('urn:x:ob'), literal('6650', XSD.integer)];
const rivers = answerOf(
  ['river', 'its length', 'country'],
  [
    { river: nile, 'its length': length, country: iri('urn:x:egypt') },
    { river: nile, 'its length': length, country: tagged('Soudan', 'fr') },
    { river: nile, 'its length': length, country: { kind: 'blank', value: 'b0' } },
    { river: ob },
  ],
);

describe('nested JSON', () => {
  test('folds what has one value, nests the rest, and leaves out what is missing', async () => {
    expect(JSON.parse(await written(rivers, 'json', { about: { sentence: 'Rivers' } }))).toEqual({
      sentence: 'Rivers',
      schema: 'river (its length) [country]',
      complete: true,
      rows: [
        {
          river: { type: 'uri', value: 'urn:x:nile', label: 'NILE' },
          'its length': { type: 'literal', value: '6650', datatype: XSD.integer, label: '6650' },
          country: [
            { country: { type: 'uri', value: 'urn:x:egypt', label: 'EGYPT' } },
            { country: { type: 'literal', value: 'Soudan', 'xml:lang': 'fr', label: 'Soudan' } },
            { country: { type: 'bnode', value: 'b0', label: 'b0' } },
          ],
        },
        { river: { type: 'uri', value: 'urn:x:ob', label: 'OB' }, country: [] },
      ],
    });
  });

  test('is complete only if no row is left out', async () => {
    const facts = async (answer, limit?) => JSON.parse(await written(answer, 'json', { limit }));
    expect(await facts(rivers, 1)).toMatchObject({ complete: false, rows: [{ country: [{}, {}, {}] }] });
    expect(await facts(rivers, 0)).toMatchObject({ complete: false, rows: [] });
    expect(await facts(rivers, 2)).toMatchObject({ complete: true });
    expect(await facts({ ...rivers, shortfall: 'Cut.' })).toMatchObject({ complete: false, shortfall: 'Cut.' });
  });
});

test('CSV has labels, and TSV on request has IRIs', async () => {
  expect(await written(rivers, 'csv')).toBe(
    'river,its length,country\r\nNILE,6650,EGYPT\r\nNILE,6650,Soudan\r\nNILE,6650,b0\r\nOB,,\r\n',
  );
  expect((await written(rivers, 'tsv', { labels: false })).split('\n').slice(3)).toEqual([
    'urn:x:nile\t6650\t_:b0',
    'urn:x:ob\t\t',
    '',
  ]);
});

test.each([
  ['a, "b"', '"a, ""b"""'],
  ['two\nlines', '"two\nlines"'],
  ['Žluťoučký 🐎', 'Žluťoučký 🐎'],
  ['', '""'],
  ['=1+1', "'=1+1"],
  [' @SUM(A1)', "' @SUM(A1)"],
  ['-1+1', "'-1+1"],
  ['\t=1', '"\'\t=1"'],
  ['-12.5', '-12.5'],
  ['-1e3', '-1e3'],
])('the cell or header %j is written %j', async (text, cell) => {
  expect(await written(answerOf([text], [{ [text]: literal(text) }]), 'csv')).toBe(`${cell}\r\n${cell}\r\n`);
});

test('SPARQL JSON is flat, and its variables are valid', async () => {
  const { head, results } = JSON.parse(await written(rivers, 'sparql-json'));
  expect(head.vars).toEqual(['river', 'its_length', 'country']);
  expect(results.bindings).toHaveLength(4);
  expect(results.bindings[0].its_length).toEqual({ type: 'literal', value: '6650', datatype: XSD.integer });
  expect(results.bindings[3]).toEqual({ river: { type: 'uri', value: 'urn:x:ob' } });
});

test('a yes or no is written in each format', async () => {
  const no = { ...answerOf([], []), truth: false };
  expect(JSON.parse(await written(no, 'json'))).toMatchObject({ truth: false, complete: true, rows: [] });
  expect(JSON.parse(await written(no, 'sparql-json'))).toEqual({ head: {}, boolean: false });
  expect(await written(no, 'tsv')).toBe('answer\nfalse\n');
});

test.each(['json', 'csv', 'tsv', 'sparql-json'])('%s holds the rows that were not at hand too', async (format) => {
  const progress = [];
  const onProgress = (done, total) => progress.push(`${done}/${total}`);
  const text = await written({ ...rivers, table: lazily(rivers.table) }, format, { onProgress });
  expect(text).toBe(await written(rivers, format));
  expect(progress).toEqual(['0/2', '1/2', '2/2']);
});

test('rows are fetched only as they are written, and no more after a cancel', async () => {
  const long = answerOf(
    ['n'],
    Array.from({ length: 1000 }, (_, n) => ({ n: literal(`${n}`.padEnd(10_000)) })),
  );
  let reads = 0;
  const cancel = new AbortController();
  const answer = { ...long, table: lazily(long.table, () => reads++) };
  const pieces = exportAnswer(labeller(), answer, 'csv', { signal: cancel.signal });
  await pieces.next();
  const before = reads;
  expect(before).toBeLessThan(20);
  cancel.abort();
  await expect(pieces.next()).rejects.toThrow(/abort/);
  expect(reads).toBe(before);
});

test('a source that runs out of rows is an error, not a short file', async () => {
  const table = { rows: [], rest: { size: 5, read: async () => [] } };
  await expect(written({ ...rivers, table }, 'csv')).rejects.toThrow(/gave 0 of 5 rows/);
});
