import type { Pattern, SelectQuery, Triple } from 'sparqljs';
import {
  find,
  freeVariables,
  groupKeys,
  hasAggregate,
  inScope,
  isAlias,
  isBlank,
  isVariable,
  itemsOf,
  nameOf,
} from './tree.ts';

type Tie = readonly string[];

/** The name of a variable in the whole query. A subquery's own variables get names that no column can have. */
type Scope = (name: string) => string;

/** Wikidata's label service binds these for `?x`, though no pattern names them. */
const LABEL_SUFFIX = /(AltLabel|Label|Description)$/;

/** The dependency graph of Ferré (2021), Definition 3, as sets of variables that all depend on each other. */
export function dependenciesOf(query: SelectQuery): Tie[] {
  let subqueries = 0;

  const ofSelect = (select: SelectQuery, graph: Tie, scope: Scope): Tie[] => {
    const where = [...(select.where ?? []), { type: 'values', values: select.values ?? [] } as const];
    const keys = (select.group ?? []).map(({ expression, variable }) => ({
      name: variable?.value,
      used: variablesIn(expression),
    }));
    const grouping = [...groupKeys(select), ...keys.flatMap(({ name, used }) => (name ? [] : used))];
    const bound = inScope(where);
    const own = [
      ...keys.flatMap(({ name, used }) => (name ? edges(name, used) : [])),
      ...itemsOf(select).flatMap((item) => {
        const name = nameOf(item);
        if (!isAlias(item)) return bound.includes(name) ? [] : edges(name, [name.replace(LABEL_SUFFIX, '')]);
        const { expression } = item;
        return edges(
          name,
          hasAggregate(expression) ? [...grouping, ...freeVariables(expression)] : variablesIn(expression),
        );
      }),
    ];
    return [...own.map((tie) => tie.map(scope)), ...where.flatMap((pattern) => ofPattern(pattern, graph, scope))];
  };

  const ofPattern = (pattern: Pattern, graph: Tie, scope: Scope): Tie[] => {
    switch (pattern.type) {
      case 'bgp':
        return pattern.triples.map((triple) => [...graph, ...nodesOf(triple).map(scope)]);
      case 'bind':
        return edges(scope(pattern.variable.value), variablesIn(pattern.expression).map(scope));
      case 'values':
        return [inScope([pattern]).map(scope)];
      case 'filter':
      case 'minus':
        return [];
      case 'graph':
      case 'service':
        return pattern.patterns.flatMap((inner) => ofPattern(inner, variablesIn(pattern.name).map(scope), scope));
      case 'query': {
        const [projected, number] = [itemsOf(pattern).map(nameOf), ++subqueries];
        return ofSelect(pattern, graph, (name) => (projected.includes(name) ? scope(name) : `${name} ${number}`));
      }
      default:
        return pattern.patterns.flatMap((inner) => ofPattern(inner, graph, scope));
    }
  };

  return ofSelect(query, [], (name) => name);
}

function edges(name: string, others: readonly string[]): Tie[] {
  return others.map((other) => [name, other]);
}

function variablesIn(node: unknown): string[] {
  return find(node, isVariable).map((found) => found.value);
}

/** A blank node is a variable that is never shown. */
function nodesOf(triple: Triple): string[] {
  return [...variablesIn(triple), ...find(triple, isBlank).map((blank) => `_:${blank.value}`)];
}
