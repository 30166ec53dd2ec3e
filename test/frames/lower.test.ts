import { describe, expect, test } from 'vitest';
import { ENGINES, useEngine } from './engines.ts';
import { GRAPHS } from './fixture.ts';
import { linesOf, plainOf, plainSeeds, trigOf } from './plain.ts';
import { randomFrame } from './random.ts';
import { WORKLOAD } from './workload.ts';

const RUNS = Number(process.env.FRAME_RUNS ?? 150);

/** The seeds among the first 150 that Virtuoso 7.2.5 answers wrongly. */
const BEYOND_VIRTUOSO = [39, 61, 136, 142];

describe.each(ENGINES)('%s', (engine) => {
  const all = useEngine(engine, trigOf(GRAPHS), 18950);

  const runs = [...Array(RUNS).keys()].filter((seed) => engine === 'embedded' || !BEYOND_VIRTUOSO.includes(seed));

  async function lines(frame) {
    const rows = (await frame.toArray()).map((row) =>
      Object.fromEntries(Object.entries(row).map(([column, term]) => [column, plainOf(term)])),
    );
    return linesOf(frame.columns, rows);
  }

  /** Gives the rows that both ways agree on. */
  async function agree(build, arrange = (some) => some.toSorted()) {
    const [frame, plain] = [build(all()), build(plainSeeds(GRAPHS))];
    const expected = arrange(linesOf(plain.columns, plain.rows));
    expect(frame.columns).toEqual(plain.columns);
    expect(await lines(frame).then(arrange, String), frame.sparql()).toEqual(expected);
    return expected;
  }

  test.each(Object.entries(WORKLOAD))('%s equals its plain evaluation', async (_, [subqueries, build]) => {
    expect((await agree(build)).length).toBeGreaterThan(1);
    if (engine !== 'embedded') return;
    expect(
      build(all())
        .sparql()
        .match(/SELECT/g),
    ).toHaveLength(1 + subqueries);
  });

  test.each(['inner', 'left', 'right', 'full'])(
    'in a %s join, a missing key matches only a missing key',
    async (kind) => {
      const side = (seeds, type, column) =>
        seeds.instances(type, column).expand(column, ':birthPlace', 'place', { optional: true });
      const rows = await agree((seeds) =>
        side(seeds, ':Player', 'player').join(side(seeds, ':Actor', 'actor'), 'place', kind),
      );
      expect(rows).toContainEqual(expect.stringMatching(/^:player\d+ \| - \| :actor/));
    },
  );

  test('duplicates and the order outlast the pages', async () => {
    const build = (seeds) => seeds.triples('?s', '?p', '?o').sort(['p', 'desc']).select('p').head(450, 30);
    const real = (seeds) =>
      build({ triples: (...parts) => seeds.triples(...parts).filter('p', '!=', seeds.iri('rdf:type')) });
    expect(await agree(real, (some) => some)).toHaveLength(450);
  });

  test('an order outlasts a head, an expansion and a filter', async () => {
    const build = (seeds) =>
      seeds
        .pairs(':runtime', 'film', 'time')
        .sort(['time', 'desc'], 'film')
        .head(12)
        .select('film')
        .expand('film', ':studio', 'studio')
        .filter('studio', '!=', seeds.iri(':Eskay'));
    expect((await agree(build, (some) => some)).length).toBeGreaterThan(3);
  });

  test('classes and properties are counted, the largest first', async () => {
    expect((await lines(all().classes())).slice(0, 4)).toEqual([
      ':Film | 50',
      ':Paper | 40',
      ':Book | 24',
      ':Actor | 18',
    ]);
    expect(await lines(all().from(':bibliography').properties(':Author').sort('property'))).toEqual([
      ':name | 8',
      'rdf:type | 8',
    ]);
    expect(await lines(all().properties().head(1))).toEqual(['rdf:type | 169']);
  });

  test.each(runs)('random frame %i equals its plain evaluation', async (seed) => {
    await agree((seeds) => randomFrame(seeds, seed));
  });

  test.each([...Array(RUNS).keys()])('random frame %i with no join equals its plain evaluation', async (seed) => {
    await agree((some) => randomFrame(some, seed, false));
  });
});
