import { describe, expect, test } from 'vitest';
import { english } from '../../src/language/english/index.ts';
import { sentenceText } from '../../src/language/grammar.ts';
import { zipperAt } from '../../src/query/zipper.ts';
import { ex, lexiconOf, lines, story } from './story.ts';

const RIVERS = 'a River; has length; > 3000; at river; has flowsInto; a Lake; at river; has locatedIn; is Canada; not';

function reads(steps, sentence) {
  expect(story(steps).text).toBe(lines(sentence));
}

/** The lines under "Give me every …", for a clause that no step builds. */
function clauseText(clause) {
  const patterns = [{ kind: 'thing', id: 0, clauses: [{ kind: 'class', classes: [ex('Person')] }, clause] }];
  return sentenceText(english.sentence({ kind: 'query', patterns, stages: [] }, lexiconOf()).slice(1)).trim();
}

describe('a pattern', () => {
  test('reads a clause a line', () => {
    reads(
      RIVERS,
      `
      Give me every river
        whose length is more than 3,000
        and that flows into a lake
        and that is not located in Canada`,
    );
  });

  test('invites a start, and reads well with no class', () => {
    expect(story('').text).toBe('Give me …');
    expect(story('has name').text).toBe('Give me everything\n  that has a name');
    expect(story('holds Album; has artist').text).toBe('Give me every album\n  that has an artist');
    expect(story('is Canada; has capital').text).toBe('Give me Canada\n  that has a capital');
  });

  test('says "all of them" by a double negation', () => {
    reads(
      'a Organization; of isMember; has locatedIn; is Europe; not; at member; not',
      `
      Give me every organization
        that has no member
          that is not located in Europe`,
    );
  });

  test('tells having no such value from having another', () => {
    expect(story('a Country; has religion; is Islam; not').text).toContain('that does not have Islam as a religion');
    expect(story('a Country; has religion; not is Islam').text).toContain('that has a religion\n    that is not Islam');
  });

  test('does not narrow a negation to the class that the data happens to have', () => {
    expect(story('a River; has flowsInto; holds Lake').text).toContain('that flows into a lake');
    expect(story('a River; has flowsInto; holds Lake; not').text).toContain('that does not flow into anything');
  });

  test('marks where alternatives start only if other clauses stand beside them', () => {
    reads(
      'a Country; has dependentOf; is France; or; has wasDependentOf',
      `
      Give me every country
        that is a dependent of France
        or that was a dependent of something`,
    );
    reads(
      'a Country; has area; at country; has capital; is Paris; or; has language; is French; and',
      `
      Give me every country
        that has an area
        and either
          whose capital is Paris
          or both
            whose language is French
            and …`,
    );
  });

  test('ends a line with the thing that the next lines speak of', () => {
    expect(story('a Lake; of flowsInto; a River').text).toContain('into which a river flows');
    expect(story('a Lake; of flowsInto; a River; has length').text).toContain('into which flows a river\n');
    expect(story('a Lake; of flowsInto; not').text).toContain('into which nothing flows');
  });

  test('compares in the words of the value’s type', () => {
    expect(story('a Work; has made; >= #1600; <= #1699').text).toContain(
      'that was made in or after 1600 and in or before 1699',
    );
    expect(story('a Work; has date; >= #2011-07-09').text).toContain('whose date is on or after 9 July 2011');
    expect(story('a Work; has founding year; > 1990').text).toContain('whose founding year is after 1990');
    expect(story('a Work; has price; <= 0.123456789').text).toContain('whose price is at most 0.123456789');
  });

  test('reads a statement, its value and its qualifiers as one clause', () => {
    reads(
      'a Person; states position held; is Emperor; at 2; has start time; > #0300; at 2; has end time; not',
      `
      Give me every person
        whose position held is Emperor
          with start time after 300
          and with no end time`,
    );
  });

  test('has words for what only an imported query holds', () => {
    const thing = { kind: 'thing', id: 1, clauses: [] };
    const link = (property) => clauseText({ kind: 'link', property, thing });
    expect(link({ kind: 'alternative', paths: [ex('father'), ex('mother')] })).toBe('that has a father or mother');
    expect(link({ kind: 'repeat', path: ex('parent'), times: '+' })).toBe('that has a parent, directly or not');
    expect(link({ kind: 'sequence', paths: [ex('born in'), { kind: 'inverse', path: ex('capital') }] })).toBe(
      'that is linked by “born in” then (“capital” backwards) to something',
    );
    expect(clauseText({ kind: 'not', clause: { kind: 'there', thing } })).toBe('for which there is nothing');
    expect(clauseText({ kind: 'class', classes: [ex('Actor'), ex('Writer')], under: ex('subClassOf') })).toBe(
      'that is an actor or a writer or anything under them',
    );
  });

  test('asks, sorts, cuts and hides', () => {
    reads(
      'a Country; has name; holds text; lowest; at country; has city; first 3; has founded; holds date; highest; at country; has area; hide; view city',
      `
      Give me every country
        that has a name, A to Z
        and that has a city (the first 3)
          that was founded on a date, latest first
        and that has an area (hidden),
      viewed by city`,
    );
    expect(story('a Island; has capital; ask').text).toBe('Is there an island\n  that has a capital?');
    expect(story('a Lake; limit 10; offset 20').text).toContain('and only the 10 lakes after the first 20');
  });
});

describe('a stage', () => {
  test('groups and summarizes', () => {
    reads(
      'a Country; has population; at country; has continent; at country; count; per continent; at population; sum; highest',
      `
      Give me every country
        that has a population
        and that has a continent,
      and for each continent,
        the number of countries
        and the total population, highest first`,
    );
  });

  test('says how often a value counts', () => {
    const rivers = 'a River; has length; at river; has locatedIn; a Country; at length; sum';
    expect(story(rivers).text).toContain('the total length, counting each river once');
    expect(story(`${rivers}; each country`).text).toContain('counting each length once for each country');
  });

  test('filters rows, results and expressions', () => {
    reads(
      'a Country; has area; average; at area; apply >; use average area',
      `
      Give me every country
        that has an area,
      and the average area,
      where the area is more than the average area`,
    );
    reads(
      'a Band; has date; apply year; >= 1990; at band; count; per year; >= 5',
      `
      Give me every band
        that has a date,
      and the year of the date
        where that is in or after 1990,
      and for each year,
        the number of bands
          where that is at least 5`,
    );
  });

  test.each([
    ['apply /; use area; as density', 'and the density = the population / the area'],
    ['apply *; value 1000; apply /; use area', 'and the population × 1,000 / the area'],
    ['apply +; value 1; apply /; use area', 'and (the population + 1) / the area'],
    ['apply -; apply -; use area; value 1', 'and the population − (the area − 1)'],
    ['apply /; use area; apply round', 'and the rounded value of (the population / the area)'],
    ['apply /', 'and the population / …'],
    ['apply bound; apply not; apply or', 'where the population is missing or …'],
  ])('brackets only where it must: %s', (steps, last) => {
    expect(story(`a Country; has area; at country; has population; ${steps}`).text.split('\n').at(-1)).toBe(last);
  });
});

test('a click on a noun focuses its thing, and a click on linking words their clause', () => {
  const { query, sentence } = story(RIVERS);
  const clicks = sentence
    .flatMap((line) => line.phrases)
    .map(({ text, path }) => [text.trim(), zipperAt(query, path).node.kind]);
  expect(Object.fromEntries(clicks)).toMatchObject({
    'Give me': 'query',
    river: 'thing',
    whose: 'link',
    length: 'thing',
    'is more than': 'compare',
    'flows into': 'link',
    lake: 'thing',
    not: 'not',
    Canada: 'thing',
  });
});
