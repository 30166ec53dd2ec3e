import type { BlankTerm, Expression, Pattern, SelectQuery, Variable, VariableExpression, VariableTerm } from 'sparqljs';
import { variable } from './terms.ts';

/** The function that stands for a table aggregate in a syntax tree. */
export const TABLE = 'urn:querent:table';

function field(node: unknown, name: string): unknown {
  return typeof node === 'object' && node !== null ? Reflect.get(node, name) : undefined;
}

export function isVariable(node: unknown): node is VariableTerm {
  return field(node, 'termType') === 'Variable';
}

export function isBlank(node: unknown): node is BlankTerm {
  return field(node, 'termType') === 'BlankNode';
}

export function isSelect(node: unknown): node is SelectQuery {
  return field(node, 'queryType') === 'SELECT';
}

export function isAggregate(node: unknown): boolean {
  return field(node, 'type') === 'aggregate' || tableOf(node) !== undefined;
}

export function operatorOf(node: unknown): string | undefined {
  return field(node, 'type') === 'operation' ? String(field(node, 'operator')).toLowerCase() : undefined;
}

export function isExists(node: unknown): boolean {
  return operatorOf(node) === 'exists' || operatorOf(node) === 'notexists';
}

/** The inner SELECT, if this is a table aggregate. Its pattern is empty, and stands for the rows of a group. */
export function tableOf(node: unknown): SelectQuery | undefined {
  if (field(field(node, 'function'), 'value') !== TABLE) return undefined;
  return find(field(node, 'args'), isSelect)[0];
}

export function hasTables(node: unknown): boolean {
  return find(node, (inner) => tableOf(inner) !== undefined).length > 0;
}

/** The outermost nodes that pass the test. It does not look inside those that pass `opaque`. */
export function find<Found>(
  node: unknown,
  test: (node: unknown) => node is Found,
  opaque?: (node: unknown) => boolean,
): Found[];
export function find(node: unknown, test: (node: unknown) => boolean, opaque?: (node: unknown) => boolean): unknown[];
export function find(node: unknown, test: (node: unknown) => boolean, opaque?: (node: unknown) => boolean): unknown[] {
  if (typeof node !== 'object' || node === null) return [];
  if (test(node)) return [node];
  return opaque?.(node) ? [] : Object.values(node).flatMap((child) => find(child, test, opaque));
}

/** A copy in which the outermost nodes for which `change` gives something are replaced by that. */
export function replaced<Node>(node: Node, change: (node: unknown) => unknown): Node {
  if (typeof node !== 'object' || node === null) return node;
  const changed = change(node);
  if (changed !== undefined) return changed as Node;
  if ('termType' in node) return node;
  if (Array.isArray(node)) return node.map((child) => replaced(child, change)) as Node;
  return Object.fromEntries(Object.entries(node).map(([key, child]) => [key, replaced(child, change)])) as Node;
}

/** A copy with a variable renamed, also where it heads a column of VALUES. */
export function renamed<Node>(node: Node, from: string, to: string): Node {
  return replaced(node, (found) => {
    if (isVariable(found) && found.value === from) return variable(to);
    if (!Object.hasOwn(found as object, `?${from}`)) return undefined;
    return Object.fromEntries(
      Object.entries(found as object).map(([key, cell]) => [key === `?${from}` ? `?${to}` : key, cell]),
    );
  });
}

/** The variables of an expression that stand outside its aggregates and its EXISTS patterns. */
export function freeVariables(expression: unknown): string[] {
  const opaque = (node: unknown): boolean => isAggregate(node) || isExists(node);
  return find(expression, isVariable, opaque).map((found) => found.value);
}

/** The expression with each alias, outside its aggregates, replaced by what the alias stands for. */
export function inlined(expression: Expression, aliases: ReadonlyMap<string, Expression>): Expression {
  return replaced(expression, (node) => {
    if (isAggregate(node) || operatorOf(node) === 'bound' || isExists(node)) return node;
    return isVariable(node) ? aliases.get(node.value) : undefined;
  });
}

/** What each computed column that holds a term stands for. With `chained`, earlier columns are spelled out in later ones. */
export function aliasesOf(items: readonly Variable[], chained: boolean): Map<string, Expression> {
  const aliases = new Map<string, Expression>();
  for (const { expression, variable: alias } of items.filter(isAlias)) {
    if (!tableOf(expression)) aliases.set(alias.value, chained ? inlined(expression, aliases) : expression);
  }
  return aliases;
}

export function hasAggregate(node: unknown): boolean {
  return find(node, isAggregate, isSelect).length > 0;
}

export function isAlias(item: Variable): item is VariableExpression {
  return 'expression' in item;
}

export function nameOf(item: Variable): string {
  return isAlias(item) ? item.variable.value : item.value;
}

export function isWildcard({ variables: [first] }: SelectQuery): boolean {
  return field(first, 'termType') === 'Wildcard';
}

/** The columns, with `*` spelled out in the order in which the pattern brings its variables in. */
export function itemsOf(query: SelectQuery): Variable[] {
  if (!isWildcard(query)) return query.variables as Variable[];
  return inScope([...(query.where ?? []), { type: 'values', values: query.values ?? [] }]).map(variable);
}

/** The variables that the patterns can bind, in order. */
export function inScope(patterns: readonly Pattern[]): string[] {
  const bound = (pattern: Pattern): string[] => {
    switch (pattern.type) {
      case 'bgp':
        return freeVariables(pattern.triples);
      case 'bind':
        return [pattern.variable.value];
      case 'values':
        return Object.keys(pattern.values[0] ?? {}).map((key) => key.slice(1));
      case 'query':
        return itemsOf(pattern).map(nameOf);
      case 'filter':
      case 'minus':
        return [];
      case 'graph':
        return [...freeVariables(pattern.name), ...inScope(pattern.patterns)];
      default:
        return inScope(pattern.patterns);
    }
  };
  return [...new Set(patterns.flatMap(bound))];
}

/** The variables that GROUP BY names. */
export function groupKeys({ group = [] }: SelectQuery): string[] {
  return group.flatMap(({ expression, variable: alias = expression }) => (isVariable(alias) ? [alias.value] : []));
}

export function isGrouped({ variables, group, having, order }: SelectQuery): boolean {
  return Boolean(group?.length) || hasAggregate([variables, having, order]);
}

/** Gives variable names that this tree does not use, and never the same one twice. */
export function namerFor(tree: unknown): (stem: string) => string {
  const text = JSON.stringify(tree);
  let number = 0;
  return (stem) => {
    let name: string;
    do name = `${stem}_${++number}`;
    while (text.includes(`${name}"`));
    return name;
  };
}
