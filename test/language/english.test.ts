import { expect, test } from 'vitest';
import { english } from '../../src/language/english/index.ts';
import { XSD } from '../../src/rdf/namespaces.ts';
import { literal } from '../../src/rdf/term.ts';
import { ex, lexiconOf, offered, story } from './story.ts';

test.each([
  ['capital', 'that has a capital', 'that is the capital of …'],
  ['hasCity', 'that has a city', 'that is a city of …'],
  ['BIRTH_DATE', 'that has a birth date', 'that is the birth date of …'],
  ['hasISBN', 'that has an ISBN', 'that is an ISBN of …'],
  ['unemployment', 'that has unemployment', 'that is the unemployment of …'],
  ['employees', 'that has employees', 'that is among the employees of …'],
  ['ofCountry', 'that has a country', 'that is a country of …'],
  ['head of government', 'that has a head of government', 'that is a head of government of …'],
  ['isMember', 'that is a member of …', 'that has a member'],
  ['wasDependentOf', 'that was a dependent of …', 'that had a dependent'],
  ['part_of', 'that is part of …', 'that has a part'],
  ['flowsInto', 'that flows into …', 'into which … flows'],
  ['crosses', 'that crosses …', 'that is crossed by …'],
  ['wrote', 'that wrote …', 'that was written by …'],
  ['positively regulates', 'that positively regulates …', 'that is positively regulated by …'],
  ['locatedIn', 'that is located in …', 'in which … is located'],
  ['locatedOnIsland', 'that is located on an island', 'on which … is located (island)'],
  ['P108i was produced by', 'that was produced by …', 'that produced …'],
  ['encompassed', 'that is encompassed by …', 'that encompasses …'],
  ['sameAs', 'that is the same as …', 'that … is the same as'],
  ['see also', 'that has a “see also” value', 'that is a “see also” value of …'],
])('the property %s reads in both directions', (label, forward, backward) => {
  expect([offered(english, `has ${label}`), offered(english, `of ${label}`)]).toEqual([forward, backward]);
});

test.each([
  ['has carries; not', 'that does not carry anything'],
  ['has influenced; not', 'that did not influence anything'],
  ['has flowsInto; optional', 'that optionally flows into something'],
  ['of capital; a Country; not', 'that is not the capital of any country'],
  ['has made; holds Film', 'that made a film'],
  ['has made; is #1600', 'that was made in 1600'],
  ['has broader', 'that has a broader place'],
  ['has isOpen; holds boolean', 'that has an “is open” value'],
  ['has rights; contains free', 'whose rights contain “free”'],
])('%s', (steps, clause) => {
  expect(story(`a Place; ${steps}`).text).toBe(`Give me every place\n  ${clause}`);
});

test.each([
  ['EthnicGroup', 'an ethnic group'],
  ['University', 'a university'],
  ['Heir', 'an heir'],
  ['NGO', 'an NGO'],
  ['UNESCO site', 'a UNESCO site'],
  ['Member of the European Parliament', 'a member of the European Parliament'],
  ['Rivers', 'a river'],
  ['Species', 'a species'],
  ['SpokenBy', 'a “spoken by” item'],
])('the class %s is %s', (label, words) => {
  expect(offered(english, `a ${label}`)).toBe(words);
});

test('a suggestion fits the focused column', () => {
  const names = new Map([[0, { name: 'birth date', plural: 'birth dates' }]]);
  const words = (step) => offered(english, step, lexiconOf(new Map(), new Map([[0, 'date']])), names, 0);
  expect(['highest', 'min', 'per 0', 'not is Paris | Rome', 'apply year', 'first 3'].map(words)).toEqual([
    'latest first',
    'the earliest birth date',
    'for each birth date',
    'not Paris or Rome',
    'the year of …',
    'the first 3',
  ]);
  expect(words({ kind: 'link', property: ex('area'), beside: true })).toBe('and that has an area');
});

test.each([
  ['3000', XSD.integer, '3,000'],
  ['9007199254740993', XSD.integer, '9,007,199,254,740,993'],
  ['1234.56789012', XSD.decimal, '1,234.57'],
  ['48.8566', XSD.decimal, '48.8566'],
  ['0.000000012345678', XSD.decimal, '0.00000001235'],
  ['1.5E3', XSD.double, '1,500'],
  ['1.0E-300', XSD.double, '1.0E-300'],
  ['-0.0', XSD.double, '0'],
  ['many', XSD.integer, 'many'],
  ['1999', XSD.gYear, '1999'],
  ['0079', XSD.gYear, '79 CE'],
  ['-0500', XSD.gYear, '500 BCE'],
  ['2011-07', XSD.gYearMonth, 'July 2011'],
  ['2011-07-09', XSD.date, '9 July 2011'],
  ['2011-07-09T00:00:00Z', XSD.dateTime, '9 July 2011'],
  ['2011-07-09T23:30:00-05:00', XSD.dateTime, '9 July 2011, 23:30 UTC-05:00'],
  ['2011-02-30', XSD.date, '2011-02-30'],
  ['1', XSD.boolean, 'true'],
  ['3000', 'http://example.org/metre', '3000'],
])('the literal %s of %s reads %s', (value, datatype, text) => {
  expect(english.literal(literal(value, datatype))).toBe(text);
});

test('a year has no separator', () => {
  expect(english.literal(literal('1945', XSD.integer), { name: 'year', plural: 'years', years: true })).toBe('1945');
});
