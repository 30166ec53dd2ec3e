import { beforeAll, describe, expect, test } from 'vitest';
import { Explorer } from '../../src/explore/explorer.ts';
import { firstRows, readBatches } from '../../src/explore/reading.ts';
import { sizeOf } from '../../src/nest/table.ts';
import { ATLAS } from '../support/atlas.ts';
import { ask, behindServer, collect, explore, follow, sourceOf } from '../support/story.ts';

let explorer;
beforeAll(async () => {
  explorer = await explore(ATLAS);
});

const range = (count) => [...Array(count).keys()];
const answerTo = async (on, steps, options) => on.answer({ ...(await follow(on, steps)), focus: [] }, options);
const wholeRows = async ({ table }) => (await collect(readBatches(table, Number.POSITIVE_INFINITY))).flat();

describe('nesting', () => {
  test.each([
    [
      'a Country; has area; and has hasCity; has population; at country; has language',
      'country (area) [city (population)] [language]',
    ],
    ['a Country; has hasCity; up; has language; view by language', 'language [country [city]]'],
    ['a Country; has hasCity; up; has language; at country; hide', 'city [language]'],
    ['a Country; has hasCity; or; has language', 'country [city [language]]'],
    ['a Country; has hasCity; up; has language; apply !=; use city', 'country [city [language]]'],
    ['a River; also; a Continent', '[river] [continent]'],
    ['a River; also; a Continent; count', '[river] (number of continents)'],
  ])('%s', async (steps, schema) => {
    expect((await ask(explorer, steps)).schema).toBe(schema);
  });
});

describe('sorting and keeping the first', () => {
  const cities = 'a Country; has hasCity; has population';

  test.each([
    [
      'each table sorts on its own',
      `${cities}; lowest; at country; highest`,
      'Sudia Dun, Sudia Elm, Norland Brée, Norland Cora, Norland Alta',
    ],
    [
      'the first under each parent, with ties by IRI',
      `${cities}; highest; at city; first 2`,
      'Norland Alta, Norland Brée, Sudia Elm, Sudia Dun',
    ],
    ['a hidden column still sorts', `${cities}; highest; hide; at city; first 1; view by city`, 'Alta Norland'],
    ['missing values go last', 'a City; has population; optional; lowest; at city; first 2', 'Dun 150, Brée 200'],
    [
      'a later sort breaks ties',
      'a Country; has population; highest; and has area; lowest; at country; first 3',
      'Norland 900, Ostria 400, Sudia 400',
    ],
    [
      'or takes the lead',
      'a Country; has population; highest; and has area; now lowest; at country; first 2',
      'Ostria 400, Isola 50',
    ],
    ['the top things by a value', 'a River; has length; top 2', 'Long 700, Short 70'],
    ['the top groups by a result', 'a Country; has hasCity; count; per country; lowest; top 1', 'Ostria 1'],
    ['a clause for an earlier thing', 'a River; has flowsInto; a Lake; for river has length', 'Brook Still Lake'],
    ['a run of the flat rows', 'a River; has length; highest; offset 1; limit 1', 'Short 70'],
    [
      'the most common in each group',
      'a Country; has continent; up; has language; count country; per continent; per language; highest; at language; first 1; at continent; lowest',
      'North Nor, South Sud',
    ],
  ])('%s', async (_, steps, expected) => {
    const { rows } = await ask(explorer, steps);
    expect(rows.map((row) => row.slice(0, 2).join(' ')).join(', ')).toBe(expected);
  });

  test('the largest city of the two largest countries of each continent', async () => {
    const steps =
      'a Continent; of continent; as land; first 2; has area; highest; hide; at land; has hasCity; first 1; has population; highest';
    expect((await ask(explorer, steps)).rows).toEqual([
      ['North', 'Norland', 'Alta', 300],
      ['South', 'Norland', 'Alta', 300],
      ['South', 'Sudia', 'Elm', 250],
    ]);
  });

  test('only a sort of the same table reads as a tie-breaker', async () => {
    const { sentence } = await ask(
      explorer,
      'a Country; has population; highest; and has area; lowest; and has hasCity; has population; highest',
    );
    expect(sentence.match(/(then )?\w+ first/g)).toEqual(['highest first', 'then lowest first', 'highest first']);
  });

  test('a thing with two lengths is ranked by the one that comes first', async () => {
    const rivers = await explore(':a :length 5 . :b :length 1, 9 . :c :length 7 .');
    expect((await ask(rivers, 'has length; highest')).rows).toEqual([
      ['b', 9],
      ['b', 1],
      ['c', 7],
      ['a', 5],
    ]);
  });
});

describe('whole rows without the product', () => {
  const BRANCHES = ['red', 'green', 'blue'];
  const wide = range(120).flatMap((n) => [
    `:t${n} a :Box .`,
    ...BRANCHES.flatMap((p) => range(20).map((v) => `:t${n} :${p} ${v} .`)),
  ]);
  const steps = `a Box; ${BRANCHES.map((p) => `has ${p}; up`).join('; ')}`;

  test('a flat join of 960,000 rows moves about its 7,200 values, and its first page far fewer', async () => {
    const server = behindServer(await sourceOf(wide.join('\n')));
    const remote = await Explorer.open(server);
    const draft = await follow(remote, steps);
    server.traffic.rows = 0;
    const answer = await remote.answer(draft);
    expect(server.traffic.rows).toBeLessThan(2000);
    const rows = await wholeRows(answer);
    expect(rows.map(({ tables }) => tables.map(sizeOf).join())).toEqual(range(120).map(() => '20,20,20'));
    expect(server.traffic.rows).toBeLessThan(7500);
  });

  test('a long nested table has its first rows and its true size, and opens further', async () => {
    const big = await explore(`:box a :Box ; :item ${range(5000).join(', ')} .`);
    const [inner] = (await answerTo(big, 'a Box; has item; highest')).table.rows[0].tables;
    expect([inner.rows.length < 500, sizeOf(inner)]).toEqual([true, 5000]);
    expect((await firstRows(inner, 5000)).map(({ cells }) => Number(cells[0].value))).toEqual(range(5000).reverse());
  });

  test('any run of a long answer can be read, and is the same as when all is read in order', async () => {
    const long = await explore(
      range(900)
        .map((n) => `:t${n} a :Box ; :size ${n % 7} ; :tag "a", "b" .`)
        .join('\n'),
    );
    const answer = await answerTo(long, 'a Box; has size; highest; up; has tag');
    const heads = (rows) => rows.map(({ cells }) => cells[0].value);
    const all = heads(await wholeRows(answer));
    expect(new Set(all).size).toBe(900);
    expect(heads(await answer.table.rest.read(640, 20))).toEqual(all.slice(640, 660));
  });

  test.each([Number.POSITIVE_INFINITY, 10])(
    'blank nodes that each result labels afresh, on a server that cuts at %d',
    async (cap) => {
      const shelves = range(60).map(
        (n) =>
          `[] a :Shelf ; :number ${n} ; :book ${range(1 + (n % 13))
            .map((b) => `[ :title "${n}/${b}" ]`)
            .join(', ')} .`,
      );
      const remote = await Explorer.open(behindServer(await sourceOf(shelves.join('\n')), { cap, relabel: true }));
      const { rows, schema } = await ask(remote, 'a Shelf; has number; up; has book; has title');
      const expected = range(60).flatMap((n) => range(1 + (n % 13)).map((b) => `${n}: ${n}/${b}`));
      expect(schema).toBe('shelf (number) [book (title)]');
      expect(rows.map(([, number, , title]) => `${number}: ${title}`).sort()).toEqual(expected.sort());
      expect(new Set(rows.map(([shelf]) => shelf)).size).toBe(60);
    },
  );
});

describe('on an endpoint', () => {
  async function afterCountries() {
    const server = behindServer(await sourceOf(ATLAS));
    const remote = await Explorer.open(server);
    const countries = await follow(remote, 'a Country');
    await Promise.all([remote.suggest(countries), remote.answer(countries)]);
    server.traffic.requests = 0;
    return { server, remote, draft: await follow(explorer, 'a Country; has hasCity') };
  }

  test('a step takes four requests, labels included', async () => {
    const { server, remote, draft } = await afterCountries();
    const [, { table }] = await Promise.all([remote.suggest(draft), remote.answer(draft)]);
    expect(server.traffic.requests).toBeLessThanOrEqual(4);
    expect(table.rows[0].tables[0].rows.map(({ cells }) => remote.label(cells[0]))).toEqual(['Alta', 'Brée', 'Cora']);
  });

  test('a request that is shared goes on for whoever still waits', async () => {
    const { remote, draft } = await afterCountries();
    const stale = new AbortController();
    const [dropped, kept] = [remote.suggest(draft, { signal: stale.signal }), remote.suggest(draft)];
    setTimeout(() => stale.abort(new Error('Stale.')));
    await expect(dropped).rejects.toThrow('Stale.');
    expect((await kept).items.map(({ line }) => line)).toContain('has population');
  });
});
