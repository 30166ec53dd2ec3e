import { bind, variable } from '../../plan/build.ts';
import type { Operand, Part, Select, Triple } from '../../plan/plan.ts';
import { certainIn, mentionedIn, possibleIn, variablesOf } from '../../plan/variables.ts';

/** `mark` names the thing that the triple brings in, which tells one option of a union from the others. */
export interface MarkedTriple extends Triple {
  readonly mark?: string;
}

/** A SELECT whose variables are named apart from those of every other. */
export interface Block extends Select {
  /** The rows of `where` come once for each combination of these variables, if their number matters. */
  readonly counted: readonly string[];
  /** The same for its own rows, before any are cut off. */
  readonly rows: readonly string[];
}

/** Gives a variable that no query can name: one that stands for `name`, or for nothing that the user wrote. */
export type Namer = (name?: string) => string;

export function namer(): Namer {
  let count = 0;
  return (name = '') => `${writtenName(name)}~${++count}`;
}

/** A variable's name as the user wrote it; empty if they did not. */
export function writtenName(name: string): string {
  return name.replace(/~.*/, '');
}

/** The variables whose lack would change what a part does, where earlier parts may not have bound them. */
export function readBy(part: Part): string[] {
  if (part.kind === 'optional') return mentionedIn(part.parts);
  return part.kind === 'bind' ? variablesOf(part.value) : [];
}

/**
 * SPARQL evaluates a group apart from its surroundings, and a clause sees all that comes before it. This gives a group
 * its own copy of each variable that it reads without having bound it, so that it can stand among any other parts.
 * A `bind` of a variable that has a value already is a join. `given` are the variables that an EXISTS passes in.
 */
export function detached(parts: readonly Part[], given: readonly string[], fresh: Namer): Part[] {
  const loose = parts.flatMap((part, index) => {
    const certain = certainIn(part.kind === 'filter' ? parts : parts.slice(0, index));
    const read = part.kind === 'filter' ? variablesOf(part.test) : readBy(part);
    return read.filter((name) => !certain.includes(name) && !given.includes(name));
  });
  const copies = new Map([...new Set(loose)].map((name) => [name, fresh(name)]));
  const bound = possibleIn(parts);
  const joins = [...copies].flatMap(([name, copy]) => (bound.includes(name) ? [bind(name, variable(copy))] : []));
  return [...renamed(parts, copies), ...joins];
}

const NAMING = ['variable', 'variables', 'groupBy', 'counted', 'rows'];

export function renamed<Plan extends Operand | readonly Part[]>(plan: Plan, names: ReadonlyMap<string, string>): Plan {
  const visit = (data: unknown, isName: boolean): unknown => {
    if (typeof data === 'string') return isName ? (names.get(data) ?? data) : data;
    if (Array.isArray(data)) return data.map((item) => visit(item, isName));
    if (typeof data !== 'object' || data === null) return data;
    const keys = 'kind' in data && data.kind === 'variable' ? ['name'] : NAMING;
    return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, visit(value, keys.includes(key))]));
  };
  return visit(plan, false) as Plan;
}
