import { beforeAll, describe, expect, test } from 'vitest';
import { applyStep } from '../../src/query/apply.ts';
import { focusedColumn } from '../../src/query/columns.ts';
import { isEvaluated } from '../../src/query/evaluated.ts';
import { EMPTY_DRAFT } from '../../src/query/tree.ts';
import { iri } from '../../src/rdf/term.ts';
import { ATLAS } from '../support/atlas.ts';
import { ask, explore, follow } from '../support/story.ts';

let explorer;
beforeAll(async () => {
  explorer = await explore(ATLAS);
});

const heads = async (steps) => [...new Set((await ask(explorer, steps)).rows.map(([head]) => head))];
const focusAfter = async (steps) => {
  const draft = await follow(explorer, steps);
  return explorer.names(draft.query).get(focusedColumn(draft).id).name;
};

describe('patterns', () => {
  test.each([
    ['a River; has flowsInto; a Lake', ['Brook']],
    ['a River; has flowsInto; a Lake | Sea', ['Brook', 'Long']],
    ['a River; has flowsInto; not a River', ['Brook', 'Long']],
    ['a City; of capital; is sudia', ['Dun']],
    ['a Country; is NORLAND | Isola', ['Isola', 'Norland']],
    ['a Country; has continent; not is South', ['Norland', 'Ostria']],
    ['a Country; has continent; is South; not', ['Ostria']],
    ['a Country; has continent; is South; not; not', ['Isola', 'Norland', 'Sudia']],
    ['a Country; has population; > 400', ['Norland']],
    ['a Country; has population; between 50 and 400', ['Isola', 'Ostria', 'Sudia']],
    ['a Country; has founded; <= 1960', ['Norland', 'Sudia']],
    ['a Country; has founded; > 1960-02-28', ['Ostria', 'Sudia']],
    ['a Country; contains IA', ['Ostria', 'Sudia']],
    ['a Archipelago; contains win', ['twins']],
    ['a Country; has area; is 0; or; has population; is 50', ['Isola', 'Ostria']],
    ['a Lake; or; a Sea', ['Blue Sea', 'Still Lake']],
    ['a Country; has capital; not; or; has area; is 0', ['Isola', 'Ostria']],
    ['a Country; has language; is Nor; not; and; has continent; is South', ['Isola', 'Ostria', 'Sudia']],
    ['a River; has flowsInto; repeat; is Blue Sea', ['Long', 'Short']],
    ['a Country; has language; as own; up; has neighbour; has language; same own; is Sud', ['Norland', 'Sudia']],
    ['has length; < 100', ['Brook', 'Short']],
    ['is Long; has *; a Sea', ['Long']],
  ])('%s', async (steps, expected) => {
    expect(await heads(steps)).toEqual(expected);
  });

  test('all of them, by double negation', async () => {
    const allByWater =
      'a Country; has hasCity; as any; at country; has hasCity; as c; has population; > 160; not; at c; not';
    expect(await heads(allByWater)).toEqual(['Norland']);
  });

  test('a cycle: countries with a neighbour that shares a language', async () => {
    const { rows } = await ask(
      explorer,
      'a Country; is Sudia; has language; as own; up; has neighbour; has language; same own',
    );
    expect(rows).toEqual([['Sudia', 'Sud', 'Norland']]);
  });

  test('a filter within an optional clause loses no row', async () => {
    const { rows } = await ask(explorer, 'a Country; has hasCity; optional; has population; > 250');
    expect(rows).toEqual([
      ['Isola', null, null],
      ['Norland', 'Alta', 300],
      ['Ostria', null, null],
      ['Sudia', null, null],
    ]);
  });

  test('a pattern that is not begun changes nothing', async () => {
    expect((await ask(explorer, 'a Lake; also')).rows).toEqual([['Still Lake']]);
  });

  test('a question that is answered by yes or no', async () => {
    expect((await ask(explorer, 'a River; has length; > 500; ask')).answer.truth).toBe(true);
    expect((await ask(explorer, 'a River; also; a Lake; hide; ask')).answer.truth).toBe(true);
    expect((await ask(explorer, 'a River; has length; > 700; ask')).answer.truth).toBe(false);
  });
});

describe('the focus', () => {
  test.each([
    ['a Country; has area', 'area'],
    ['a Country; has area; or', 'country'],
    ['a Country; has area; up', 'country'],
    ['a Country; has area; and has population; left', 'area'],
    ['a Country; has area; up; down; right', 'area'],
    ['a Country; has area; sum; per country', 'total area'],
    ['a Country; has area; delete', 'country'],
  ])('after %s is on %s', async (steps, name) => {
    expect(await focusAfter(steps)).toBe(name);
  });

  test('an alternative that is left open is closed', async () => {
    expect((await follow(explorer, 'a Country; has area; or; at area')).query).toEqual(
      (await follow(explorer, 'a Country; has area')).query,
    );
  });

  test('within a pattern, a summary waits and is greyed', async () => {
    const { rows, draft } = await ask(explorer, 'a Lake; count; at lake', { atFocus: true });
    expect(rows).toEqual([['Still Lake']]);
    expect([isEvaluated(draft, [0]), isEvaluated(draft, [1])]).toEqual([true, false]);
  });

  test('within an expression, the focused part is computed', async () => {
    const { rows, draft } = await ask(
      explorer,
      'a River; is Brook; has length; apply *; value 2; apply +; value 1; down',
      { atFocus: true },
    );
    expect(rows).toEqual([['Brook', 7, 14]]);
    expect([isEvaluated(draft, [1, 0, 0, 1]), isEvaluated(draft, [1, 0, 1])]).toEqual([true, false]);
  });

  test('an expression with a hole changes nothing', async () => {
    expect((await ask(explorer, 'a River; is Brook; has length; apply >')).rows).toEqual([['Brook', 7]]);
  });
});

describe('deleting', () => {
  test.each([
    ['a Country; has area; not; delete', 'a Country'],
    ['a Country; has area; or; has gdp; delete', 'a Country; has area'],
    ['a Country; has area; apply *; value 2; sum; at area; delete', 'a Country'],
    ['a Country; has continent; count country; per continent; at continent; delete', 'a Country; count'],
    ['a Country; has area; apply +; delete', 'a Country; has area'],
    ['a Country; also; a River; delete', 'a Country'],
    ['a Country; delete', ''],
  ])('%s leaves %j', async (steps, left) => {
    expect((await ask(explorer, steps)).sentence).toBe((await ask(explorer, left)).sentence);
  });
});

describe('a step that does not fit says why', () => {
  test.each([
    ['a Contry', /No class “Contry” is on offer here. The nearest: Country/],
    ['a River; has population', /Step 2, “has population”: No property “population”/],
    ['a City; is Cora', /could be several: .*cora.*fen|fen.*cora/],
    ['a City; is Dunn', /The nearest: Dun/],
    ['a Country; has area; > big', /“big” is not a number/],
    ['a Country; has founded; > 2001-02-30', /is not a date/],
    ['a Country; > 3', /Only numbers, dates and text/],
    ['a Country; sum', /needs a number/],
    ['a Country; apply year', /No function “year”/],
    ['a Country; has area; apply +; use country', /needs a number/],
    ['a Country; per country', /“per” groups a summary/],
    ['a Country; not', /needs a clause/],
    ['a Country; hide', /one column at least/],
    ['a Country; as x; has area; as X', /already named “X”/],
    ['a Country; has area; as size; sum; at size; not', /“size” cannot be used outside the “not”/],
    ['a Country; first 0', /whole number from 1/],
    ['a Country; at nowhere', /No column “nowhere”.*country/],
    ['a Country; fly', /No step “fly”/],
    ['a <no good>', /not a full, valid IRI/],
  ])('%s', async (steps, message) => {
    await expect(follow(explorer, steps)).rejects.toThrow(message);
  });

  test('a query has a limit to its depth', () => {
    const deeper = (draft) => applyStep(draft, { kind: 'link', property: iri('urn:next') });
    expect(() => Array.from({ length: 60 }).reduce(deeper, EMPTY_DRAFT)).toThrow(/more than 100 levels deep/);
  });
});
