import sparqljs, { type Expression, type Pattern, type SelectQuery, type Variable } from 'sparqljs';
import { integer, variable } from './terms.ts';
import {
  aliasesOf,
  hasTables,
  inlined,
  inScope,
  isAlias,
  isGrouped,
  isSelect,
  isVariable,
  isWildcard,
  itemsOf,
  nameOf,
  namerFor,
  replaced,
  tableOf,
} from './tree.ts';

/** How to get one table of a query with table aggregates (Ferré 2020) out of the rows of a standard query. */
export interface TablePlan {
  /** Marks its rows among those of the other tables. */
  readonly id: number;
  /** The variables that tell under which parent row one of its rows lies. */
  readonly parentKeys: readonly string[];
  readonly columns: readonly { readonly name: string; readonly variable: string }[];
  readonly children: readonly NestedPlan[];
  /** These apply under each parent row, which standard SPARQL cannot do. */
  readonly order: readonly { readonly variable: string; readonly descending: boolean }[];
  readonly distinct: boolean;
  readonly offset: number;
  readonly limit: number;
}

interface NestedPlan {
  readonly name: string;
  readonly plan: TablePlan;
  /** The variables of the parent's rows that match the plan's `parentKeys`. */
  readonly keys: readonly string[];
  /** The variable that is bound in those of the parent's rows that have this table. */
  readonly marker: string;
}

export interface TablesPlan {
  /** The rows of all the tables, one after another: in one request, so that blank nodes match, and with no product. */
  readonly query: SelectQuery;
  /** The variable that holds each row's table `id`. */
  readonly tag: string;
  readonly outer: TablePlan;
}

/** The rows that a table is drawn from. */
interface Rows {
  readonly where: readonly Pattern[];
  /** The variables that group them into the parent's rows. */
  readonly keys: readonly string[];
  /** What `*` stands for. */
  readonly visible: readonly string[];
  /** The tables that subqueries of `where` bind, by name. */
  readonly tables: ReadonlyMap<string, NestedPlan>;
}

interface Planner {
  readonly fresh: (stem: string) => string;
  /** One for each table so far, by `id`. */
  readonly subqueries: SelectQuery[];
}

const SELECT = { type: 'query', queryType: 'SELECT', prefixes: {} } as const;

/** Each table is a subquery over the whole pattern, grouped by the keys of the tables that it lies in. */
export function planTables(query: SelectQuery): TablesPlan {
  const planner: Planner = { fresh: namerFor(query), subqueries: [] };
  const outer = planTable(query, rowsOf(query, planner), planner);
  const tag = planner.fresh('table');
  const branches = planner.subqueries.map((subquery, id) => group([group([subquery]), bind(integer(id), tag)]));
  const where: Pattern[] = [{ type: 'union', patterns: branches }];
  const { prefixes, base, from } = query;
  return { query: { ...SELECT, prefixes, base, from, variables: inScope(where).map(variable), where }, tag, outer };
}

function planTable(source: SelectQuery, rows: Rows, planner: Planner): TablePlan {
  const { select, terms, links, children } = withoutTables(source, rows, planner);
  const projected = new Map([...rows.keys.map(variable), ...links].map((item) => [nameOf(item), item]));
  /** A computed value takes a new variable, since its own name may be one of the pattern's. */
  const project = (expression: Expression): string => {
    const item = isVariable(expression) ? expression : alias(expression, planner.fresh('value'));
    projected.set(nameOf(item), item);
    return nameOf(item);
  };
  const aliases = aliasesOf(terms, !isGrouped(source));
  const columns = terms.map(nameOf).map((name) => ({ name, variable: project(aliases.get(name) ?? variable(name)) }));
  const order = (select.order ?? []).map(({ expression, descending = false }) => {
    const column = columns.find(({ name }) => isVariable(expression) && name === expression.value);
    return { variable: column?.variable ?? project(inlined(expression, aliases)), descending };
  });

  const { distinct = false, offset = 0, limit = Number.POSITIVE_INFINITY, where, having } = select;
  const variables = [...projected.values()];
  const id = planner.subqueries.push({ ...SELECT, distinct, variables, where, group: select.group, having }) - 1;
  return { id, parentKeys: rows.keys, columns, children, order, distinct, offset, limit };
}

/** The pattern of a query, where each subquery gives links to its tables in place of the tables. */
function rowsOf({ where = [], values }: SelectQuery, planner: Planner): Rows {
  const written: Pattern[] = values ? [group(where), { type: 'values', values }] : where;
  const tables = new Map<string, NestedPlan>();
  const patterns = replaced(written, (node) => {
    if (!isSelect(node) || !hasTables(node)) return undefined;
    const { select, children } = withoutTables(node, rowsOf(node, planner), planner);
    for (const child of children) tables.set(child.name, child);
    return select;
  });
  return { where: patterns, keys: [], visible: inScope(written), tables };
}

interface Standard {
  /** Its columns are the terms, then the links. */
  readonly select: SelectQuery;
  /** The columns that hold terms. */
  readonly terms: readonly Variable[];
  /** The markers and keys of the columns that hold tables. */
  readonly links: readonly Variable[];
  readonly children: readonly NestedPlan[];
}

/** A standard SELECT that has the same rows as one with tables. */
function withoutTables(source: SelectQuery, rows: Rows, planner: Planner): Standard {
  const grouped = groupedRows(source, rows, planner);
  const [terms, links, children]: [Variable[], Variable[], NestedPlan[]] = [[], [], []];
  for (const item of isWildcard(source) ? rows.visible.map(variable) : itemsOf(source)) {
    const table = isAlias(item) ? tableOf(item.expression) : undefined;
    const passed = isAlias(item) ? undefined : rows.tables.get(item.value);
    if (table) {
      // As an aggregate, the marker also keeps the query grouped where the table was its only one.
      const count = { type: 'aggregate', aggregation: 'count', expression: new sparqljs.Wildcard() } as const;
      const marker = planner.fresh('rows');
      const copies = grouped.keys.map((key) => alias(variable(key), planner.fresh(key)));
      links.push(alias(count, marker), ...copies);
      children.push({ name: nameOf(item), plan: planTable(table, grouped, planner), keys: copies.map(nameOf), marker });
    } else if (passed) {
      links.push(...[passed.marker, ...passed.keys].map(variable));
      children.push(passed);
    } else terms.push(item);
  }
  const keys = isGrouped(source) ? grouped.keys.map((key) => ({ expression: variable(key) })) : [];
  const body = { where: [...grouped.where], group: keys.length ? keys : undefined, values: undefined };
  return { select: { ...source, ...body, variables: [...terms, ...links] }, terms, links, children };
}

/** The same rows, with the query's GROUP BY among their keys. Each key is a variable, which deeper tables can use. */
function groupedRows({ group: groupings = [] }: SelectQuery, rows: Rows, { fresh }: Planner): Rows {
  const binds: Pattern[] = [];
  const keys = groupings.flatMap(({ expression, variable: named }) => {
    if (isVariable(expression) && !named) {
      const table = rows.tables.get(expression.value);
      return table ? [table.marker, ...table.keys] : [expression.value];
    }
    const name = named?.value ?? fresh('key');
    binds.push(bind(expression, name));
    return [name];
  });
  const where = binds.length ? [group(rows.where), ...binds] : rows.where;
  return { ...rows, where, keys: [...new Set([...rows.keys, ...keys])] };
}

function alias(expression: Expression, name: string): Variable {
  return { expression, variable: variable(name) };
}

function bind(expression: Expression, name: string): Pattern {
  return { type: 'bind', expression, variable: variable(name) };
}

function group(patterns: readonly Pattern[]): Pattern {
  return { type: 'group', patterns: [...patterns] };
}
