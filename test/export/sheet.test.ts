import { describe, expect, test } from 'vitest';
import { exportAnswer } from '../../src/export/index.ts';
import { encodeSheet } from '../../src/export/sheet.ts';
import { XSD_BASE } from '../../src/rdf/namespaces.ts';
import { iri, literal, localName, tagged } from '../../src/rdf/term.ts';
import { run, sourceOf } from '../explore/typed.ts';
import { readPieces } from './reading.ts';

/** `integer 7` is a literal of that datatype. */
function termOf(text) {
  if (typeof text !== 'string') return text;
  const [type, ...words] = text.split(' ');
  return literal(words.join(' '), XSD_BASE + type);
}

function sheetOf(...reads) {
  return {
    columns: ['a.b é'],
    notes: {},
    async *read() {
      yield (reads.length > 1 ? reads.shift() : reads[0]).map((cell) => [termOf(cell)]);
    },
  };
}

const TIMESTAMP = 'Timestamp<MICROSECOND, UTC>';
const labeller = { label: (term) => localName(term.value).toUpperCase(), loadLabels: async () => {} };

describe.each(['arrow', 'parquet'])('%s', (format) => {
  test.each([
    ['Int64', ['integer -7', undefined, 'long 9223372036854775807', 'int +01'], [-7n, null, 2n ** 63n - 1n, 1n]],
    ['Int64', ['gYear 1999', 'gYear -0044'], [1999n, -44n]],
    ['Float64', ['integer 1', 'decimal 2.5', undefined, 'float 1e3'], [1, 2.5, null, 1000]],
    ['Float64', ['double -INF', 'double NaN'], [Number.NEGATIVE_INFINITY, Number.NaN]],
    ['Bool', ['boolean true', undefined, 'boolean 0'], [true, null, false]],
    ['Date32<DAY>', ['date 2024-02-29', undefined, 'date 0800-12-25Z'], ['2024-02-29', null, '0800-12-25']],
    [
      TIMESTAMP,
      ['dateTime 1970-01-01T02:00:01.0005+02:00', 'dateTime 1969-12-31T23:59:59.5', 'date 1970-01-02', undefined],
      [1000.5, -500, 86_400_000, null],
    ],
    [
      'Utf8',
      [iri('urn:a'), { kind: 'blank', value: 'b' }, tagged('长 🐎', 'zh'), 'string '],
      ['urn:a', '_:b', '长 🐎', ''],
    ],
    ['Utf8', [undefined, undefined], [null, null]],
    ['Utf8', [], []],
  ])('%s holds %j', async (type, cells, values) => {
    const read = await readPieces(encodeSheet(sheetOf(cells), format), format);
    expect([read.types, read.values]).toEqual([{ 'a.b é': type }, { 'a.b é': values }]);
  });

  test.each([
    ['integer 1', 'string n/a'],
    ['integer 1', 'integer 1.5'],
    ['integer 1', 'integer '],
    ['integer 1', 'boolean true'],
    ['integer 123456789012345678901234567890'],
    ['integer 9007199254740993', 'decimal 0.5'],
    ['double 1', 'double 1e999'],
    ['string 007'],
    ['boolean true', 'boolean yes'],
    ['date 2023-01-01', 'date 2023-02-29'],
    ['date 2023-01-01', 'gYear 1999'],
    ['date 2023-01-01+09:00'],
    ['gYearMonth 1999-12'],
    ['dateTime 2000-01-01T00:00:00.123456789Z'],
  ])('%s, %s: stays text, since no other type holds it all', async (...cells) => {
    const { values } = await readPieces(encodeSheet(sheetOf(cells), format), format);
    expect(values['a.b é']).toEqual(cells.map((cell) => termOf(cell).value));
  });

  test('a large sheet is read twice, and its last row counts for the type', async () => {
    const seven = termOf('integer 7');
    const many = new Array(1_000_001).fill(seven);
    const pieces = [];
    for await (const piece of encodeSheet(sheetOf(many.with(-1, 'decimal 0.5')), format)) pieces.push(piece);
    const { table, types } = await readPieces(pieces, format);
    expect([types['a.b é'], table.numRows, table.getChildAt(0).at(-1)]).toEqual(['Float64', many.length, 0.5]);
    expect(pieces.length).toBeGreaterThan(10);
    await expect(readPieces(encodeSheet(sheetOf(many, ['string x']), format), format)).rejects.toThrow(
      /data changed.*a\.b é/,
    );
  });

  test('an answer is flat, with labels or IRIs, and says whether it is whole', async () => {
    const source = await sourceOf(':nile :length 6650; :country :egypt, :sudan . :ob :country :russia .');
    const answer = await run(source, 'SELECT * { ?r :country ?c OPTIONAL { ?r :length ?n } } ORDER BY ?r ?c');
    const read = (options) => readPieces(exportAnswer(labeller, answer, format, options), format);
    const whole = await read({});
    expect(whole.values).toEqual({
      r: ['NILE', 'NILE', 'OB'],
      c: ['EGYPT', 'SUDAN', 'RUSSIA'],
      n: [6650n, 6650n, null],
    });
    const first = await read({ labels: false, limit: 1 });
    expect(first.values.c).toEqual(['http://example.org/egypt', 'http://example.org/sudan']);
    expect([whole, first].map(({ table }) => table.schema.metadata.get('querent.complete'))).toEqual(['true', 'false']);

    const yes = exportAnswer(labeller, await run(source, 'ASK { ?r :length ?n }'), format);
    expect((await readPieces(yes, format)).values).toEqual({ answer: [true] });
  });
});
