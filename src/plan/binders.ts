import { idsIn, referencesIn } from '../query/columns.ts';
import type { Clause } from '../query/tree.ts';
import { select, triple, union, variable } from './build.ts';
import type { Part } from './plan.ts';
import { fixedSlot, isWanted, type Scope } from './scope.ts';

/** With no clause to say what it can be, a thing is anything that has a property. */
export function anything(name: string): Part {
  const match = triple(variable(name), variable(`${name}__property`), variable(`${name}__value`));
  return select([name], [match], { distinct: true });
}

/** The clause that finds the values of a thing that no link leads to. One that can go first is best. */
export function binderOf(clauses: readonly Clause[], scope: Scope): Clause | undefined {
  const able = clauses.filter((clause) => binds(clause, scope));
  const free = able.filter((clause) => isFree(clause, clauses));
  return (
    free.find((clause) => clause.kind === 'is') ??
    free.find((clause) => clause.kind === 'class') ??
    free.find((clause) => isWanted(clause, idsIn(clause), scope)) ??
    free[0] ??
    able[0]
  );
}

function binds(clause: Clause, scope: Scope): boolean {
  if (clause.kind === 'or') return clause.clauses.every((option) => binds(option, scope));
  if (clause.kind === 'and') return clause.clauses.some((part) => binds(part, scope));
  if (clause.kind === 'same') return fixedSlot(clause, scope) !== undefined;
  return ['class', 'is', 'link', 'relation'].includes(clause.kind);
}

/** Whether a clause can pass the others, since it refers to none of them. */
export function isFree(clause: Clause, clauses: readonly Clause[]): boolean {
  const others = clauses.filter((other) => other !== clause).flatMap(idsIn);
  return referencesIn(clause).every((id) => !others.includes(id));
}

export function anyTerm(name: string): Part {
  const [term, property, other] = [variable(name), variable(`${name}__property`), variable(`${name}__value`)];
  return select([name], union([[triple(term, property, other)], [triple(other, property, term)]]), { distinct: true });
}
