import { exists, filter } from './build.ts';
import type { Part } from './plan.ts';
import { certainIn, mentionedIn, possibleIn, variablesOf } from './variables.ts';

/**
 * Clauses are read in order, and each sees all that came before it. SPARQL evaluates a union's options, and the body
 * of an optional, apart from their surroundings. This rewrites parts written with the first meaning for the second:
 * where a group needs a variable from outside, the parts before it are repeated inside.
 */
export function scoped(parts: readonly Part[], start: readonly Part[] = []): readonly Part[] {
  return parts.reduce(followedBy, start);
}

function followedBy(before: readonly Part[], part: Part): readonly Part[] {
  if (part.kind !== 'union' && part.kind !== 'optional') return [...before, part];
  const outside = possibleIn(before);
  const isBlind = (group: readonly Part[]): boolean =>
    readsFromOutside(group, [], part.kind === 'optional').some((name) => outside.includes(name));
  if (part.kind === 'union') {
    return part.options.some(isBlind)
      ? [{ kind: 'union', options: part.options.map((option) => scoped(option, before)) }]
      : [...before, { kind: 'union', options: part.options.map((option) => scoped(option)) }];
  }
  if (!isBlind(part.parts)) return [...before, { kind: 'optional', parts: scoped(part.parts) }];
  const unmatched = [...before, filter(exists(scoped(part.parts), true))];
  return [{ kind: 'union', options: [scoped(part.parts, before), unmatched] }];
}

/** The variables that a group reads without having bound them. An optional's own filters do see outside. */
function readsFromOutside(parts: readonly Part[], given: readonly string[], seesFilters: boolean): string[] {
  return parts.flatMap((part, index) => {
    const bound = [...given, ...certainIn(parts.slice(0, index))];
    const unbound = (names: readonly string[]): string[] => names.filter((name) => !bound.includes(name));
    switch (part.kind) {
      case 'filter':
        return seesFilters ? [] : unbound(variablesOf(part.test));
      case 'bind':
        return unbound(variablesOf(part.value));
      case 'optional':
        return unbound(mentionedIn(part.parts));
      case 'union':
        return part.options.flatMap((option) => readsFromOutside(option, bound, false));
      default:
        return [];
    }
  });
}
