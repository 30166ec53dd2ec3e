import { beforeAll, describe, expect, test } from 'vitest';
import { applyStep } from '../../src/query/apply.ts';
import { EMPTY_DRAFT } from '../../src/query/tree.ts';
import { ATLAS } from '../support/atlas.ts';
import { ask, explore, follow } from '../support/story.ts';

let explorer;
beforeAll(async () => {
  explorer = await explore(ATLAS);
});

const rowsOf = async (steps, on = explorer) => (await ask(on, steps)).rows;
const sparqlOf = async (steps) => explorer.sparql((await follow(explorer, steps)).query);
const occurrences = (text, word) => text.split(word).length - 1;

describe('right numbers', () => {
  const byWater = 'a Country; has population; and has hasCity; has locatedAt';

  test.each([
    ['a branch multiplies no total', `${byWater}; sum population`, [[1300]]],
    ['each asks for it', `${byWater}; sum population; each city`, [[2200]]],
    ['equal values both count', 'a Country; has population; sum', [[1750]]],
    [
      'a thing counts in each of its groups',
      'a Country; has population; and has continent; sum population; per continent',
      [
        ['North', 1300],
        ['South', 1350],
      ],
    ],
    ['independent counts', 'a Country; is Norland; has hasCity; up; has language; count; count city', [[2, 3]]],
    ['a count of none is 0', 'a Country; has neighbour; optional; count; per country; is 0', [['Isola', 0]]],
    [
      'a sum of none is missing',
      'a Country; is Isola | Sudia; has gdp; optional; sum; per country',
      [
        ['Isola', null],
        ['Sudia', 2],
      ],
    ],
    [
      'nothing at all to summarize',
      'a River; has length; > 999; sum; average length; max length; count river',
      [[null, null, null, 0]],
    ],
    [
      'a missing value spoils nothing',
      'a City; has population; optional; min; max population; average population',
      [[150, 300, 220]],
    ],
    [
      'a missing value is a group',
      'a Country; has capital; optional; has locatedAt; optional; as sea; count country; per sea',
      [
        ['Blue Sea', 2],
        [null, 2],
      ],
    ],
    [
      'a list of labels',
      'a Country; has continent; list country; per continent',
      [
        ['North', 'Norland, Ostria'],
        ['South', 'Isola, Norland, Sudia'],
      ],
    ],
    [
      'a list with nothing in it',
      'a Country; is Isola | Norland; has language; optional; list; per country',
      [
        ['Isola', null],
        ['Norland', 'Nor, Sud'],
      ],
    ],
    ['a sample', 'a Lake; sample', [['Still Lake']]],
    ['a summary of a summary', 'a Country; has hasCity; count; per country; average', [[2]]],
    [
      'a filter on a result',
      'a Country; has hasCity; count; per country; >= 2',
      [
        ['Norland', 3],
        ['Sudia', 2],
      ],
    ],
    [
      'a row against the whole',
      'a River; has length; average; as mean; at length; apply >; use mean',
      [['Long', 700, 259]],
    ],
    [
      'a row against its group',
      'a Country; has hasCity; has population; max; as top; per country; at population; apply =; use top',
      [
        ['Norland', 'Alta', 300, 300],
        ['Sudia', 'Elm', 250, 250],
      ],
    ],
    [
      'a property of a group',
      'a Country; has continent; count country; per continent; at continent; has area',
      [
        ['North', 900, 2],
        ['South', 500, 3],
      ],
    ],
    [
      'a group computed afterwards',
      'a Country; has founded; < 1950; count country; as n; at date founded; apply year; as y; at n; per y',
      [[1901, 1]],
    ],
    [
      'an empty pattern beside another',
      'a River; has length; > 999; also; a Lake; of flowsInto; up; count; count river',
      [[1, 0]],
    ],
    ['two patterns compared', 'a River; also; a Lake; count; as lakes; count river; apply -; use lakes', [[1, 3, 2]]],
    ['the total of the first few', 'a River; has length; highest; at river; first 2; sum length', [[770]]],
  ])('%s', async (_, steps, expected) => {
    expect(await rowsOf(steps)).toEqual(expected);
  });

  test('a computed 5 and 5.0 are one group', async () => {
    const sizes = await explore(':a :size 5 . :b :size 4.9 . :c :size 5.2e0 .');
    expect(await rowsOf('has size; apply round; as rounded; count size; per rounded', sizes)).toEqual([[5, 3]]);
  });

  test('untidy values are converted, and those that are no numbers left out', async () => {
    const shop = await explore(':a :price "12.50" . :b :price 7 . :c :price "n/a" . :d :price "1e1" . [] :price 7 .');
    expect(await rowsOf('has price; sum; min price; max price', shop)).toEqual([[36.5, 7, 12.5]]);
    expect((await rowsOf('has price; > 9; highest', shop)).map(([, price]) => price)).toEqual(['12.50', '1e1']);
  });
});

describe('expressions', () => {
  const of = async (value, steps) => (await rowsOf(`has v; ${steps}`, await explore(`:a :v ${value} .`)))[0]?.at(-1);

  test.each([
    ['7', 'apply /; value 2', 3.5],
    ['7', 'apply /; value 0', null],
    ['10', 'apply -; value 3; apply -; value 2', 5],
    ['0', 'apply *; value 1.5', 0],
    ['1', 'apply /; value 4; apply /; value 0.5; apply negate; apply abs', 0.5],
    ['9000000000', 'apply *; value 9000000000', 8.1e19],
    ['2.5', 'apply round', 3],
    ['"12"', 'apply +; value 1', 13],
    ['"2000-02-28"^^xsd:date', 'apply days; value 2000-03-01', 2],
    ['"1900-02-28"^^xsd:date', 'apply days; value 1900-03-01', 1],
    ['"-0001"^^xsd:gYear', 'apply days; value 0001-01-01', 731],
    ['"2000-02-29"^^xsd:date', 'apply years; value 2001-02-28', 0],
    ['"2000-02-29"^^xsd:date', 'apply years; value 1990-02-28', -10],
    ['"-0500"^^xsd:gYear', 'apply year', -500],
    ['"1616"^^xsd:gYear', 'apply month', null],
    ['"2001-06-05"', 'apply day', 5],
    ['"2001-06-05T10:20:30Z"^^xsd:dateTime', 'apply minutes', 20],
    ['"chat"@fr', 'apply uppercase; apply concat; value 1', 'CHAT1'],
    ['"chat"@fr', 'apply language', 'fr'],
    ['"a-b"', 'apply replace; value -; value "+"; apply after; value a', '+b'],
    ['"abcd"', 'apply substring; value 2; value 2; apply length', 2],
    ['7', 'apply >; value 5; apply if; value big; value small', 'big'],
    ['7', 'apply <; value 5; as small', 'false'],
    [':b', 'apply text', 'http://example.org/b'],
  ])('%s: %s', async (value, steps, expected) => {
    expect(await of(value, steps)).toBe(expected);
  });

  test('a zero in the data divides nothing, and loses no row', async () => {
    const rows = await rowsOf('a Country; has population; and has area; at population; apply /; use area; highest');
    expect(rows.map((row) => [row[0], row[3]])).toEqual([
      ['Sudia', 4],
      ['Norland', 3],
      ['Isola', 2.5],
      ['Ostria', null],
    ]);
  });

  test('guards within guards stay small', async () => {
    const text = await sparqlOf(`a River; has length${'; apply /; use length'.repeat(12)}`);
    expect(text.length).toBeLessThan(5000);
  });
});

describe('the plan is plain', () => {
  test('one GROUP BY for results that can share it, and no subquery', async () => {
    const text = await sparqlOf(
      'a Country; has population; and has area; and has continent; average population; per continent; average area',
    );
    expect([occurrences(text, 'SELECT'), occurrences(text, 'DISTINCT')]).toEqual([1, 0]);
  });

  test('a branch that would multiply rows is only tested', async () => {
    const text = await sparqlOf('a Country; has population; and has hasCity; sum population');
    expect([occurrences(text, 'SELECT'), occurrences(text, 'EXISTS')]).toEqual([1, 1]);
  });

  test('HAVING, and no join back to detail', async () => {
    const text = await sparqlOf('a Country; has hasCity; count; per country; >= 2');
    expect([occurrences(text, 'SELECT'), occurrences(text, 'HAVING')]).toEqual([1, 1]);
  });

  test('independent branches are counted apart, and not as their product', async () => {
    const text = await sparqlOf('a Country; has hasCity; up; has language; count; per country; count city');
    expect(occurrences(text, 'GROUP BY')).toBe(2);
  });
});

/** Each line must be that of a suggestion, or begin with that of one that waits for typing. */
async function built(lines) {
  let draft = EMPTY_DRAFT;
  for (const line of lines) {
    const { items } = await explorer.suggest(draft);
    const offered = items.find((item) => (item.step ? item.line === line : line.startsWith(item.line)));
    // A move is a click on the sentence, and counts as a step too.
    if (!line.startsWith('at '))
      expect(offered, `“${line}” among ${items.map((item) => item.line).join(', ')}`).toBeDefined();
    draft = applyStep(draft, offered?.step ?? (await explorer.resolve(draft, line)));
  }
  return (await ask(explorer, lines.join('; '))).rows;
}

describe('the use cases of Ferré (2020) are built from suggestions, in no more steps than it takes', () => {
  test.each([
    ['E', 8, 'a Country; has area; and has population; apply /; use area; as density', ['Isola', 20, 50, 2.5]],
    ['A1', 5, 'a Country; has continent; is North; count country', [2]],
    [
      'A2',
      9,
      'a Country; has population; and has area; and has continent; average population; per continent; average area',
      ['North', 650, 150],
    ],
    [
      'C1',
      13,
      'a Country; has population; and has continent; at country; has gdp; apply *; value 1000000; apply /; use population; as ratio; average; per continent',
      ['North', 15_000],
    ],
    [
      'C2',
      9,
      'a Country; has farming; and has services; and has continent; average services; per continent; average farming; apply >; use average services',
      ['South', 32.5, 50],
    ],
    ['C3', 6, 'a Archipelago; of archipelago; count; per archipelago; count archipelago; per number of things', [1, 1]],
  ])('%s in %i', async (_, most, steps, firstRow) => {
    const lines = steps.split('; ');
    expect(lines.length).toBeLessThanOrEqual(most);
    expect((await built(lines))[0]).toEqual(firstRow);
  });
});

describe('questions shaped like its Q1 to Q6', () => {
  let library;
  beforeAll(async () => {
    library = await explore(`
      :ann a :Person ; rdfs:label "Ann" ; :birth "1930-08-01"^^xsd:date ; :death "2002-01-23"^^xsd:date .
      :bob a :Person ; rdfs:label "Bob" ; :birth "1950-01-01"^^xsd:date ; :death "1905-01-01"^^xsd:date .
      :cy a :Person ; rdfs:label "Cy" .
      :d1 a :Paper ; :heading "Rural life" ; :date "1970-05-01"^^xsd:date ; :author :ann, :bob .
      :d2 a :Paper ; :heading "Town life" ; :date "1970-06-01"^^xsd:date ; :author :ann, :bob, :cy .
      :d3 a :Paper ; :heading "The rural school" ; :date "1980-05-01"^^xsd:date ; :author :ann .`);
  });

  test.each([
    [
      'co-authors',
      'a Paper; has author; is Ann; up; has author; as other; not is Ann; count paper; per other',
      [
        ['Bob', 2],
        ['Cy', 1],
      ],
    ],
    [
      'counts with lists',
      'a Person; is Bob | Cy; of author; as paper; has heading; list; per person; count paper',
      [
        ['Bob', 'Rural life, Town life', 2],
        ['Cy', 'Town life', 1],
      ],
    ],
    [
      'average authors by year',
      'a Paper; has date; apply year; at paper; has author; count; per paper; average; per year',
      [
        [1970, 2.5],
        [1980, 1],
      ],
    ],
    [
      'impossible dates',
      'a Person; has birth; and has death; apply <; use birth',
      [['Bob', '1950-01-01', '1905-01-01']],
    ],
    [
      'active span',
      'a Person; is Ann; of author; has date; max; as last; per person; min date; apply years; use last',
      [['Ann', '1980-05-01', '1970-05-01', 10]],
    ],
    [
      'a word over time',
      'a Paper; has heading; contains rural; and has date; apply year; count paper; per year',
      [
        [1970, 1],
        [1980, 1],
      ],
    ],
  ])('%s', async (_, steps, expected) => {
    expect(await rowsOf(steps, library)).toEqual(expected);
  });
});
