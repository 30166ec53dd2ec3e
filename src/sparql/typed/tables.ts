import type { Expression, Pattern, SelectQuery, Variable } from 'sparqljs';
import { InputError } from '../../rdf/errors.ts';
import { integer, variable } from './terms.ts';
import {
  find,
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

export interface NestedPlan {
  readonly name: string;
  readonly plan: TablePlan;
  /** The variables of the parent's rows that match the plan's `parentKeys`. */
  readonly keys: readonly string[];
  /** The variable that is bound in the parent's rows that have this table at all. */
  readonly marker: string;
}

export interface TablesPlan {
  /** The rows of all the tables, side by side: one request, so that blank nodes match, and no product. */
  readonly query: SelectQuery;
  /** The variable that holds each row's table `id`. */
  readonly tag: string;
  readonly outer: TablePlan;
}

export function hasTables(query: unknown): boolean {
  return find(query, (node) => tableOf(node) !== undefined).length > 0;
}

/** The rows that a table is drawn from, and the variables that group them into its parent's rows. */
interface Rows {
  readonly where: readonly Pattern[];
  readonly keys: readonly string[];
  /** The tables that subqueries of `where` bind, by name. */
  readonly tables: ReadonlyMap<string, NestedPlan>;
}

/** Each table is a subquery over the whole pattern, grouped by the keys of the tables that it lies in. */
export function planTables(query: SelectQuery): TablesPlan {
  const fresh = namerFor(query);
  const tag = fresh('table');
  const branches: Pattern[] = [];

  /** The pattern of a query, where each subquery gives the keys of its tables in place of the tables. */
  const rowsOf = ({ where = [], values }: SelectQuery): Rows => {
    const tables = new Map<string, NestedPlan>();
    const patterns = replaced(values ? [...where, { type: 'values', values } as const] : where, (node) => {
      if (isForeign(node) && hasTables(node)) throw misplaced();
      if (!isSelect(node) || !hasTables(node)) return undefined;
      const { select, children } = lowered(node, rowsOf(node));
      for (const child of children) tables.set(child.name, child);
      return select;
    });
    return { where: patterns, keys: [], tables };
  };

  /** A standard SELECT with the same rows, whose columns are the query's terms and the keys of its tables. */
  const lowered = (source: SelectQuery, rows: Rows): { select: SelectQuery; children: NestedPlan[] } => {
    const keys = (source.group ?? []).map(({ expression, variable: alias }) => ({
      expression,
      name: alias?.value ?? (isVariable(expression) ? expression.value : fresh('key')),
    }));
    const binds = keys.flatMap(({ expression, name }): Pattern[] =>
      isVariable(expression) && expression.value === name
        ? []
        : [{ type: 'bind', expression, variable: variable(name) }],
    );
    const inner: Rows = {
      where: binds.length ? [{ type: 'group', patterns: [...rows.where] }, ...binds] : rows.where,
      keys: [...new Set([...rows.keys, ...keys.map((key) => key.name)])],
      tables: rows.tables,
    };
    const children: NestedPlan[] = [];
    const items = itemsOf(source).flatMap((item): Variable[] => {
      const table = isAlias(item) ? tableOf(item.expression) : undefined;
      const passed = isAlias(item) ? undefined : rows.tables.get(item.value);
      if (passed) children.push(passed);
      if (!table) return passed ? [passed.marker, ...passed.keys].map(variable) : [item];
      const [marker, copies] = [fresh('has'), inner.keys.map((key) => alias(variable(key), fresh(key)))];
      children.push({ name: nameOf(item), plan: planned(table, inner), keys: copies.map(nameOf), marker });
      return [alias(integer(1), marker), ...copies];
    });
    const { having, order } = source;
    const names = [...rows.tables.keys(), ...children.map((child) => child.name)];
    const used = find([items.filter(isAlias), keys, having, order], isVariable).map((found) => found.value);
    const tableNames = names.filter((name) => !inScope(rows.where).includes(name));
    if (used.some((name) => tableNames.includes(name)) || hasTables([items, having, order])) throw misplaced();

    const grouping = isGrouped(source) ? inner.keys.map((key) => ({ expression: variable(key) })) : [];
    const select = { ...source, variables: items, where: [...inner.where], values: undefined };
    return { select: { ...select, group: grouping.length ? grouping : undefined }, children };
  };

  const planned = (source: SelectQuery, rows: Rows, scope: readonly Pattern[] = query.where ?? []): TablePlan => {
    const spelled = isWildcard(source) ? { ...source, variables: inScope(scope).map(variable) } : source;
    const { select, children } = lowered(spelled, rows);
    const hidden = children.flatMap((child) => [child.marker, ...child.keys]);
    const projected = new Map<string, Variable>(rows.keys.map((key) => [key, variable(key)]));
    const aliases = new Map<string, Expression>();
    /** A computed value takes a new variable, since its own name may be one of the pattern's. */
    const project = (expression: Expression, name?: string): string => {
      const item = isVariable(expression) && !name ? expression : alias(expression, name ?? fresh('value'));
      projected.set(nameOf(item), item);
      return nameOf(item);
    };
    const columns = itemsOf(select).flatMap((item) => {
      const name = nameOf(item);
      const expression = isAlias(item) ? inlined(item.expression, aliases) : item;
      if (hidden.includes(name)) return project(expression, isAlias(item) ? name : undefined) ? [] : [];
      aliases.set(name, expression);
      return [{ name, variable: project(expression) }];
    });
    const order = (select.order ?? []).map(({ expression, descending = false }) => {
      const column = columns.find(({ name }) => isVariable(expression) && name === expression.value);
      return { variable: column?.variable ?? project(inlined(expression, aliases)), descending };
    });

    const id = branches.length;
    const { distinct = false, offset = 0, limit = Number.POSITIVE_INFINITY, where, group, having } = select;
    const variables = [...projected.values()];
    const subquery: SelectQuery = { ...BLANK, distinct, variables, where, group, having };
    const mark: Pattern = { type: 'bind', expression: integer(id), variable: variable(tag) };
    branches.push({ type: 'group', patterns: [{ type: 'group', patterns: [subquery] }, mark] });
    return { id, parentKeys: rows.keys, columns, children, order, distinct, offset, limit };
  };

  const outer = planned(query, rowsOf(query));
  const where: Pattern[] = [{ type: 'union', patterns: branches }];
  const { prefixes, base, from } = query;
  return { query: { ...BLANK, prefixes, base, from, variables: inScope(where).map(variable), where }, tag, outer };
}

const BLANK = { type: 'query', queryType: 'SELECT', prefixes: {} } as const;

function alias(expression: Expression, name: string): Variable {
  return { expression, variable: variable(name) };
}

/** A place whose rows are not those of the query's own graph, or are never shown. */
function isForeign(node: unknown): boolean {
  return ['graph', 'service', 'minus', 'filter', 'bind'].includes((node as Pattern).type);
}

function misplaced(): InputError {
  return new InputError(
    'A nested table can only be a column, as in ({SELECT ?a} AS ?as). It cannot be sorted by, grouped by or computed with, nor be made inside GRAPH, SERVICE, MINUS or EXISTS.',
  );
}
