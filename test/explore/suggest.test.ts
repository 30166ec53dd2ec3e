import { beforeAll, describe, expect, test } from 'vitest';
import { sentenceText } from '../../src/language/grammar.ts';
import { applyStep } from '../../src/query/apply.ts';
import { focusedColumn, isEmpty, placeOf } from '../../src/query/columns.ts';
import { decodeLink, encodeLink } from '../../src/query/link.ts';
import { EMPTY_DRAFT } from '../../src/query/tree.ts';
import { pathOf, walk } from '../../src/query/zipper.ts';
import { parseSparql } from '../../src/sparql/typed/parse.ts';
import { ATLAS } from '../support/atlas.ts';
import { chance, randomGraph, turtleOf } from '../support/random.ts';
import { explore, follow, offered } from '../support/story.ts';

let explorer;
beforeAll(async () => {
  explorer = await explore(ATLAS);
});

test('counts are of the distinct focused things that a suggestion keeps', async () => {
  expect(await offered(explorer, 'a River; has flowsInto', { section: 'classes' })).toEqual(
    ['a River 1', 'a Lake 1', 'a Sea 1'].sort(),
  );
  expect(await offered(explorer, 'a Country; has hasCity; up', { section: 'properties' })).toContain('has language 3');
});

test('a value says how many subjects have it, the most common first', async () => {
  const { items } = await explorer.suggest(await follow(explorer, 'a Country; has continent'));
  const values = items.filter(({ section }) => section === 'values');
  expect(values.map(({ line, count, subjects }) => [line, count, subjects])).toEqual([
    ['is South', 1, 3],
    ['is North', 1, 2],
  ]);
});

test('within a negated or alternative clause, suggestions read it as plain', async () => {
  expect(await offered(explorer, 'a Country; has language; not', { section: 'values' })).toEqual([
    'is Nor 1',
    'is Sud 1',
  ]);
  expect(await offered(explorer, 'a Country; has area; is 20; or', { section: 'properties' })).toContain(
    'has capital 3',
  );
});

test('an earlier column is offered only where some row has it twice', async () => {
  expect(await offered(explorer, 'a Country; has neighbour', { section: 'columns' })).toEqual([]);
  expect(await offered(explorer, 'a Country; has neighbour; has neighbour', { section: 'columns' })).toEqual([
    'same country 3',
  ]);
});

test('a result offers its own values', async () => {
  expect(await offered(explorer, 'a River; has length; average', { section: 'values' })).toEqual(['is 259 1']);
});

test('only functions and columns that fit are offered', async () => {
  const dated = await offered(explorer, 'a Country; has area; and has founded');
  expect(dated).toEqual(expect.arrayContaining(['apply year', 'apply days', 'min']));
  expect(dated.filter((line) => ['apply +', 'apply uppercase', 'sum'].includes(line))).toEqual([]);
  expect(
    await offered(explorer, 'a Country; has founded; and has area; and has gdp; apply /', { section: 'columns' }),
  ).toEqual(['use area', 'use gdp']);
});

test('data with no classes starts from its properties', async () => {
  expect(await offered(await explore(':a :knows :b . :b :knows :c .'), '')).toEqual(['has knows 2', 'of knows 2']);
});

test('blank nodes are not offered as values', async () => {
  expect(await offered(await explore(':a :shelf [ :row 4 ], :top .'), 'has shelf', { section: 'values' })).toEqual([
    'is top 1',
  ]);
});

test('things with one label are told apart, and named by their IRIs', async () => {
  const { items } = await explorer.suggest(await follow(explorer, 'a City'), { search: 'cora' });
  const values = items.filter(({ section }) => section === 'values');
  expect(values.map(({ text, line }) => [text, line]).sort()).toEqual([
    ['Cora (cora)', 'is cora'],
    ['Cora (fen)', 'is fen'],
  ]);
});

test('a term of a well-known vocabulary is told apart by its prefix', async () => {
  const own = await explore('@prefix : <http://example.org/geo#> . :still a :Lake ; :type "salt" .');
  const { items } = await own.suggest(await follow(own, 'a Lake'), { search: 'type' });
  expect(
    items
      .filter(({ section }) => section === 'properties')
      .map(({ text }) => text)
      .sort(),
  ).toEqual(['that has a type (geo)', 'that has a type (rdf)']);
});

describe('search', () => {
  const best = async (steps, search, options) => (await offered(explorer, steps, { search, ...options }))[0];

  test.each([
    ['a City', 'BREE', 'is Brée 1'],
    ['a Country', 'populaton', 'has population 4'],
    ['a Country', 'has area', 'has area 4'],
    ['', 'still', 'is <http://example.org/still> 1'],
    ['a Country; has area', '100', '>= 100'],
    ['a Country; has area', '10..100', 'between 10 and 100'],
    ['a Country; has founded', '1900 to 1950-06-01', 'between 1900 and 1950-06-01'],
    ['a Country; has area; apply *', '2.5', 'value 2.5'],
    ['a Country; has area', 'over 1.5 million', '> 1500000'],
    ['a Country; has area', 'largest', 'highest'],
    ['a Country; has area', 'top 2', 'top 2'],
    ['a Country', 'how many', 'count'],
    ['a Country; has continent; count country', 'group by continent', 'per continent'],
    ['a Country; has continent; is South', 'population', 'for country has population 3'],
    ['a Country; has continent', 'area', 'has area 2'],
    ['a Country', 'zzz', 'contains zzz'],
    ['a Country', 'has wings', undefined],
  ])('after %j, %j finds %s', async (steps, search, line) => {
    expect(await best(steps, search)).toBe(line);
  });

  test('a name is found without its article, before longer ones', async () => {
    const records = await explore(
      ':a rdfs:label "Beatles for Sale" . :b rdfs:label "The Beatles" . :c rdfs:label "Beatles VI" .',
    );
    const { items } = await records.suggest(EMPTY_DRAFT, { search: 'beatles' });
    expect(items.map(({ text }) => text)).toEqual(['The Beatles', 'Beatles VI', 'Beatles for Sale']);
  });

  test('of two things with one name, the one of which more is said comes first', async () => {
    const people = await explore(':a rdfs:label "Ada" . :b rdfs:label "Ada" ; :born 1815 .');
    expect((await offered(people, '', { search: 'ada' }))[0]).toBe('is <http://example.org/b> 1');
  });

  test('it reaches the values that are not loaded', async () => {
    const { partial } = await explorer.suggest(await follow(explorer, 'a City'), { limit: 1 });
    expect(partial).toEqual(['values']);
    expect(await best('a City', 'bree', { limit: 1 })).toBe('is <http://example.org/bree> 1');
  });
});

test('on random walks, every query has a sentence, valid SPARQL and a link, and no data suggestion is a dead end', async () => {
  let picked = 0;
  for (let seed = 0; seed < 40; seed++) {
    const { pick, odds } = chance(seed);
    const walker = seed % 2 ? explorer : await explore(turtleOf(randomGraph(seed)));
    const hasRows = async (draft) => (await walker.answer(draft)).table.rows.length > 0;
    let draft = EMPTY_DRAFT;
    for (let count = 0; count < 10; count++) {
      if (odds(0.25)) draft = applyStep(draft, { kind: 'focus', path: pathOf(pick([...walk({ node: draft.query })])) });
      const items = (await walker.suggest(draft)).items.filter(({ step }) => step && step.kind !== 'ask');
      const section = pick([...new Set(items.map((item) => item.section)), 'properties']);
      const item = pick(items.filter((other) => other.section === section)) ?? pick(items);
      if (!item) break;
      const story = `seed ${seed}: ${item.line} on\n${sentenceText(walker.sentence(draft.query))}`;
      expect(await walker.resolve(draft, item.line), story).toEqual(item.step);
      // Narrowing what is negated or summarized may rightly change an answer in any way.
      const isPlain =
        !placeOf(draft.query, focusedColumn(draft)?.id ?? 0).negated &&
        !draft.query.stages.some(({ kind }) => kind === 'summary');
      const wasAnswered = isEmpty(draft.query) || (await hasRows(draft));
      draft = applyStep(draft, item.step);

      expect(sentenceText(walker.sentence(draft.query)), story).toMatch(/^Give me/);
      expect(parseSparql(await walker.sparql(draft.query)).type, story).toBe('query');
      expect(decodeLink(encodeLink({ draft })).draft, story).toEqual(draft);
      const isAnswered = await hasRows(draft);
      if (item.count === undefined || !isPlain || !wasAnswered) continue;
      expect(isAnswered, story).toBe(true);
      picked++;
    }
  }
  expect(picked).toBeGreaterThan(100);
});
