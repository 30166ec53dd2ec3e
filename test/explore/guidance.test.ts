import { beforeAll, describe, expect, test } from 'vitest';
import { rangeStep } from '../../src/explore/distribution.ts';
import { applyStep } from '../../src/query/apply.ts';
import { zipperAt } from '../../src/query/zipper.ts';
import { iri } from '../../src/rdf/term.ts';
import { ATLAS } from '../support/atlas.ts';
import { ask, explore, follow } from '../support/story.ts';

let explorer;
beforeAll(async () => {
  explorer = await explore(ATLAS);
});

describe('an empty answer names what emptied it', () => {
  const culprits = async (steps) => {
    const draft = await follow(explorer, steps);
    const found = await explorer.diagnose(draft);
    return found.map(({ path, remedies }) =>
      [zipperAt(draft.query, path).node.kind, ...remedies.map(({ kind }) => kind)].join(' '),
    );
  };

  test.each([
    ['a Country; has hasCity; has population; > 999', ['compare delete']],
    ['a Country; has area; > 200; and has population; < 100', ['compare delete', 'compare delete']],
    ['a Country; has area; apply <; value 0', ['formula delete']],
    ['a Country; has hasCity; count; per country; > 9', ['compare delete']],
    ['a Country; has area; > 999; > 9999', ['link optional delete']],
    ['a Country; contains q; contains z', ['contains delete']],
  ])('%s', async (steps, expected) => {
    expect(await culprits(steps)).toEqual(expected);
  });
});

describe('the spread of values', () => {
  const binsOf = async (values) => {
    const on = await explore(values.map((value, index) => `:t${index} :v ${value} .`).join('\n'));
    const draft = await follow(on, 'has v');
    const { bins, logarithmic } = await on.distribution(draft);
    const filled = bins.filter(({ count }) => count);
    const kept = await on.answer(applyStep(draft, rangeStep(filled[0], filled[0])));
    expect(kept.table.rows).toHaveLength(filled[0].count);
    return [logarithmic, ...filled.map(({ low, high, count }) => `${low.value} to ${high.value}: ${count}`)];
  };

  test('numbers fall in round bins', async () => {
    expect(await binsOf([-0.3, 0.15, 0.15, 1.2])).toEqual([false, '-0.3 to -0.2: 1', '0.1 to 0.2: 2', '1.2 to 1.3: 1']);
  });

  test('bins grow where a few values dwarf the rest', async () => {
    expect(await binsOf([0, 3, 4, 12, 9000])).toEqual([
      true,
      '0 to 2: 1',
      '2 to 5: 2',
      '10 to 20: 1',
      '5000 to 10000: 1',
    ]);
  });

  test('dates fall in runs of years', async () => {
    const dates = ['"1901-05-01"^^xsd:date', '"1904"^^xsd:gYear', '"1999-12-31"^^xsd:date'];
    expect(await binsOf(dates)).toEqual([false, '1900 to 1904: 2', '1995 to 1999: 1']);
  });

  test('things have none', async () => {
    expect(await explorer.distribution(await follow(explorer, 'a Country'))).toBeUndefined();
  });
});

test('a thing is described by what it has and what has it', async () => {
  const { has, of, partial } = await explorer.describe(iri('http://example.org/dun'));
  const lines = (facts) =>
    facts.map(({ property, values }) => `${explorer.label(property)}: ${values.map((value) => explorer.label(value))}`);
  expect(lines(has)).toEqual(['type: City', 'located at: Blue Sea', 'population: 150', 'label: Dun']);
  expect([lines(of), partial]).toEqual([['capital: Sudia', 'has city: Sudia'], false]);
});

test('the order that repeats least is proposed, and only while it is better', async () => {
  const towns = await explore(
    Array.from({ length: 30 }, (_, n) => `:t${n} a :Town ; :land :l${n % 2} . :l${n % 2} :area ${n % 2} .`).join('\n'),
  );
  const { draft, answer } = await ask(towns, 'a Town; has land; has area');
  const step = towns.tidiestView(draft, answer);
  expect(step).toEqual({ kind: 'view', columns: [1] });
  const tidy = applyStep(draft, step);
  expect(towns.tidiestView(tidy, await towns.answer(tidy))).toBeUndefined();
});
