import { expect, test } from 'vitest';
import { english } from '../../src/language/english/index.ts';
import { lexiconOf, story } from './story.ts';

test.each([
  ['a River; has flowsInto; holds Lake | River', ['river', 'lake or river']],
  ['a River; has flowsInto; a River', ['river', 'second river']],
  ['a River; has flowsInto', ['river', 'thing it flows into']],
  ['a Country; has neighbor; a Country', ['country', 'neighbor']],
  [
    'a Country; has population; at country; has hasCity; has population',
    ['country', 'population', 'city', 'city population'],
  ],
  ['a Country; has hasCity; not; at country; has hasCity', ['country', 'second city', 'city']],
  ['a City; has twin; as CITY', ['second city', 'CITY']],
  ['a Person; count; at person; has age; max', ['person', 'age', 'number of people', 'highest age']],
  [
    'a Lake; has area; average; apply abs; at area; average; per lake',
    ['lake', 'area', 'average area', 'absolute value', 'average area per lake'],
  ],
  ['a Lake; has area; at lake; has depth; apply *; use area', ['lake', 'area', 'depth', 'depth × area']],
])('%s', (steps, names) => {
  expect(story(steps).names).toEqual(names);
});

test('a nested table is headed by a plural', () => {
  const { plurals } = story(
    'a BodyOfWater; has position held; at 0; has child; at 0; has software; at 0; has near; holds City | Sea',
  );
  expect(plurals).toEqual(['bodies of water', 'positions held', 'children', 'software', 'cities or seas']);
});

test('a user’s name is shown unless it repeats the noun, and used where the noun would not do', () => {
  expect(story('a Country; as Country; has population; as pop; sum').text).toBe(
    'Give me every country\n  that has a population (pop),\nand the total population',
  );
  expect(story('a Song; has writer; as a; at song; has writer; not same a').text).toContain('not that same writer a');
});

test('a reference can be found in the sentence', () => {
  expect(story('a River; has flowsInto; a River; count').text).toBe(
    'Give me every river\n  that flows into a second river,\nand the number of second rivers',
  );
  expect(story('a River; has flowsInto; holds Lake | Sea; count').text).toContain('something (the lake or sea)');
});

test('a column of years is known as one', () => {
  const { query } = story('a Band; has date; apply year; min; at 0; has sales per year');
  const years = [...english.names(query, lexiconOf()).values()].filter((column) => column.years);
  expect(years.map(({ name }) => name)).toEqual(['year', 'earliest year']);
});
