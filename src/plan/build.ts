import type { PropertyPath } from '../query/tree.ts';
import { XSD } from '../rdf/namespaces.ts';
import { type Literal, literal, type Value } from '../rdf/term.ts';
import type { Aggregation, Operand, Part, Select, Slot, Triple, Variable } from './plan.ts';
import { possibleIn } from './variables.ts';

export const TRUE = literal('true', XSD.boolean);
export const FALSE = literal('false', XSD.boolean);

export function variable(name: string): Variable {
  return { kind: 'variable', name };
}

export function integer(value: number): Literal {
  return literal(String(value), XSD.integer);
}

/** Numbers and strings stand for integer and text constants. */
export function call(operator: string, ...args: readonly (Operand | number | string)[]): Operand {
  const operand = (arg: Operand | number | string): Operand =>
    typeof arg === 'number' ? integer(arg) : typeof arg === 'string' ? literal(arg) : arg;
  return { kind: 'call', operator, args: args.map(operand) };
}

export function allOf(tests: readonly Operand[]): Operand {
  return chain('&&', tests) ?? TRUE;
}

export function anyOf(tests: readonly Operand[]): Operand {
  return chain('||', tests) ?? FALSE;
}

/** Balanced, so that a long list does not make a deep expression. */
function chain(operator: string, tests: readonly Operand[]): Operand | undefined {
  if (tests.length < 2) return tests[0];
  const half = Math.ceil(tests.length / 2);
  return call(operator, ...[tests.slice(0, half), tests.slice(half)].flatMap((side) => chain(operator, side) ?? []));
}

export function aggregate(name: Aggregation['name'], of?: Operand, distinct?: boolean): Aggregation {
  return { kind: 'aggregate', name, of, distinct };
}

export function triple(subject: Slot, path: PropertyPath | Variable, object: Slot): Triple {
  return { kind: 'triple', subject, path, object };
}

export function values(name: string, list: readonly Value[]): Part {
  return { kind: 'values', variables: [name], rows: list.map((value) => [value]) };
}

export function filter(test: Operand): Part {
  return { kind: 'filter', test };
}

export function bind(name: string, value: Operand): Part {
  return { kind: 'bind', variable: name, value };
}

export function optional(parts: readonly Part[]): Part {
  return { kind: 'optional', parts };
}

export function exists(parts: readonly Part[], negated?: boolean): Operand {
  return { kind: 'exists', parts, negated };
}

export function union(options: readonly (readonly Part[])[]): readonly Part[] {
  return options.length === 1 && options[0] ? options[0] : [{ kind: 'union', options }];
}

export function select(names: readonly string[], where: readonly Part[], more: Partial<Select> = {}): Select {
  return { kind: 'select', outputs: names.map((name) => ({ variable: name })), where, ...more };
}

/** One row if the parts have any, else none. Unlike a test for existence, it is not asked again for each row beside it. */
export function anyRow(parts: readonly Part[]): Select {
  // Its one variable must be new, and the parts may hold another such row.
  const inner = possibleIn(parts).filter((name) => name.startsWith('__any'));
  const name = `__any${Math.max(-1, ...inner.map((other) => Number(other.slice('__any'.length)))) + 1}`;
  return { ...select([], parts, { limit: 1 }), outputs: [{ variable: name, value: TRUE }] };
}

/** A row for each combination of `groups`, with these aggregates. */
export function grouped(
  groups: readonly string[],
  results: Readonly<Record<string, Operand>>,
  where: readonly Part[],
  more: Partial<Select> = {},
): Select {
  const computed = Object.entries(results).map(([name, value]) => ({ variable: name, value }));
  return { ...select(groups, where, more), groupBy: groups, outputs: [...select(groups, []).outputs, ...computed] };
}
