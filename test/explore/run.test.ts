import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solutionKey } from '../../src/nest/nest.ts';
import { flat, lines, PREFIX, run, schemaOf, short, sourceOf } from './typed.ts';

const source = await sourceOf(`
  :a :p 1, 2; :q 1, 2; :r :b, :c . :b :p 3; :q 4, 5; :r :c . :c :name "line\\u2028break" .`);
const rows = async (query) => lines((await run(source, query)).table);

describe('the shape of a typed answer', () => {
  test.each([
    ['branches stand side by side', 'SELECT * { ?s :p ?x; :q ?y }', 's [x] [y]'],
    ['a filter across branches joins them', 'SELECT * { ?s :p ?x; :q ?y FILTER(?x != ?y) }', 's [x [y]]'],
    ['and leaves the other branches apart', 'SELECT * { ?s :p ?x; :r ?z; :q ?y FILTER(?x != ?y) }', 's [x [y]] [z]'],
    ['so does MINUS', 'SELECT * { ?s :p ?x; :q ?y MINUS { VALUES (?x ?y) { (1 1) } } }', 's [x [y]]'],
    ['so does a limit that cuts a product', 'SELECT * { ?s :p ?x; :q ?y } ORDER BY ?s ?x ?y LIMIT 3', 's [x [y]]'],
    ['a hidden variable connects', 'SELECT ?x ?y { ?s :p ?x; :q ?y }', 'x [y]'],
    ['a blank node connects', 'SELECT * { [] :p ?x; :q ?y }', 'x [y]'],
    ['a path connects its ends', 'SELECT * { ?s :r+ ?t; :p ?x }', 's [t] [x]'],
    ['unconnected patterns are separate tables', 'SELECT * { :a :p ?x . :b :q ?y }', '[x] [y]'],
    ["a subquery's own variables connect nothing", 'SELECT ?x ?y { ?s :p ?x { SELECT ?y { ?s :q ?y } } }', '[x] [y]'],
    [
      'results depend on their group',
      'SELECT ?s (SUM(?x) AS ?sum) (MAX(?x) AS ?max) { ?s :p ?x } GROUP BY ?s',
      's (sum) (max)',
    ],
    ['an expression depends on what it uses', 'SELECT * { ?s :p ?x; :q ?y BIND(?x * 2 AS ?z) }', 's [x (z)] [y]'],
    ['a label that a service would bind goes with its thing', 'SELECT ?s ?x ?xLabel { ?s :p ?x }', 's [x (xLabel)]'],
    [
      'a variable may be named like a part of an object',
      'SELECT * { ?constructor :p ?__proto__ }',
      'constructor [__proto__]',
    ],
  ])('%s', async (_, query, schema) => {
    expect(await schemaOf(source, query)).toBe(schema);
  });

  test("a graph's name depends on all that the graph holds", async () => {
    const graphs = await sourceOf(':g { :a :p 1, 2 . :b :q 3, 4 } :h { :a :p 5 . :b :q 6 }', 'data.trig');
    expect(await schemaOf(graphs, 'SELECT * { GRAPH ?g { :a :p ?x . :b :q ?y } }')).toBe('g [x] [y]');
  });
});

test("the query's own order and limit hold", async () => {
  expect(await rows('SELECT ?s ?y { ?s :q ?y } ORDER BY DESC(?y) LIMIT 3')).toEqual(['b [5, 4]', 'a [2]']);
});

test('ASK gives yes or no', async () => {
  expect((await run(source, 'ASK { :a :p 1 }')).truth).toBe(true);
  expect((await run(source, 'ASK { :a :p 9 }')).truth).toBe(false);
});

test.each([
  ['10 - 3 - 2', '5'],
  ['24 / 4 / 2', '3'],
  ['10 -3 -2', '5'],
  ['(false || true) IN (false)', 'false'],
  ['true && true && false', 'false'],
  ['0 * 1.5 + 1', '1'],
  ['ROUND(1000000 / (1 / 3))', '3000000'],
  ['1 / 0', '-'],
  ['1.5 / (0 * 1.5)', '-'],
  ['"3" * 2', '-'],
  ['EXISTS { :a ^(^:r) :b }', 'true'],
  ['EXISTS { :c :name "line\u2028break" . :a :p 1 }', 'true'],
])('%s is %s, whatever the faults of the libraries', async (expression, value) => {
  expect(await rows(`SELECT (${expression} AS ?value) {}`)).toEqual([value]);
});

test('a computed column can be the key, by its name', async () => {
  expect(await rows('SELECT (?y > 1 AS ?big) COUNT(*) { ?s :q ?y } GROUP BY ?big HAVING (?big) ORDER BY ?big')).toEqual(
    ['true [3]'],
  );
});

test('every condition of HAVING holds', async () => {
  expect(await rows('SELECT ?s { ?s :q ?y } GROUP BY ?s HAVING (COUNT(*) = 2) (MIN(?y) > 1)')).toEqual(['b']);
});

test('unnesting gives exactly the distinct flat rows', async () => {
  const names = ['a', 'b', 'c', 'd', 'e'];
  const name = fc.constantFrom(...names.map((letter) => `?${letter}`));
  const node = fc.constantFrom(':n1', ':n2', ':n3', ':n4', '_:n5');
  const property = fc.constantFrom(':p', ':q');
  const joined = (...parts) =>
    fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(' '));
  const triple = joined(
    fc.oneof(fc.constant('?a'), name),
    fc.oneof(property, joined('^', property), joined(property, '/:p')),
    name,
    '.',
  );
  const extra = fc.oneof(
    triple,
    joined('OPTIONAL {', triple, '}'),
    joined('OPTIONAL {', triple, 'FILTER(', name, '!=', name, ') }'),
    joined('{', triple, '} UNION {', triple, '}'),
    joined('MINUS {', triple, '}'),
    joined('FILTER(', name, fc.constantFrom('!=', '='), name, '|| !BOUND(?e))'),
    joined(fc.constantFrom('FILTER EXISTS {', 'FILTER NOT EXISTS {'), triple, '}'),
    joined('[]', property, name, ';', property, name, '.'),
    joined(
      '{ SELECT ?a',
      name.filter((other) => other !== '?a'),
      '{',
      triple,
      triple,
      '} }',
    ),
    fc.constant('VALUES (?b ?c) { (:n1 :n2) (:n2 UNDEF) (:n3 :n1) }'),
  );
  const data = fc.array(joined(node, property, node, '.'), { minLength: 12, maxLength: 22 });
  const shown = fc.shuffledSubarray(names, { minLength: 2 });
  const slice = fc.oneof(fc.constant(''), joined('ORDER BY ?a ?b ?c ?d ?e OFFSET', fc.nat(3), 'LIMIT', fc.nat(25)));

  let sideBySide = 0;
  const check = async (triples, columns, first, others, modifiers) => {
    const graph = await sourceOf(triples.join('\n'));
    const query = `SELECT ?${columns.join(' ?')} { ${first} ${others.join(' ')} } ${modifiers}`;
    const answer = await run(graph, query);
    const keys = (solutions) => solutions.map((solution) => solutionKey(solution, columns)).sort();
    expect(keys(await flat(answer)), query).toEqual([...new Set(keys((await graph.select(PREFIX + query)).rows))]);
    if (answer.table.rows.some((row) => row.tables.filter((table) => table.rows.length > 1).length > 1)) sideBySide++;
    graph.close();
  };
  await fc.assert(
    fc.asyncProperty(data, shown, triple, fc.array(extra, { minLength: 1, maxLength: 4 }), slice, check),
    {
      seed: 2021,
      numRuns: 600,
    },
  );
  expect(sideBySide).toBeGreaterThan(20);
});

describe('on a server that cuts its results', () => {
  const items = (subject) => Array.from({ length: 25 }, (_, n) => `${subject(n)} :in :g${n % 4}; :n ${n} .`).join('\n');
  /** It sends ten rows at most, and tells `heard` of each request. */
  const cutting = async (turtle, heard = (_text, found) => found) => {
    const whole = await sourceOf(turtle);
    const select = async (text) => {
      const results = await whole.select(text);
      return { ...results, rows: heard(text, results.rows).slice(0, 10), cut: results.rows.length > 10 };
    };
    return { ...whole, traits: { ...whole.traits, engine: 'unknown', embedded: false }, select };
  };
  const named = items((n) => `:i${n}`);

  test.each([
    'SELECT ?g ?i ?n { ?i :in ?g; :n ?n } ORDER BY ?g DESC(?n)',
    'SELECT ?i { ?i :n ?n } ORDER BY DESC(?n) OFFSET 3 LIMIT 17',
    'SELECT ?g { ?i :in ?g } ORDER BY ?g',
    'SELECT ?g ({SELECT ?i ORDER BY DESC(?n) LIMIT 2} AS ?is) { ?i :in ?g; :n ?n } GROUP BY ?g',
    'SELECT ?g (SUM(?n) AS ?s) ({SELECT ?n} AS ?ns) { ?i :in ?g; :n ?n } GROUP BY ?g ORDER BY DESC(?s) OFFSET 1 LIMIT 2',
  ])('the answer is whole: %s', async (query) => {
    const answer = await run(await cutting(named), query);
    expect(answer.shortfall).toBeUndefined();
    expect(lines(answer.table)).toEqual(lines((await run(await sourceOf(named), query)).table));
  });

  test('only the tables of the rows within the limit are fetched', async () => {
    const seen = new Set();
    const server = await cutting(named, (_, found) => {
      for (const row of found) seen.add(short(row.g));
      return found;
    });
    await run(server, 'SELECT ?g ({SELECT ?i} AS ?is) { ?i :in ?g } GROUP BY ?g LIMIT 1');
    expect([...seen]).toEqual(['g0']);
  });

  test.each([
    ['blank nodes', items((n) => `_:i${n}`), 'SELECT * { ?i :n ?n }', /blank node/],
    ['random values', named, 'SELECT * { ?i :n ?n } ORDER BY RAND()', /RAND\(\)/],
  ])('%s cannot be paged, and the answer says so', async (_, data, query, reason) => {
    const answer = await run(await cutting(data), query);
    expect(answer.table.rows).toHaveLength(10);
    expect(answer.shortfall).toMatch(reason);
  });

  test('pages that overlap are not passed off as whole', async () => {
    let first = null;
    const stuck = await cutting(named, (text, found) => {
      first ??= found;
      return text.includes('OFFSET') ? first.slice(0, found.length) : found;
    });
    expect((await run(stuck, 'SELECT * { ?i :n ?n }')).shortfall).toMatch(/do not fit together/);
  });

  test('table aggregates are refused rather than made from part of the rows', async () => {
    const server = await cutting(items((n) => `_:i${n}`));
    await expect(run(server, 'SELECT ?g ({SELECT ?i} AS ?is) { ?i :in ?g } GROUP BY ?g')).rejects.toThrow(
      /need all the rows/,
    );
  });
});
