import { afterAll, beforeAll, expect, test } from 'vitest';
import { chartsFor } from '../../../src/ui/pictures/charts.ts';
import { fieldsOf } from '../../../src/ui/pictures/fields.ts';
import { fitsChart, fitsGallery, fitsMap } from '../../../src/ui/pictures/offered.ts';
import { locatorsIn, positionIn } from '../../../src/ui/pictures/places.ts';
import { decadesOf, pointsOf, selectionOf } from '../../../src/ui/pictures/points.ts';
import { read } from '../../../src/ui/pictures/reading.ts';
import { ask } from '../../../src/ui/state/answered.ts';
import { explore, follow } from '../../support/story.ts';

const towns = Array.from({ length: 700 }, (_, n) => `:Borea :town :t${n} . :t${n} :size ${n % 350} .`).join('\n');
const DATA = `
  :Arden a :Country ; :region :North ; :gdp 100 ; :area 7 ; :language :Ardish, :Common, :Old ; :flag <http://example.org/a.png> ;
    :census [ :year "1990"^^xsd:gYear ; :people 5 ], [ :year "2000"^^xsd:gYear ; :people 5 ] ; :lat 10 ; :long -20.5 .
  :Borea a :Country ; :region :North ; :gdp 100 ; :area 8 ; :language :Common ;
    :census [ :year "1990"^^xsd:gYear ; :people 2 ] ; :lat "60" ; :long "5" .
  :Calor a :Country ; :region :South ; :gdp 45 ; :area 9 ; :language :Common, :Old ; :lat 95 ; :long 0 .
  :Arden :spot "Point(2 48)" . :Borea :spot "<http://www.opengis.net/def/crs/EPSG/0/4326> POINT (2 48)" .
  :Calor :spot "<http://www.wikidata.org/entity/Q405> Point(2 48)" .
  :Arden :town :Ash . ${towns}`;

let explorer;
beforeAll(async () => {
  explorer = await explore(DATA);
});
afterAll(() => explorer.source.close());

async function answered(asked) {
  const question = asked.startsWith('SELECT')
    ? { sparql: `PREFIX : <http://example.org/> ${asked}`, viewBy: [] }
    : { draft: await follow(explorer, asked) };
  return { explorer, question, answer: await ask({ explorer, question }, {}) };
}

async function drawn(asked, { kind, limit = 5000 } = {}) {
  const result = await answered(asked);
  const chart = chartsFor(fieldsOf(result)).find((each) => !kind || each.kind === kind);
  const wanted = { values: [chart.value, chart.across].filter(Boolean), beside: chart.labels, limit };
  const { rows, isCut, lacking } = await read(result, wanted);
  const label = (row) => chart.labels.map(({ name }) => explorer.label(row[name])).join();
  const { points, part } = selectionOf(chart, pointsOf(chart, rows, label));
  return { kind: chart.kind, marks: points.map(({ label, value }) => `${label} ${value}`), isCut, lacking, part };
}

test.each([
  'a Country; has gdp; up; has language',
  'a Country; has gdp; up; has language; view by language',
  'a Country; has language; up; has gdp; view by gdp',
  'SELECT ?language ?country ?gdp { ?country :language ?language ; :gdp ?gdp }',
  'SELECT ?gdp ?country ?language { ?country :language ?language ; :gdp ?gdp }',
])('each value is drawn once for its owner, however often the rows repeat it: %s', async (asked) => {
  const { kind, marks } = await drawn(asked);
  expect([kind, marks.toSorted()]).toEqual(['bars', ['Arden 100', 'Borea 100', 'Calor 45']]);
});

test('equal figures of different groups are all drawn', async () => {
  const { marks } = await drawn('SELECT ?r ?l (COUNT(?c) AS ?n) { ?c :region ?r ; :language ?l } GROUP BY ?r ?l');
  expect(marks.toSorted()).toEqual([
    'North,Ardish 1',
    'North,Common 2',
    'North,Old 1',
    'South,Common 1',
    'South,Old 1',
  ]);
});

test('the chart follows the shape of the answer', async () => {
  expect(await drawn('a Country; has region; up; has gdp; sum; per region; lowest')).toMatchObject({
    kind: 'bars',
    marks: ['South 45', 'North 200'],
  });
  expect(await drawn('a Country; has census; has year; up; has people')).toMatchObject({
    kind: 'lines',
    marks: ['Arden 5', 'Borea 2', 'Arden 5'],
  });
  expect((await drawn('a Country; has gdp; up; has area')).kind).toBe('scatter');
  expect((await drawn('a Country; has town; has size')).kind).toBe('histogram');
});

test('a chart reads past the rows at hand, and knows what it leaves out', async () => {
  const steps = 'a Country; has town; optional; has size; optional';
  const whole = await drawn(steps);
  expect([whole.marks.length, whole.isCut, whole.lacking]).toEqual([700, false, 1]);
  expect(await drawn(steps, { limit: 100 })).toMatchObject({ isCut: true });
  const bars = await drawn(steps, { kind: 'bars' });
  expect([bars.part, bars.marks.at(-1)]).toEqual([
    { kept: 'highest', count: 50, of: 700 },
    expect.stringMatching(/ 325$/),
  ]);
});

test.each([
  ['a Country; has language', []],
  ['a Country; count', []],
  ['a Country; has gdp', ['chart']],
  ['a Country; has lat', []],
  ['a Country; has lat; up; has long', ['map']],
  ['a Country; has spot; up; has flag', ['map', 'gallery']],
])('a picture is offered only where it fits: %s', async (steps, expected) => {
  const result = await answered(steps);
  const fits = Object.entries({ chart: fitsChart, map: fitsMap, gallery: fitsGallery });
  expect(fits.filter(([, fit]) => fit(result)).map(([name]) => name)).toEqual(expected);
});

test.each([
  ['a Country; has long; up; has lat; as y', [[10, -20.5], [60, 5], undefined]],
  ['a Country; has spot', [[48, 2], [2, 48], undefined]],
])('only places on Earth have a position: %s', async (steps, expected) => {
  const result = await answered(steps);
  const [locator] = locatorsIn(fieldsOf(result));
  const { rows } = await read(result, { values: locator, beside: [], limit: 10 });
  expect(rows.map((row) => positionIn(row, locator))).toEqual(expected);
});

test('a scale is logarithmic only for values of very different sizes, none of them negative', () => {
  expect(decadesOf([2, 3, 5, 1000])).toEqual([1, 10, 100, 1000, 10_000]);
  expect(decadesOf([0, 0.3, 0.5, 90])).toEqual([0, 0.1, 1, 10, 100]);
  expect([[2, 30, 50], [-1, 2, 3, 1000], []].map(decadesOf)).toEqual([undefined, undefined, undefined]);
});
