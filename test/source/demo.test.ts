import { execFileSync } from 'node:child_process';
import { beforeAll, describe, expect, it } from 'vitest';
import { openFiles, readFile } from '../../src/source/node.ts';

const PREFIXES = 'PREFIX : <https://example.org/world/> PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>';

describe('the demo graph', () => {
  let values = async (_) => [];

  beforeAll(async () => {
    execFileSync(process.execPath, ['tools/demo/build.mjs']);
    const source = await openFiles([await readFile('public/demo/world.ttl.gz')]);
    values = async (query) => (await source.select(`${PREFIXES} ${query}`)).rows.map(({ x }) => x.value).sort();
  });

  it('keeps the IRIs that links hold', async () => {
    expect(
      await values('SELECT ?x { ?country rdfs:label "Côte d\'Ivoire"@fr ; :capital|:continent|:language ?x }'),
    ).toEqual([
      'https://example.org/world/city/Yamoussoukro',
      'https://example.org/world/continent/Africa',
      'https://example.org/world/language/French',
    ]);
  });

  it('joins countries that the packages name differently', async () => {
    const names = '"Türkiye"@en "DR Congo"@en "Czechia"@en "Fiji"@en "Cape Verde"@en';
    const query = `SELECT ?x { VALUES ?x { ${names} } ?country rdfs:label ?x ; :population ?p ; :independence ?year }`;
    expect(await values(query)).toHaveLength(5);
  });

  it('labels everything, and no two countries alike', async () => {
    const unlabelled =
      '{ ?s ?x ?o } UNION { ?s ?p ?x } FILTER(STRSTARTS(STR(?x), STR(:)) && isIRI(?x)) MINUS { ?x rdfs:label ?l }';
    expect(await values(`SELECT DISTINCT ?x { ${unlabelled} }`)).toEqual([]);
    expect(await values('SELECT ?x { ?c a :Country ; rdfs:label ?x } GROUP BY ?x HAVING(COUNT(*) > 1)')).toEqual([]);
  });

  it('has thousands of cities, each in one country', async () => {
    expect((await values('SELECT ?x { ?x a :City ; :population ?p }')).length).toBeGreaterThan(4000);
    expect(await values('SELECT ?x { ?country :city ?x } GROUP BY ?x HAVING(COUNT(*) > 1)')).toEqual([]);
  });
});
