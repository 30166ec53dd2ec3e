import { expect, test } from 'vitest';
import { Explorer } from '../../src/explore/explorer.ts';
import { asSet, reader, ways } from '../support/agreement.ts';
import { randomGraph, randomQuery, turtleOf } from '../support/random.ts';
import { behindServer, sourceOf } from '../support/story.ts';

const QUERIES_A_GRAPH = 20;

/** Runs `check` on the seeded queries from `first` on, over a new graph every few. Most must have rows. */
async function forQueries(first, count, { through = (source) => source, blanks = true, ...shape }, check) {
  let answered = 0;
  for (let start = first; start < first + count; start += QUERIES_A_GRAPH) {
    const triples = randomGraph(start / QUERIES_A_GRAPH);
    const graph = triples.filter((triple) => blanks || triple.every(({ kind }) => kind !== 'blank'));
    const source = await sourceOf(turtleOf(graph));
    const [explorer, read] = await Promise.all([Explorer.open(through(source)), reader(source)]);
    for (let seed = start; seed < start + QUERIES_A_GRAPH; seed++) {
      const rows = ways(explorer, graph, randomQuery(seed, shape));
      const same = async (actual, expected) => {
        const [got, wanted] = [asSet(actual, read), asSet(expected, read)];
        const agrees =
          got.join() === wanted.join() && new Set(actual.map((row) => JSON.stringify(row))).size === actual.length;
        if (!agrees)
          expect.unreachable(
            `${await rows.story(seed)}\nexpected ${wanted.join(' ')}\ngot ${got.join(' ')} in ${actual.length} rows`,
          );
        answered += Number(wanted.length > 0);
      };
      await check(rows, same);
    }
    source.close();
  }
  expect(answered).toBeGreaterThan(count / 2);
}

test('the SPARQL of 2,000 random queries gives the rows of a naive interpreter', () =>
  forQueries(0, 2000, {}, async (rows, same) => same(await rows.sparql(), rows.meaning())));

test('unnesting an answer gives exactly the distinct flat rows', () =>
  forQueries(3000, 600, {}, async (rows, same) => same(await rows.nested(), rows.meaning())));

test('it does so too from a server that cuts its results at 9 rows', () => {
  const through = (source) => behindServer(source, { cap: 9, engine: 'oxigraph' });
  return forQueries(4000, 120, { through, clauses: 4, stages: 3 }, async (rows, same) =>
    same(await rows.nested(), rows.meaning()),
  );
});

test('the first few of a nested answer are those of its one SPARQL query', () =>
  forQueries(5000, 200, { arranged: true, clauses: 4, stages: 3, blanks: false }, async (rows, same) =>
    same(await rows.nested(), await rows.sparql()),
  ));
