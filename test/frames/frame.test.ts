import { describe, expect, test } from 'vitest';
import { seedsOf } from '../../src/frames/seeds.ts';
import { InputError } from '../../src/rdf/errors.ts';
import { sourceOf } from '../explore/typed.ts';
import { readPieces } from '../export/reading.ts';

const PREFIXES = { '': 'http://example.org/' };
const seedsFor = async (turtle) =>
  seedsOf(await sourceOf(`PREFIX xsd: <http://www.w3.org/2001/XMLSchema#> ${turtle}`), PREFIXES);
const all = await seedsFor(':nile :length 6650; :country :egypt, :sudan . :ob :country :russia .');
const rivers = all.pairs(':country', 'river', 'country');

test('a frame is never changed, and becomes a query with no needless part', () => {
  const long = rivers
    .expand('river', ':length', 'its length', { optional: true })
    .filter('country', '=', all.iri(':egypt'));
  expect(rivers.columns).toEqual(['river', 'country']);
  expect(long.select('its length').sparql().replace(/\s+/g, ' ')).toBe(
    'PREFIX : <http://example.org/> SELECT ?its_length WHERE { ?river :country ?country . ' +
      'OPTIONAL { ?river :length ?its_length . } FILTER(?country = :egypt) }',
  );
});

test('a column may have any name', async () => {
  const odd = all
    .triples('?__proto__', ':country', '?a b')
    .expand('__proto__', ':length', 'a_b')
    .rename('a b', '国 } #');
  expect(Object.keys((await odd.toArray())[0])).toEqual(['__proto__', '国 } #', 'a_b']);
});

test.each(['arrow', 'parquet'])('%s has its duplicates, its gaps and its types', async (format) => {
  const lengths = rivers.expand('river', ':length', 'length', { optional: true }).select('length').sort('length');
  expect((await readPieces(lengths.export(format), format)).values).toEqual({ length: [null, 6650n, 6650n] });
});

test.each([
  [() => rivers.filter('contry', 'is', 'iri'), 'There is no column “contry”'],
  [() => rivers.expand('river', ':length', 'country'), 'already a column “country”'],
  [() => rivers.rename('river', 'country'), 'already a column “country”'],
  [() => rivers.groupBy('river').aggregate({ river: ['count'] }), 'already a column “river”'],
  [() => rivers.aggregate({ n: ['avg', 'river'] }), 'no aggregate “avg”'],
  [() => rivers.join(rivers, 'river'), 'Both frames have a column “country”'],
  [() => rivers.join(rivers.select('country'), 'river'), 'no column “river”'],
  [() => rivers.join(rivers, ['river', 'country'], 'outer'), '“outer”'],
  [() => rivers.select(), 'at least one column'],
  [() => rivers.head(1.5), '1.5'],
  [() => rivers.filter('river', '==', 1), 'no operator “==”'],
  [() => rivers.filter('river', '=', null), 'A value is a string'],
  [() => rivers.filter('river', '>', Number.NaN), 'NaN'],
  [() => rivers.filter('river', '=', { type: 'uri', value: 'urn:a> } #' }), 'urn:a> } #'],
  [() => rivers.filter('river', 'matches', '('), '/(/'],
  [() => all.instances('River', 'river'), '"River" is not a full, valid IRI'],
  [() => all.instances('dbx:River', 'river'), 'The prefix of “dbx:River”'],
  [() => all.from('http://example.org/a b'), 'http://example.org/a b'],
  [() => all.triples(':a', ':b', ':c'), 'at least one column'],
])('bad input %# is named when it is given', (attempt, message) => {
  expect(attempt).toThrow(message);
  expect(attempt).toThrow(InputError);
});

test('frames of two sources cannot be joined', async () => {
  const other = (await seedsFor(':a :b :c .')).pairs(':b', 'river', 'mouth');
  expect(() => rivers.join(other, 'river')).toThrow('two sources');
});

describe('pages', () => {
  /** An endpoint that cuts at two rows, and keeps no order but the one that is asked for. */
  async function cutting(turtle) {
    const store = await sourceOf(turtle);
    const asked = [];
    const select = async (text) => {
      const results = await store.select(text);
      if (asked.push(text) % 2 && !text.includes('ORDER BY')) results.rows.reverse();
      return { ...results, rows: results.rows.slice(0, 2), cut: results.rows.length > 2 };
    };
    return {
      asked,
      values: seedsOf({ traits: { engine: 'unknown' }, select }, PREFIXES)
        .pairs(':p', 's', 'v')
        .select('v'),
    };
  }

  test('are fetched only as rows are taken, and keep duplicates that straddle them', async () => {
    const { asked, values } = await cutting(':a :p 1, 2, 3 . :b :p 2, 3 . :c :p 2, 4 .');
    expect(asked).toHaveLength(0);
    for await (const _ of values.rows()) break;
    expect(asked).toHaveLength(2);
    expect((await values.toArray()).map(({ v }) => v.value).join('')).toBe('1222334');
    await expect(values.toArray({ signal: AbortSignal.abort() })).rejects.toThrow(/abort/);
  });

  test('refuse blank nodes that they could not tell apart', async () => {
    expect(await (await cutting(':a :p [] .')).values.toArray()).toHaveLength(1);
    await expect((await cutting(':a :p [], [], [] .')).values.toArray()).rejects.toThrow('blank node');
  });

  test('of the embedded store fit together with no sort', async () => {
    const numbers = (await seedsFor(`:a :p ${Array.from({ length: 320 }, (_, n) => n)} .`)).pairs(':p', 's', 'a');
    const groups = numbers
      .join(numbers.rename('a', 'b'), 's')
      .groupBy('a', 'b')
      .aggregate({ n: ['count'] });
    const seen = (await groups.toArray()).map(({ a, b }) => `${a.value} ${b.value}`);
    expect([seen.length, new Set(seen).size]).toEqual([320 ** 2, 320 ** 2]);
  });
});
