import { expect, test } from 'vitest';
import { openFiles } from '../../src/source/node.ts';

const TRIG = `@prefix : <http://example.org/> .
  :ann :address [ :city "Paris" ], [ :city "Rome" ], _:shared .
  :g { _:shared :city "Oslo" ; :near _:shared . :bob :home _:graph }
  _:graph { :bob :age 3 }`;

async function values(query) {
  const source = await openFiles([{ name: 'data.trig', bytes: new TextEncoder().encode(TRIG) }]);
  const { rows } = await source.select(`PREFIX : <http://example.org/> ${query}`);
  await source.close?.();
  return rows.map((row) => Object.values(row).map(({ value }) => value));
}

test('blank nodes sort the same on every load', async () => {
  const query = 'SELECT ?place ?city { :ann :address ?place . ?place :city ?city } ORDER BY ?place';
  const first = await values(query);
  expect(first).toHaveLength(3);
  for (let load = 0; load < 3; load++) expect(await values(query)).toEqual(first);
});

test('numbering them changes no triple and no graph', async () => {
  expect(await values('SELECT ?city { :ann :address ?a GRAPH :g { ?a :city ?city ; :near ?a } }')).toEqual([['Oslo']]);
  expect(await values('SELECT ?age { :bob :home ?graph GRAPH ?graph { :bob :age ?age } }')).toEqual([['3']]);
  expect(await values('SELECT (COUNT(*) AS ?n) { ?s ?p ?o }')).toEqual([['9']]);
  expect(await values('SELECT (COUNT(*) AS ?n) { GRAPH ?g {} }')).toEqual([['2']]);
});
