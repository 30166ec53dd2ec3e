import { AGGREGATE_NAMES } from '../../src/query/aggregates.ts';
import { isFilter } from '../../src/query/columns.ts';
import { FUNCTION_NAMES, FUNCTIONS } from '../../src/query/functions.ts';
import { checked } from '../../src/query/scope.ts';
import { XSD } from '../../src/rdf/namespaces.ts';
import { literal, tagged } from '../../src/rdf/term.ts';
import { ex, lexiconOf } from './story.ts';

const CLASSES = ['City', 'city', 'Lake', 'Islands', 'NGO', 'SpokenBy', 'Île', 'second city', 'Software'].map(ex);
const PROPERTIES =
  `city, hasCity, population, rights, flowsInto, locatedIn, member of, wasDependentOf, established, made,
  crosses, founded by, broader, inScheme, isActive, se jette dans, situé à, a pour maire, fondé, of, has, is, -, a\nb`
    .split(/,\s+/)
    .map(ex);
const LITERALS = [
  literal('3000', XSD.integer),
  literal('1600', XSD.gYear),
  literal('2011-07-09', XSD.date),
  literal('a\n{0}'),
];
const VALUES = [...LITERALS, ex('Canada'), ex('Le Havre'), tagged('violon', 'fr'), literal('true', XSD.boolean)];
const NAMES = ['City', 'second city', 'x', 'thing', 'Number of cities', 'élément', 'filter', 'total population'];

/** A valid query with any kind of node and option, and what data might say of it. `next(n)` is from 0 to n - 1. */
export function randomQuery(next) {
  const pick = (items) => items[next(items.length)];
  const maybe = (make, odds = 5) => (next(odds) === 0 ? make() : undefined);
  const some = (make, most, least = 0) => Array.from({ length: least + next(most - least + 1) }, make);
  const [classes, types, names] = [new Map(), new Map(), [...NAMES]];
  let count = 0;
  let visible = [];

  const settings = () => ({
    id: count++,
    name: maybe(() => names.splice(next(names.length || 1), 1)[0]),
    visibility: maybe(() => pick(['shown', 'hidden']), 8),
    sort: maybe(() => ({ order: pick(['highest', 'lowest']), rank: next(3) })),
    first: maybe(() => 1 + next(3), 8),
  });
  const thing = (depth, first = () => []) => {
    const column = settings();
    visible.push(column.id);
    classes.set(
      column.id,
      some(() => pick(CLASSES), 2),
    );
    types.set(column.id, pick([undefined, 'thing', 'number', 'date', 'text', 'boolean']));
    return { kind: 'thing', ...column, clauses: [...first(), ...some(() => clause(depth - 1), depth > 0 ? 3 : 0)] };
  };
  const path = (depth) =>
    pick([
      ...Array(depth ? 12 : 1).fill(() => pick(PROPERTIES)),
      ...(depth
        ? [
            () => ({ kind: 'inverse', path: path(depth - 1) }),
            () => ({ kind: pick(['sequence', 'alternative']), paths: some(() => path(depth - 1), 3, 2) }),
            () => ({ kind: 'repeat', path: path(depth - 1), times: pick(['*', '+', '?']) }),
            () => ({ kind: 'except', properties: some(() => pick(PROPERTIES), 2) }),
          ]
        : []),
    ])();
  const condition = () =>
    pick([
      () => ({ kind: 'is', values: some(() => pick(VALUES), 3), under: maybe(() => path(0)) }),
      () => ({ kind: 'compare', operator: pick(['>', '>=', '<', '<=']), value: pick(LITERALS) }),
      () => ({ kind: 'contains', text: 'a b' }),
      () => ({ kind: 'open' }),
    ])();
  const negated = (depth) => {
    const before = [...visible];
    const inner = clause(depth);
    visible = before;
    return { kind: 'not', clause: inner };
  };
  const statement = (depth) => {
    const value = () => [{ kind: 'link', property: ex('statement/position'), thing: thing(depth) }];
    return { kind: 'link', property: ex('position'), thing: thing(depth, value) };
  };
  const clause = (depth) => {
    const inverse = maybe(() => true, 3);
    const link = () => ({ kind: 'link', property: path(2), inverse, thing: thing(depth) });
    const leaves = [
      condition,
      () => ({ kind: 'class', classes: some(() => pick(CLASSES), 2), under: maybe(() => path(0)) }),
      () => ({ kind: 'same', column: pick(visible) }),
      link,
      link,
    ];
    const branches = [
      () => statement(depth),
      () => ({ kind: 'relation', inverse, property: thing(depth), thing: thing(depth) }),
      () => ({ kind: 'there', thing: thing(depth) }),
      () => ({ kind: 'test', expression: expression(2) }),
      () => ({ kind: 'optional', clause: clause(depth - next(2)) }),
      () => negated(depth - next(2)),
      () => ({ kind: pick(['and', 'or']), clauses: some(() => clause(depth - 1), 3) }),
    ];
    return pick(depth > 0 ? [...leaves, ...branches] : leaves)();
  };
  const expression = (depth) => {
    if (depth === 0 || next(4) === 0) {
      return pick([
        { kind: 'hole' },
        { kind: 'use', column: pick(visible) },
        { kind: 'constant', value: pick(VALUES) },
      ]);
    }
    const name = next(6) ? pick(FUNCTION_NAMES) : 'not';
    const { takes, variadic } = FUNCTIONS[name];
    return {
      kind: 'apply',
      function: name,
      args: some(() => expression(depth - 1), takes.length + (variadic ? 2 : 0), takes.length),
    };
  };
  const stage = () =>
    pick([
      () => {
        const formula = { kind: 'formula', ...settings(), expression: expression(3), clauses: some(condition, 1) };
        if (!isFilter(formula)) visible.push(formula.id);
        return formula;
      },
      () => {
        const groups = some(() => ({ kind: 'group', column: pick(visible) }), 2);
        const results = some(
          () => ({
            kind: 'result',
            ...settings(),
            aggregate: pick(AGGREGATE_NAMES),
            of: pick(visible),
            each: maybe(() => [pick(visible)]),
            raw: maybe(() => true),
            separator: maybe(() => '; '),
            clauses: some(condition, 2),
          }),
          3,
        );
        visible.push(...results.map(({ id }) => id));
        return { kind: 'summary', groups, results };
      },
      () => ({
        kind: 'slice',
        columns: some(() => pick(visible), 2),
        by: some(() => ({ column: pick(visible), order: 'highest' }), 2),
        limit: maybe(() => next(3), 2),
        offset: maybe(() => next(3), 2),
      }),
    ])();

  const patterns = some(() => thing(3), 2, 1);
  const query = {
    kind: 'query',
    patterns,
    stages: some(stage, 3),
    viewBy: maybe(() => [pick(visible)]),
    ask: maybe(() => true),
  };
  return { query: checked(query), lexicon: lexiconOf(classes, types) };
}
