import { expect, test } from 'vitest';
import { english } from '../../../src/language/english/index.ts';
import { french } from '../../../src/language/french/index.ts';
import { placesOf } from '../../../src/query/columns.ts';
import { isWithin, zipperAt } from '../../../src/query/zipper.ts';
import { layoutOf } from '../../../src/ui/diagram/layout.ts';
import { diagramOf } from '../../../src/ui/diagram/model.ts';
import { diagramWords } from '../../../src/ui/diagram/words.ts';
import { lexiconOf, story } from '../../language/story.ts';
import { randomQuery } from '../../support/random.ts';

const boxesOf = (query, grammar = english) => diagramOf(query, grammar, lexiconOf(), diagramWords(grammar.language));
const text = ({ spans, indent }) => '  '.repeat(indent) + spans.map((span) => span.text).join('');

function outline(box) {
  return [
    `[${text(box.title)}]`,
    ...box.rows.map((row) => `| ${text(row)}`),
    ...box.results.map((row) => `= ${text(row)}`),
    ...box.cycles.map(({ to, mode }) => `back to [${text(to.title)}], ${mode}`),
    ...box.links.flatMap((link) => [
      `${link.mode} -> ${text(link.label)}`.trimEnd(),
      ...outline(link.box).map((line) => `    ${line}`),
    ]),
  ];
}
const drawn = (steps, grammar) => boxesOf(story(steps, grammar).query, grammar).flatMap(outline).join('\n');

test('things are boxes, their values are rows, and links are plain, optional or negated', () => {
  const steps =
    'a river; has length; > 3000; as km; highest; at river; has flows into; a lake; at river; ' +
    'has source; optional; at river; has located in; is Canada; not; at river; of tributary; not';
  expect(drawn(steps)).toMatchInlineSnapshot(`
    "[river]
    | length (km)
    |   more than 3,000
    |   highest first
    | is not located in
    |   Canada
    plain -> flows into
        [lake]
    optional -> optionally has a source
        [source]
    not -> is not a tributary of
        [thing]"
  `);
});

test('alternatives branch from one box, and a cycle leads back', () => {
  const steps =
    'a country; has capital; has country; same country; at capital; or; has port; at country; has area; < 5';
  expect(drawn(steps)).toMatchInlineSnapshot(`
    "[country]
    | area
    |   less than 5
    plain ->
        [any of]
        plain -> has a capital
            [capital]
            | country
            |   that same country
            back to [country], plain
        plain -> has a port
            [port]"
  `);
});

test('a summary stands in the box of what it summarizes', () => {
  const steps = 'a country; has city; has population; > 0; sum; per country; > 100; also; a lake';
  expect(drawn(steps)).toMatchInlineSnapshot(`
    "[country]
    plain -> has a city
        [city]
        | population
        |   more than 0
        = for each country
        =   the total population
        =     where that is more than 100
    [lake]"
  `);
});

test('it speaks the language of the grammar', () => {
  expect(drawn('a pays; has capitale; not; at 0; has superficie; > 1000', french)).toMatchInlineSnapshot(`
    "[pays]
    | superficie
    |   de plus de 1 000
    not -> n’a aucune capitale
        [capitale]"
  `);
});

test('in any query, every column can be clicked, and no words overlap or leave the picture', () => {
  for (let seed = 1; seed <= 150; seed++) {
    const query = randomQuery(seed, { arranged: true });
    const { captions, width, height } = layoutOf(boxesOf(query), ({ length }) => 7 * length);
    const paths = captions.map(({ label }) => label.path);
    expect(
      paths.filter((path) => !zipperAt(query, path)),
      `seed ${seed}`,
    ).toEqual([]);
    const missed = [...placesOf(query).values()].filter(({ path }) => !paths.some((each) => isWithin(each, path)));
    expect(missed, `seed ${seed}`).toEqual([]);

    const meet = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
    const isOut = (a) => a.x < 0 || a.y < 0 || a.x + a.width > width || a.y + a.height > height;
    const misplaced = captions.filter((a) => isOut(a) || captions.some((b) => a !== b && meet(a, b)));
    expect(misplaced, `seed ${seed}`).toEqual([]);
  }
});
