import { XSD } from '../../src/rdf/namespaces.ts';

/** The frames' operators on arrays, as their documentation states them. It shares no code with the planner. */

export const BASE = 'http://example.org/';
const TYPE = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#type';

/** A term is a number, a `'"text'`, a `'@2020-01-31'`, or `':name'` for an IRI. A missing value is undefined. */
export function plainOf(term) {
  if (!term) return undefined;
  if (term.type === 'uri') return term.value === TYPE ? 'rdf:type' : term.value.replace(BASE, ':');
  if (term.datatype === XSD.date) return `@${term.value}`;
  return term.datatype ? Number(term.value) : `"${term.value}`;
}

/** A filter's value in the same notation. */
function given(value) {
  return typeof value === 'string' ? `"${value}` : typeof value === 'object' ? value.plain : value;
}

const kindOf = (value) => (typeof value === 'number' ? 'number' : ({ '"': 'text', '@': 'date' }[value[0]] ?? 'iri'));
const compare = (a, b) => (a === b ? 0 : a === undefined ? -1 : b === undefined ? 1 : a < b ? -1 : 1);
const keyOf = (row, columns) => JSON.stringify(columns.map((column) => row[column]));
const pick = (row, columns) => Object.fromEntries(columns.map((column) => [column, row[column]]));
const ordered = (signs) => (value, other) =>
  kindOf(value) === kindOf(given(other)) && signs.includes(compare(value, given(other)));

const TESTS = {
  '=': ordered([0]),
  '!=': (value, other) => value !== given(other),
  '<': ordered([-1]),
  '<=': ordered([-1, 0]),
  '>': ordered([1]),
  '>=': ordered([0, 1]),
  in: (value, list) => list.map(given).includes(value),
  'not in': (value, list) => !list.map(given).includes(value),
  contains: (value, text) => String(value).slice(1).toLowerCase().includes(text.toLowerCase()),
  matches: (value, pattern) => new RegExp(pattern).test(String(value).slice(1)),
  is: (value, kind) => kind === (kindOf(value) === 'iri' ? 'iri' : 'literal'),
  'is not': (value, kind) => !TESTS.is(value, kind),
};

const numbers = (values) => values.filter((value) => typeof value === 'number');
const total = (values) => (values.length ? values.reduce((a, b) => a + b) : undefined);

const AGGREGATES = {
  count: (values) => values.length,
  'count distinct': (values) => new Set(values).size,
  sum: (values) => total(numbers(values)),
  average: (values) => (numbers(values).length ? total(numbers(values)) / numbers(values).length : undefined),
  min: (values) => values.toSorted(compare)[0],
  sample: (values) => values.toSorted(compare)[0],
  max: (values) => values.toSorted(compare).at(-1),
};

class Table {
  constructor(seeds, columns, rows, order = []) {
    Object.assign(this, { seeds, columns, rows, order });
  }

  with(columns, rows, order = this.order) {
    return new Table(this.seeds, columns, rows, order);
  }

  expand(from, property, to, { direction, optional, graph } = {}) {
    const seeds = graph ? this.seeds.from(graph) : this.seeds;
    const step = direction === 'in' ? seeds.pairs(property, to, from) : seeds.pairs(property, from, to);
    return this.with([...this.columns, to], this.join(step, from, optional ? 'left' : 'inner').rows);
  }

  filter(column, operator, other) {
    const keeps = (value) =>
      value === undefined ? operator === 'is' && other === 'missing' : TESTS[operator](value, other);
    return this.with(
      this.columns,
      this.rows.filter((row) => keeps(row[column])),
    );
  }

  select(...columns) {
    return this.with(
      columns,
      this.rows.map((row) => pick(row, columns)),
    );
  }

  rename(old, name) {
    const columns = this.columns.map((column) => (column === old ? name : column));
    return this.with(
      columns,
      this.rows.map((row) => pick({ ...row, [name]: row[old] }, columns)),
    );
  }

  distinct() {
    return this.with(this.columns, [...new Map(this.rows.map((row) => [keyOf(row, this.columns), row])).values()]);
  }

  groupBy(...keys) {
    const groups = new Map(keys.length ? [] : [['[]', []]]);
    for (const row of this.rows) groups.set(keyOf(row, keys), [...(groups.get(keyOf(row, keys)) ?? []), row]);
    const result = (rows, [name, column]) =>
      AGGREGATES[name](column ? rows.map((row) => row[column]).filter((value) => value !== undefined) : rows);
    return {
      aggregate: (results) => {
        const rows = [...groups.values()].map((group) => ({
          ...pick(group[0], keys),
          ...Object.fromEntries(Object.entries(results).map(([name, wanted]) => [name, result(group, wanted)])),
        }));
        return this.with([...keys, ...Object.keys(results)], rows, []);
      },
    };
  }

  aggregate(results) {
    return this.groupBy().aggregate(results);
  }

  join(other, on, kind = 'inner') {
    const keys = [on].flat();
    const partners = (row, rows) => rows.filter((each) => keys.every((key) => each[key] === row[key]));
    const left = this.rows.flatMap((row) => {
      const pairs = partners(row, other.rows).map((each) => ({ ...row, ...each }));
      return pairs.length || kind === 'inner' || kind === 'right' ? pairs : [row];
    });
    const lone =
      kind === 'right' || kind === 'full' ? other.rows.filter((row) => !partners(row, this.rows).length) : [];
    return this.with([...new Set([...this.columns, ...other.columns])], [...left, ...lone], []);
  }

  sort(...keys) {
    const order = keys.map((key) => [key].flat());
    const by = (a, b) =>
      order.map(([column, way]) => compare(a[column], b[column]) * (way === 'desc' ? -1 : 1)).find(Boolean) ?? 0;
    return this.with(this.columns, this.rows.toSorted(by));
  }

  head(count, offset = 0) {
    return this.with(this.columns, this.rows.slice(offset, offset + count));
  }
}

/** `graphs` maps each graph's name to its triples. Outside `from`, they are all one set. */
export function plainSeeds(graphs, graph?) {
  const all = graph ? graphs[graph] : Object.values(graphs).flat();
  const triples = [...new Map(all.map((triple) => [JSON.stringify(triple), triple])).values()];
  const seeds = {
    triples(...pattern) {
      const isColumn = (part) => part.startsWith('?');
      const rows = triples
        .filter((triple) =>
          pattern.every((part, at) => triple[at] === (isColumn(part) ? triple[pattern.indexOf(part)] : part)),
        )
        .map((triple) =>
          Object.fromEntries(pattern.flatMap((part, at) => (isColumn(part) ? [[part.slice(1), triple[at]]] : []))),
        );
      return new Table(seeds, [...new Set(pattern.filter(isColumn).map((part) => part.slice(1)))], rows);
    },
    instances: (type, column) => seeds.triples(`?${column}`, 'rdf:type', type),
    pairs: (property, subject, object) => seeds.triples(`?${subject}`, property, `?${object}`),
    from: (name) => plainSeeds(graphs, name),
    iri: (name) => ({ plain: name }),
    literal: (text) => ({ plain: `@${text}` }),
  };
  return seeds;
}

export function trigOf(graphs) {
  const written = (term) =>
    ({ text: () => JSON.stringify(term.slice(1)), date: () => `"${term.slice(1)}"^^<${XSD.date}>` })[
      kindOf(term)
    ]?.() ?? (term === 'rdf:type' ? 'a' : term);
  const blocks = Object.entries(graphs).map(
    ([name, triples]) => `${name} {\n${triples.map((triple) => `${triple.map(written).join(' ')} .`).join('\n')}\n}`,
  );
  return `@prefix : <${BASE}> .\n${blocks.join('\n')}\n`;
}

/** Rows as lines, for comparing. Engines differ in the last digits of an average. */
export function linesOf(columns, rows) {
  const text = (value) => (typeof value === 'number' ? Number(value.toFixed(6)) : (value ?? '-'));
  return rows.map((row) => columns.map((column) => text(row[column])).join(' | '));
}
