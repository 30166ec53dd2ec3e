import { expect, test } from 'vitest';
import { importQuery, NoSentenceError } from '../../../src/explore/explain.ts';
import { parseSparql } from '../../../src/sparql/typed/parse.ts';
import { randomGraph, randomQuery, turtleOf } from '../../support/random.ts';
import { explore } from '../../support/story.ts';
import { beforeAndAfter } from './comparison.ts';
import { randomSparql } from './random.ts';

const explorers = await Promise.all([0, 1, 2].map((seed) => explore(turtleOf(randomGraph(seed)))));

/** Checks that each query that gets a sentence keeps its rows, and gives the share that do get one. */
async function shareImported(count, textOf) {
  let refused = 0;
  for (let seed = 0; seed < count; seed++) {
    const explorer = explorers[seed % explorers.length];
    const text = await textOf(seed, explorer);
    try {
      const { before, after } = await beforeAndAfter(explorer, parseSparql(text), importQuery(text).draft);
      expect(after, `seed ${seed}\n${text}`).toEqual(before);
    } catch (error) {
      if (!(error instanceof NoSentenceError)) throw error;
      refused++;
    }
  }
  return 1 - refused / count;
}

test('a built query goes to SPARQL and back with the same answer', async () => {
  expect(await shareImported(150, (seed, explorer) => explorer.sparql(randomQuery(seed)))).toBeGreaterThan(0.9);
});

test('SPARQL that shares its variables between groups of every kind keeps its rows', async () => {
  expect(await shareImported(400, randomSparql)).toBeGreaterThan(0.8);
});

test('a thing whose wanted clause refers to an optional one is found before that optional', async () => {
  const text = randomSparql(6236);
  const { before, after } = await beforeAndAfter(explorers[2], parseSparql(text), importQuery(text).draft);
  expect(after).toEqual(before);
});
