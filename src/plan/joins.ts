import { iri } from '../rdf/term.ts';
import { bind, call, select, variable } from './build.ts';
import type { Operand, Part, Select } from './plan.ts';
import { certainIn } from './variables.ts';

const NOTHING = iri('urn:querent:missing');

/** A variable's value, or a mark that stands for its lack. */
export function presentKey(name: string): Operand {
  return call('coalesce', variable(name), NOTHING);
}

/**
 * Joins subqueries to a relation on the variables `on`. A missing value matches only a missing value, where SPARQL's
 * own join would match it with everything. `tag` keeps this join's variables apart from those of others.
 */
export function joined(
  left: readonly Part[],
  subqueries: readonly Select[],
  on: readonly string[],
  tag: string,
): readonly Part[] {
  const sides = [left, ...subqueries.map((subquery) => [subquery])];
  const loose = on.filter((name) => !sides.every((side) => certainIn(side).includes(name)));
  if (subqueries.length === 0) return left;
  if (loose.length === 0) return [...subqueries, ...enclosed(left)];
  const keyOf = (name: string): string => `${name}__${tag}`;
  const keyed = subqueries.map((subquery) => ({
    ...select([], [subquery], { distinct: true }),
    outputs: subquery.outputs.map(({ variable: name }) =>
      loose.includes(name) ? { variable: keyOf(name), value: presentKey(name) } : { variable: name },
    ),
  }));
  return [{ kind: 'group', parts: [...left, ...loose.map((name) => bind(keyOf(name), presentKey(name)))] }, ...keyed];
}

/** Parts that mean the same whatever comes before them in a group, as long as it shares only what they surely bind. */
export function enclosed(parts: readonly Part[]): readonly Part[] {
  return parts.some((part) => part.kind === 'bind' || (part.kind === 'optional' && part === parts[0]))
    ? [{ kind: 'group', parts }]
    : parts;
}
