import { describe, expect, test } from 'vitest';
import { Explorer } from '../../src/explore/explorer.ts';
import { loadGrammar } from '../../src/language/grammars.ts';
import { openEndpoint } from '../../src/source/endpoint.ts';
import { SourceError } from '../../src/source/source.ts';
import { endpoint } from '../source/server.ts';
import { ask, behindServer, explore, follow, offered, sourceOf } from '../support/story.ts';

const labelsOf = async (explorer) => (await ask(explorer, 'a Work')).rows.flat();

describe('labels', () => {
  test.each([
    'skos:prefLabel',
    '<http://schema.org/name>',
    '<http://xmlns.com/foaf/0.1/name>',
    '<http://purl.org/dc/terms/title>',
    ':name',
  ])('are found in %s', async (property) => {
    const explorer = await explore(`:w1 a :Work ; ${property} "Iliad" . :Work rdfs:label "work" .`);
    expect(await labelsOf(explorer)).toEqual(['Iliad']);
    expect((await ask(explorer, 'a Work; contains ILI; is iliad')).rows).toEqual([['Iliad']]);
  });

  const WORKS = `
    :a a :Work ; rdfs:label "Colour"@en-GB, "Color"@en, "Couleur"@fr, "Kleur" .
    :b a :Work ; rdfs:label "Kouros"@mul, "Kuros"@de .
    :c a :Work ; rdfs:label "Éclat"@fr .
    :untitledSketch a :Work .`;

  test.each([
    ['a file', (source) => source],
    ['an endpoint', behindServer],
  ])('from %s: the chosen language, then none, then any, then the local name', async (_, through) => {
    const source = through(await sourceOf(WORKS));
    expect(await labelsOf(await Explorer.open(source))).toEqual(['Color', 'Éclat', 'Kouros', 'untitled sketch']);
    expect(await labelsOf(await Explorer.open(source, await loadGrammar('fr')))).toContain('Couleur');
  });

  test('a list holds the same labels', async () => {
    expect((await ask(await explore(WORKS), 'a Work; not is untitledSketch; list')).rows).toEqual([
      ['Color, Kouros, Éclat'],
    ]);
  });

  test('a blank node has its label', async () => {
    expect(await labelsOf(await explore('[] a :Work ; rdfs:label "Anon" .'))).toEqual(['Anon']);
  });
});

describe('hierarchies', () => {
  const ZOO = `
    :Cat rdfs:subClassOf :Mammal . :Dog rdfs:subClassOf :Mammal . :Mammal rdfs:subClassOf :Animal .
    :tom a :Cat ; :topic :mice . :rex a :Dog ; :topic :bones . :pup a :Dog ; :topic :bones . :blob a :Animal ; :topic :food .
    :mice skos:broader :food . :bones skos:broader :food . :food skos:broader :life . :life skos:broader :food .`;

  test('classes are a tree, whose heads take in anything under them', async () => {
    const zoo = await explore(ZOO);
    expect(await offered(zoo, '', { section: 'classes' })).toEqual([
      'a Animal or under 4',
      '>a Animal 1',
      '>a Mammal or under 3',
      '>>a Dog 2',
      '>>a Cat 1',
    ]);
    expect((await ask(zoo, 'a Mammal or under')).rows.flat()).toEqual(['pup', 'rex', 'tom']);
  });

  test('so are SKOS concepts, even with a cycle', async () => {
    const zoo = await explore(ZOO);
    expect(await offered(zoo, 'has topic', { section: 'values' })).toEqual(
      expect.arrayContaining(['is food or under 3', '>is bones 1']),
    );
    expect((await ask(zoo, 'has topic; is food or under')).rows).toHaveLength(4);
  });

  test('a class that is picked can be widened', async () => {
    const zoo = await explore(ZOO);
    expect(await offered(zoo, 'a Animal', { section: 'filters' })).toContain('a <http://example.org/Animal> or under');
    expect((await ask(zoo, 'a Animal; a Animal or under')).rows).toHaveLength(4);
  });
});

const WIKIBASE = `
  @prefix wikibase: <http://wikiba.se/ontology#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
  @prefix e: <http://example.org/entity/> . @prefix t: <http://example.org/prop/direct/> . @prefix p: <http://example.org/prop/> .
  @prefix ps: <http://example.org/prop/statement/> . @prefix pq: <http://example.org/prop/qualifier/> . @prefix psv: <http://example.org/prop/statement/value/> .
  e:P1 rdfs:label "instance of"@en ; wikibase:directClaim t:P1 .
  e:P2 rdfs:label "employer"@en ; wikibase:directClaim t:P2 ; wikibase:claim p:P2 ; wikibase:statementProperty ps:P2 ; wikibase:statementValue psv:P2 .
  e:P3 rdfs:label "salary"@en ; wikibase:directClaim t:P3 ; wikibase:qualifier pq:P3 .
  e:Q5 rdfs:label "human"@en . e:Q7 rdfs:label "Acme"@en .
  e:Q1 a wikibase:Item ; rdfs:label "Ada"@mul ; t:P1 e:Q5 ; t:P2 e:Q7 ; p:P2 e:S1 .
  e:S1 ps:P2 e:Q7 ; psv:P2 e:V1 ; pq:P3 100 .`;

describe('a Wikibase', () => {
  test('“instance of” gives the class, and properties have their labels', async () => {
    const wiki = await explore(WIKIBASE);
    expect(await offered(wiki, '', { section: 'classes' })).toEqual(['a Q5 1']);
    expect((await offered(wiki, 'a human', { section: 'properties' })).slice(0, 3)).toEqual([
      'has employer 1',
      'has instance of 1',
      'has employer statement 1',
    ]);
    expect((await ask(wiki, 'a human; has employer')).rows).toEqual([['Ada', 'Acme']]);
    expect((await ask(wiki, 'has employer')).rows).toEqual([['Ada', 'Acme']]);
  });

  test('a statement and its qualifiers are one clause', async () => {
    const wiki = await explore(WIKIBASE);
    expect(await offered(wiki, 'a human; has employer statement', { section: 'properties' })).toContain(
      'and has salary 1',
    );
    const { sentence, rows } = await ask(wiki, 'a human; has employer statement; and has salary');
    expect(sentence).toBe('Give me every human\n  that has an employer\n    with a salary');
    expect(rows).toEqual([['Ada', 'Acme', 100]]);
  });

  test('a large one is searched through its wiki', async () => {
    const searches = [];
    const { url } = await endpoint({
      data: WIKIBASE,
      misbehave: ({ path, parameters, query }, response) => {
        if (query?.includes('LIMIT 1000000')) return response.writeHead(504).end('timeout');
        if (path !== '/w/api.php') return false;
        searches.push(parameters.get('search'));
        const found = parameters.get('type') === 'item' ? [{ concepturi: 'http://example.org/entity/Q1' }] : [];
        return response.end(JSON.stringify({ search: found }));
      },
    });
    const wiki = await Explorer.open(await openEndpoint(url));
    expect(await offered(wiki, '', { search: 'ada', section: 'values' })).toEqual([
      'is <http://example.org/entity/Q1> 1',
    ]);
    expect((await ask(wiki, 'is Ada; has employer')).rows).toEqual([['Ada', 'Acme']]);
    expect(searches).toContain('Ada');
  });
});

describe('a graph that is too large to count in time', () => {
  const range = (count) => [...Array(count).keys()];
  const data = `${range(1500)
    .map((n) => `:t${n} a :Box ; :size ${n} .`)
    .join('\n')} :t1499 rdfs:label "Needle" ; :secret 1 .`;

  /** Whatever `isSlow` picks runs out of time. */
  async function slowExplorer(isSlow) {
    const server = behindServer(await sourceOf(data));
    const select = (text, options) =>
      isSlow(text, options) ? Promise.reject(new SourceError('timeout', 'Out of time.')) : server.select(text, options);
    return Explorer.open({ ...server, select });
  }

  test('is sampled, with its counts marked, and search reaches the rest', async () => {
    const slow = await slowExplorer((text) => text.includes('LIMIT 1000000'));
    const draft = await follow(slow, 'a Box');
    const { items, partial } = await slow.suggest(draft);
    expect(items.find(({ line }) => line.includes('size'))).toMatchObject({ count: 1000, estimate: true });
    expect(partial).toEqual(expect.arrayContaining(['properties', 'values']));
    expect((await slow.suggest(draft, { search: 'needle' })).items[0].text).toBe('Needle');
    expect((await ask(slow, 'a Box; has secret')).rows).toEqual([['Needle', 1]]);
  });

  test('has exact counts again once the question is narrow', async () => {
    const slow = await slowExplorer((text) => text.includes('LIMIT 1000000'));
    const { items } = await slow.suggest(await follow(slow, 'a Box; has size; < 10; up'));
    expect(items.find(({ line }) => line === 'has size')).toMatchObject({ count: 10, estimate: undefined });
  });

  test('finds the focused things once for their classes and properties, and counts an answer once', async () => {
    const asked = [];
    const slow = await slowExplorer((text) => asked.push(text) && text.includes('LIMIT 1000000'));
    const draft = await follow(slow, 'a Box; has size; < 400; up');
    await slow.learn(draft.query);
    asked.length = 0;
    await slow.suggest(draft);
    const facets = asked.filter((text) => text.includes('?item'));
    expect(facets.map((text) => [text.includes('VALUES'), text.includes('< 400')])).toEqual(
      Array(3).fill([true, false]),
    );
    asked.length = 0;
    expect((await slow.answer(draft)).table.rest.size).toBe(400);
    expect(asked.filter((text) => text.includes('AS ?size'))).toHaveLength(1);
  });

  test('gives a few rows that it cannot sort, and says that they are few', async () => {
    const slow = await slowExplorer((text) => text.includes('ORDER BY'));
    const { table, shortfall } = await slow.answer(await follow(slow, 'a Box'));
    expect([table.rows.length > 0, shortfall]).toEqual([true, expect.stringContaining('only a few')]);
    await expect(slow.answer(await follow(slow, 'a Box; has size; highest'))).rejects.toThrow('Out of time.');
  });
});
