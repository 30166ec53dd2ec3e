import type { Clause, ColumnId, Thing } from '../query/tree.ts';
import { nodesIn } from '../query/zipper.ts';
import { variable } from './build.ts';
import { isExact } from './conditions.ts';
import type { Context } from './context.ts';
import type { Part, Slot } from './plan.ts';
import { certainIn } from './variables.ts';

/** Where in a pattern a clause is being planned. */
export interface Scope {
  readonly context: Context;
  /** The columns that are read after the patterns. */
  readonly need: readonly ColumnId[];
  /** What stands for the things that have no variable of their own. */
  readonly slots: Map<ColumnId, Slot>;
  /** The variables that every row has by now. */
  readonly certain: readonly string[];
  /** Within a test for existence, an optional or an alternative. */
  readonly inner?: boolean;
  /** Within a test for existence. */
  readonly tested?: boolean;
}

export function after(parts: readonly Part[], scope: Scope): Scope {
  return { ...scope, certain: [...scope.certain, ...certainIn(parts)] };
}

export function slotOf(id: ColumnId, { slots, context }: Scope): Slot {
  return slots.get(id) ?? variable(context.name(id));
}

/** Whether something outside a node reads a column that it brings in. */
export function isWanted(node: Thing | Clause, ids: readonly ColumnId[], { context, need }: Scope): boolean {
  const inside = new Set(nodesIn(node));
  const readers = context.query.patterns.flatMap(nodesIn).filter((other) => !inside.has(other));
  return ids.some(
    (id) =>
      need.includes(id) ||
      readers.some((other) => (other.kind === 'same' || other.kind === 'use') && other.column === id),
  );
}

/** A thing that is a given value, or an earlier column, can be written as that. */
export function fixedSlot(clause: Clause, scope: Scope): Slot | undefined {
  if (clause.kind === 'same') {
    const slot = slotOf(clause.column, scope);
    return slot.kind === 'variable' && scope.certain.includes(slot.name) ? slot : undefined;
  }
  const [value, other] = clause.kind === 'is' && !clause.under ? clause.values : [];
  return value && !other && isExact(value, scope.context.dialect) ? value : undefined;
}
