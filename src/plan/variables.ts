import type { Operand, Part, Select } from './plan.ts';

/** The variables of an operand, with those of the patterns that it tests. */
export function variablesOf(operand: Operand | undefined): string[] {
  switch (operand?.kind) {
    case 'variable':
      return [operand.name];
    case 'call':
      return operand.args.flatMap(variablesOf);
    case 'exists':
      return mentionedIn(operand.parts);
    case 'aggregate':
      return variablesOf(operand.of);
    default:
      return [];
  }
}

/** The variables that the parts bind or read, less those that a subquery keeps to itself. */
export function mentionedIn(parts: readonly Part[]): string[] {
  return parts.flatMap((part) => {
    if (part.kind === 'filter') return variablesOf(part.test);
    if (part.kind === 'bind') return [part.variable, ...variablesOf(part.value)];
    return [...ownVariables(part), ...groupsIn(part).flatMap(mentionedIn)];
  });
}

/** The variables that some row may have. */
export function possibleIn(parts: readonly Part[]): string[] {
  return parts.flatMap((part) => [...ownVariables(part), ...groupsIn(part).flatMap(possibleIn)]);
}

/** The variables that every row has. */
export function certainIn(parts: readonly Part[]): string[] {
  const found: string[] = [];
  for (const part of parts) found.push(...madeCertain(part, found));
  return found;
}

function madeCertain(part: Part, before: readonly string[]): readonly string[] {
  switch (part.kind) {
    case 'optional':
      return [];
    case 'bind':
      return isCertain(part.value, before) ? [part.variable] : [];
    case 'union': {
      const [first = [], ...others] = part.options.map(certainIn);
      return first.filter((name) => others.every((other) => other.includes(name)));
    }
    case 'select': {
      const inside = certainIn(part.where);
      const sure = part.outputs.filter(({ variable, value }) =>
        value ? isCertain(value, inside, Boolean(part.groupBy?.length)) : inside.includes(variable),
      );
      return sure.map((output) => output.variable);
    }
    default:
      return [...ownVariables(part), ...groupsIn(part).flatMap(certainIn)];
  }
}

function isCertain(operand: Operand, certain: readonly string[], isGrouped = false): boolean {
  if (operand.kind === 'variable') return certain.includes(operand.name);
  if (operand.kind === 'aggregate')
    return operand.name === 'count' || (isGrouped && operand.of !== undefined && isCertain(operand.of, certain));
  if (operand.kind !== 'call') return true;
  return operand.operator === 'coalesce' && operand.args.some((arg) => isCertain(arg, certain));
}

function ownVariables(part: Part): readonly string[] {
  switch (part.kind) {
    case 'triple':
      return [part.subject, part.path, part.object].flatMap((slot) => (slot.kind === 'variable' ? [slot.name] : []));
    case 'values':
      return part.variables;
    case 'bind':
      return [part.variable];
    case 'graph':
      return variablesOf(part.graph);
    case 'select':
      return part.outputs.map((output) => output.variable);
    default:
      return [];
  }
}

function groupsIn(part: Part): readonly (readonly Part[])[] {
  if (part.kind === 'union') return part.options;
  return part.kind === 'optional' || part.kind === 'group' || part.kind === 'graph' ? [part.parts] : [];
}

/** The variables whose values follow from those of `known`, as far as the plan can tell. */
export function determinedBy(known: readonly string[], parts: readonly Part[]): ReadonlySet<string> {
  const found = new Set(known);
  const rules = rulesIn(parts, true);
  for (let size = -1; size < found.size; ) {
    size = found.size;
    for (const [from, to] of rules) if (from.every((name) => found.has(name))) for (const name of to) found.add(name);
  }
  return found;
}

type Rule = readonly [from: readonly string[], to: readonly string[]];

function rulesIn(parts: readonly Part[], always: boolean): Rule[] {
  return parts.flatMap((part): Rule[] => {
    switch (part.kind) {
      case 'triple': {
        const [subject, object] = [variablesOf(part.subject), variablesOf(part.object)];
        const rules: Rule[] = part.single ? [[subject, object]] : [];
        return part.unique ? [...rules, [object, subject]] : rules;
      }
      case 'values':
        return always && part.rows.length === 1 ? [[[], part.variables]] : [];
      case 'bind':
        return [[variablesOf(part.value), [part.variable]]];
      case 'group':
        return rulesIn(part.parts, always);
      case 'optional': {
        // Whether it matches depends on all that it shares with the parts before it, and it tells nothing of those.
        const before = possibleIn(parts.slice(0, parts.indexOf(part)));
        const shared = mentionedIn(part.parts).filter((name) => before.includes(name));
        return rulesIn(part.parts, false).map(([from, to]) => [
          [...from, ...shared],
          to.filter((name) => !before.includes(name)),
        ]);
      }
      case 'select':
        return part.groupBy || part.limit === 1 ? [[part.groupBy ?? [], ownVariables(part)]] : [];
      default:
        return [];
    }
  });
}

/** Whether no two rows agree on all of `key`, given that each triple matches once. */
export function isKey(key: readonly string[], parts: readonly Part[]): boolean {
  const determined = determinedBy(key, parts);
  return isSet(parts) && possibleIn(parts).every((name) => determined.has(name));
}

function isSet(parts: readonly Part[]): boolean {
  return parts.every((part) => {
    if (part.kind === 'triple') return ['iri', 'variable', 'repeat'].includes(part.path.kind);
    if (part.kind === 'select') return isDistinct(part);
    return part.kind !== 'union' && groupsIn(part).every(isSet);
  });
}

function isDistinct(query: Select): boolean {
  return (
    query.distinct === true ||
    query.limit === 1 ||
    (query.groupBy?.every((name) => ownVariables(query).includes(name)) ?? false)
  );
}
