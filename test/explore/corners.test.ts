import { expect, test } from 'vitest';
import { ask, explore } from '../support/story.ts';

const explorer = await explore(`
  :ann a :Person ; :score 1, 2, 3 ; :address [ :zip 75 ], [ :zip 10 ] ; :stock 5 .
  :bob a :Person ; :score 2, 10 ; :stock 5.5, "5"^^xsd:double .`);

test('the sort that picks an inner first one does not overrule the outer sort', async () => {
  const { rows, sentence } = await ask(explorer, 'a Person; has score; highest; first 1; at person; lowest; first 1');
  expect(rows).toEqual([['ann', 3]]);
  expect(sentence).toBe(
    'Give me every person (A to Z, only the first)\n  that has a score, highest first, only the first for each person',
  );
});

test('with no outer sort, it ranks the outer rows', async () => {
  const { rows } = await ask(explorer, 'a Person; has score; highest; first 1; at person; first 1');
  expect(rows).toEqual([['bob', 10]]);
});

test('an overall figure is told from the same one for each group', async () => {
  const { sentence } = await ask(explorer, 'a Person; has score; sum; per person; at score; also sum');
  expect(sentence).toMatch(/for each person,\s+the total score,\s+and the overall total score$/);
});

test('a list shows its unnamed things', async () => {
  expect((await ask(explorer, 'a Person; has address; list')).rows).toEqual([['[], []']]);
});

test('a number that is stored in two ways has one name', async () => {
  const { rows } = await ask(explorer, 'a Person; has stock; is 5');
  expect(rows.map(([person]) => person)).toContain('ann');
});

test('an expression’s equal results count for each value that `each` names', async () => {
  const steps = 'a Person; has score; as s; apply /; value 20; apply ceil; sum';
  expect((await ask(explorer, steps)).rows).toEqual([[2]]);
  expect((await ask(explorer, `${steps}; each s`)).rows).toEqual([[5]]);
});
