// The meaning of a query, computed in the plainest way: one wide table, changed by each stage in turn.
// It shares no code with the planner. It knows the clauses, functions and summaries that random queries use.
import { RDF, XSD } from '../../src/rdf/namespaces.ts';

const key = (value) => JSON.stringify(value ?? null);
const distinctBy = (items, keyOf) => [...new Map(items.map((item) => [key(keyOf(item)), item])).values()];
const number = (value) =>
  Number.isFinite(value) ? { kind: 'literal', value: String(value), datatype: XSD.decimal } : undefined;
const text = (value) => ({ kind: 'literal', value, datatype: XSD.string });
const truth = (value) =>
  value === undefined ? undefined : { kind: 'literal', value: String(value), datatype: XSD.boolean };
const isTrue = (term) => term && term.value === 'true';
const isDate = (term) => /date|gYear/.test(term.datatype);
const toNumber = (term) => (term && /^-?[\d.]+(e[+-]?\d+)?$/.test(term.value) ? Number(term.value) : undefined);
const fields = (term) => term.value.match(/\d+/g).map(Number);
const start = (term) => [0, 1, 1, 0, 0, 0].map((otherwise, index) => fields(term)[index] ?? otherwise);
const day = (term) => Date.UTC(start(term)[0], start(term)[1] - 1, start(term)[2]) / 86_400_000;
const nodesIn = (data) => (typeof data === 'object' && data ? [data, ...Object.values(data).flatMap(nodesIn)] : []);
const usedIn = (data) =>
  nodesIn(data).flatMap((node) => (node.kind === 'use' || node.kind === 'same' ? [node.column] : []));

/** Below, at or above zero; or nothing where the two cannot be compared. Dates go as far as `precision` fields. */
function order(a, b, type, precision = 6) {
  if (!a || !b) return undefined;
  if (type === 'number')
    return toNumber(a) === undefined || toNumber(b) === undefined ? undefined : toNumber(a) - toNumber(b);
  if (type !== 'date') return a.value === b.value ? 0 : a.value < b.value ? -1 : 1;
  return (
    start(a)
      .slice(0, precision)
      .map((part, index) => part - start(b)[index])
      .find(Boolean) ?? 0
  );
}

const COMPARISONS = {
  '<': (gap) => gap < 0,
  '<=': (gap) => gap <= 0,
  '>': (gap) => gap > 0,
  '>=': (gap) => gap >= 0,
  '=': (gap) => gap === 0,
  '!=': (gap) => gap !== 0,
};

const STRICT = {
  '+': (a, b) => number(toNumber(a) + toNumber(b)),
  '-': (a, b) => number(toNumber(a) - toNumber(b)),
  '*': (a, b) => number(toNumber(a) * toNumber(b)),
  '/': (a, b) => number(toNumber(a) / toNumber(b)),
  abs: (a) => number(Math.abs(toNumber(a))),
  year: (a) => number(fields(a)[0]),
  month: (a) => number(fields(a)[1]),
  days: (a, b) => number(day(b) - day(a)),
  years: (a, b) => {
    const [early, late, sign] = day(a) <= day(b) ? [start(a), start(b), 1] : [start(b), start(a), -1];
    return number(sign * (late[0] - early[0] - (late[1] * 100 + late[2] < early[1] * 100 + early[2] ? 1 : 0)) + 0);
  },
  length: (a) => number(a.value.length),
  uppercase: (a) => text(a.value.toUpperCase()),
  not: (a) => truth(!isTrue(a)),
};

function evaluate(expression, row, typeOf) {
  if (expression.kind === 'use') return row[expression.column];
  if (expression.kind === 'constant') return expression.value;
  const name = expression.function;
  const args = expression.args.map((argument) => evaluate(argument, row, typeOf));
  const read = (term) => (typeOf(expression) === 'number' ? number(toNumber(term)) : term);
  if (name === 'bound') return truth(args[0] !== undefined);
  if (name === 'coalesce') return args.map(read).find(Boolean);
  if (name === 'if') return args[0] && read(isTrue(args[0]) ? args[1] : args[2]);
  if (name === 'and' || name === 'or') {
    const decisive = name === 'or';
    return args.some((arg) => arg && isTrue(arg) === decisive)
      ? truth(decisive)
      : args.every(Boolean)
        ? truth(!decisive)
        : undefined;
  }
  if (name in STRICT) return args.every(Boolean) ? STRICT[name](...args) : undefined;
  const constants = expression.args.filter((argument) => argument.kind === 'constant' && isDate(argument.value));
  const gap = order(
    ...args,
    typeOf(expression.args[0]),
    Math.min(6, ...constants.map(({ value }) => fields(value).length)),
  );
  return gap === undefined ? undefined : truth(COMPARISONS[name](gap));
}

/** The rows that extend `row` so that a clause holds of `value`. */
function match(graph, clause, value, row) {
  const keepIf = (holds) => (holds ? [row] : []);
  const objects = (property) =>
    graph.filter(([s, p]) => key(s) === key(value) && p.value === property).map(([, , o]) => o);
  switch (clause.kind) {
    case 'class':
      return keepIf(objects(RDF.type).some((type) => clause.classes.some((other) => key(other) === key(type))));
    case 'is':
      return keepIf(clause.values.some((other) => key(other) === key(value)));
    case 'same':
      return keepIf(key(row[clause.column]) === key(value));
    case 'contains':
      return keepIf(value?.value.toLowerCase().includes(clause.text.toLowerCase()));
    case 'compare': {
      const gap = isDate(clause.value)
        ? order(value, clause.value, 'date', fields(clause.value).length)
        : order(value, clause.value, 'number');
      return keepIf(gap !== undefined && COMPARISONS[clause.operator](gap));
    }
    case 'link': {
      const subjects = graph
        .filter(([, p, o]) => key(o) === key(value) && p.value === clause.property.value)
        .map(([s]) => s);
      return (clause.inverse ? subjects : objects(clause.property.value)).flatMap((other) =>
        matchThing(graph, clause.thing, other, row),
      );
    }
    case 'and':
      return clause.clauses.reduce((rows, part) => rows.flatMap((each) => match(graph, part, value, each)), [row]);
    case 'or':
      return clause.clauses.flatMap((option) => match(graph, option, value, row));
    case 'not':
      return keepIf(match(graph, clause.clause, value, row).length === 0);
    case 'optional': {
      const rows = match(graph, clause.clause, value, row);
      return rows.length ? rows : [row];
    }
    default:
      throw new Error(`The interpreter knows no ${clause.kind}.`);
  }
}

function matchThing(graph, column, value, row) {
  return match(graph, { kind: 'and', clauses: column.clauses }, value, { ...row, [column.id]: value });
}

function ownersOf(query, id) {
  const nodes = nodesIn(query);
  const column = nodes.find((node) => node.id === id);
  if (column.kind === 'formula') return usedIn(column.expression).flatMap((used) => ownersOf(query, used));
  if (column.kind === 'result')
    return nodes.find((node) => node.results?.includes(column)).groups.map((group) => group.column);
  const link = nodes.find((node) => node.thing === column);
  if (!link || link.inverse) return [id];
  return [nodes.findLast((node) => node.kind === 'thing' && nodesIn(node).includes(link)).id];
}

function summarize(result, rows, owners, type) {
  const taken = distinctBy(rows, (row) => [result.of, ...owners].map((id) => row[id])).flatMap(
    (row) => row[result.of] ?? [],
  );
  if (result.aggregate === 'count') return number(taken.length);
  const values = type === 'number' ? taken.flatMap((term) => number(toNumber(term)) ?? []) : taken;
  if (values.length === 0) return undefined;
  if (result.aggregate === 'min') return values.reduce((a, b) => (order(a, b, type) <= 0 ? a : b));
  if (result.aggregate === 'max') return values.reduce((a, b) => (order(a, b, type) >= 0 ? a : b));
  const total = values.reduce((sum, term) => sum + toNumber(term), 0);
  return number(result.aggregate === 'sum' ? total : total / values.length);
}

/**
 * The rows of the shown columns, with repeats. The table is kept as the product of unconnected parts, so that a
 * summary can treat each apart.
 */
export function interpret(graph, query, shown, typeOf) {
  const product = (some) =>
    some.reduce((rows, part) => rows.flatMap((row) => part.rows.map((more) => ({ ...row, ...more }))), [{}]);
  let parts = [];
  const merged = (ids) => {
    const touched = parts.filter((part) => ids.some((id) => part.ids.includes(id)));
    const part = {
      ids: touched.flatMap((each) => each.ids),
      lacking: touched.flatMap((each) => each.lacking),
      rows: product(touched),
    };
    parts = [...parts.filter((each) => !touched.includes(each)), part];
    return part;
  };
  // The one row that a summary makes of nothing has no detail, and goes when its detail is asked for.
  const needDetail = (ids) => {
    for (const part of parts) if (ids.some((id) => part.lacking.includes(id))) part.rows = [];
  };
  const holds = (column) => (row) => matchThing(graph, column, row[column.id], row).length > 0;

  const things = distinctBy(
    graph.map(([subject]) => subject),
    (subject) => subject,
  );
  for (const head of query.patterns) {
    const part = merged(usedIn(head));
    part.ids.push(...nodesIn(head).flatMap((node) => node.id ?? []));
    part.rows = part.rows.flatMap((row) => things.flatMap((thing) => matchThing(graph, head, thing, row)));
  }
  for (const stage of query.stages) {
    if (stage.kind === 'formula') {
      needDetail(usedIn(stage));
      const part = merged(usedIn(stage));
      const isFilter =
        stage.name === undefined &&
        typeOf(stage.expression) === 'boolean' &&
        !['if', 'coalesce'].includes(stage.expression.function);
      part.ids.push(stage.id);
      part.rows = part.rows
        .map((row) => ({ ...row, [stage.id]: evaluate(stage.expression, row, typeOf) }))
        .filter((row) => (isFilter ? isTrue(row[stage.id]) : holds(stage)(row)));
      continue;
    }
    const groups = stage.groups.map((group) => group.column);
    const owners = ({ aggregate, of, each = [] }) =>
      aggregate === 'min' || aggregate === 'max'
        ? []
        : aggregate === 'count'
          ? each
          : [...ownersOf(query, of), ...each];
    needDetail(groups);
    for (const result of stage.results) merged([result.of, ...owners(result)]);
    for (const part of parts) {
      const results = stage.results.filter((result) => part.ids.includes(result.of));
      const groupOf = (row) => key(groups.map((id) => row[id]));
      if (results.length && part.rows.length === 0 && !groups.some((id) => part.ids.includes(id))) {
        Object.assign(part, { rows: [{}], lacking: [...part.ids] });
      }
      const figures = distinctBy(part.rows, groupOf).map((first) => {
        const rows = part.rows.filter((row) => groupOf(row) === groupOf(first));
        const own = results.map((result) => [
          result.id,
          summarize(result, rows, owners(result), typeOf({ kind: 'use', column: result.of })),
        ]);
        return [groupOf(first), Object.fromEntries(own)];
      });
      const byGroup = new Map(figures);
      part.ids.push(...results.map((result) => result.id));
      part.rows = part.rows
        .map((row) => ({ ...row, ...byGroup.get(groupOf(row)) }))
        .filter((row) => results.every((result) => holds(result)(row)));
    }
  }
  needDetail(shown);
  const narrowed = parts.map((part) => ({ rows: distinctBy(part.rows, (row) => shown.map((id) => row[id])) }));
  return product(narrowed).map((row) => shown.map((id) => row[id]));
}
