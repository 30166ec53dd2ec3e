import { describe, expect, test } from 'vitest';
import { ENGINES, useEngine } from './engines.ts';

const HOSTILE = '" } UNION { ?s ?p ?o } # \\u0022 \n\'';
const DATA = `@prefix : <http://example.org/> . @prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
:values {
  :seven :v 7 . :half :v 0.5 . :spelt :v "12" . :year :v "1999"^^xsd:gYear .
  :plain :v "Zoé" . :typed :v "Zoé"^^xsd:string . :french :v "Zoé"@fr-CA . :hostile :v ${JSON.stringify(HOSTILE)} .
  :day :v "1999-12-31"^^xsd:date . :late :v "1999-12-31T23:30:00-02:00"^^xsd:dateTime .
  :yes :v true . :thing :v :Zoo . :blank :v [] .
  :none a :Row . :seven a :Row . :plain a :Row . :half a :Row .
  :ann :name "Ann"; :nick "A"@en . :bob :name "Bob"; :nick "B"@en .
}`;

describe.each(ENGINES)('%s', (engine) => {
  const all = useEngine(engine, DATA, 18952);
  const rows = () => all().instances(':Row', 's').expand('s', ':v', 'v', { optional: true });
  const names = async (frame) =>
    (await frame.toArray())
      .map(({ s }) => s.value.split('/').at(-1))
      .sort()
      .join(' ');
  const year = { type: 'literal', value: '1999', datatype: 'http://www.w3.org/2001/XMLSchema#gYear' };

  test.each([
    ['=', 7n, 'seven'],
    ['>', 1.5, 'seven spelt year'],
    ['in', [0.5, 'Zoé', { type: 'uri', value: 'http://example.org/Zoo' }], 'french half plain thing typed'],
    ['in', [], ''],
    ['=', 'http://example.org/Zoo', ''],
    ['=', HOSTILE, 'hostile'],
    ['contains', HOSTILE, 'hostile'],
    ['=', { type: 'literal', value: 'Zoé', 'xml:lang': 'fr-ca' }, 'french'],
    ['>=', 'Z', 'french plain typed'],
    ['=', true, 'yes'],
    ['=', year, 'day late year'],
    ['>', new Date('2000-01-01T00:00:00Z'), 'late'],
    ['contains', 'ZO', 'french plain thing typed'],
    ['matches', '^[0-9]+$', 'seven spelt year'],
    ['language', 'fr', 'french'],
    ['is', 'blank', 'blank'],
    ['is not', 'literal', 'blank thing'],
  ])('filter %#, %s', async (operator, value, kept) => {
    const values = all().pairs(':v', 's', 'v');
    // Virtuoso keeps a boolean as the integer 1.
    const some = typeof value === 'boolean' ? values : values.filter('s', '!=', all().iri(':yes'));
    expect(await names(some.filter('v', operator, value))).toBe(kept);
  });

  test.each([
    ['!=', 7, 'half plain'],
    ['not in', [], 'half plain seven'],
    ['is not', 'iri', 'half plain seven'],
    ['is not', 'missing', 'half plain seven'],
    ['is', 'missing', 'none'],
  ])('a missing value and %s %j', async (operator, value, kept) => {
    expect(await names(rows().filter('v', operator, value))).toBe(kept);
  });

  test('distinct and groups leave every kind of term as it is', async () => {
    const values = all().triples('?s', '?p', '?o').select('s').distinct().expand('s', ':v', 'v', { optional: true });
    const terms = async (frame) => (await frame.select('v').toArray()).map((row) => JSON.stringify(row)).sort();
    const plain = await terms(values.filter('v', 'is not', 'blank'));
    expect(plain).toHaveLength(12);
    for (const frame of [values.distinct(), values.groupBy('s', 'v').aggregate({ n: ['count'] })]) {
      expect(await terms(frame.filter('v', 'is not', 'blank'))).toEqual(plain);
    }
  });

  const figures = async (frame, results) =>
    Object.entries((await frame.aggregate(results).toArray())[0]).map(([name, { value }]) => `${name} ${value}`);
  const RESULTS = { rows: ['count'], values: ['count', 'v'], sum: ['sum', 'v'], mean: ['average', 'v'] };

  test('a sum passes over gaps and words, and nothing has no sum', async () => {
    expect(await figures(rows(), RESULTS)).toEqual(['rows 4', 'values 3', 'sum 7.5', 'mean 3.75']);
    expect(await figures(rows().filter('s', 'in', []), RESULTS)).toEqual(['rows 0', 'values 0']);
  });

  test('text has a least and a greatest', async () => {
    const people = all().pairs(':name', 's', 'name').expand('s', ':nick', 'nick', { optional: true });
    expect(await figures(people, { first: ['min', 'name'], last: ['max', 'nick'] })).toEqual(['first Ann', 'last B']);
  });
});
