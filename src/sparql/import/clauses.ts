import { filter } from '../../plan/build.ts';
import type { Operand, Part } from '../../plan/plan.ts';
import { certainIn, mentionedIn, variablesOf } from '../../plan/variables.ts';
import { NoSentenceError } from '../../query/imported.ts';
import type { Clause, ColumnId, Expression } from '../../query/tree.ts';
import { conditionOf, denied } from './conditions.ts';
import { expressionOf, firstOf, type Meanings, raw, spelledOut } from './expressions.ts';
import { isExact, link, type Match, startAt } from './links.ts';
import { chained, hasExists } from './operands.ts';
import { allClauses, anyClause, type Home, type Site } from './site.ts';
import { use } from './sketch.ts';
import { readBy } from './variables.ts';

/** Writes parts as the clauses of a site. The tests that are left over are in `site.tests`. */
export function write(site: Site, parts: readonly Part[]): void {
  let rest = parts.filter((part) => part.kind !== 'filter') as readonly Part[];
  while (rest.length) {
    const matches = movable(site, rest).filter(
      (part): part is Match => part.kind === 'triple' || part.kind === 'values',
    );
    link(site, matches);
    const [next, ...later] = rest.filter((part) => !matches.includes(part as Match));
    if (next) writePart(site, next, later);
    rest = later;
  }
  for (const part of parts)
    if (part.kind === 'filter') for (const test of chained('&&', part.test)) restrict(site, test);
}

/** The parts that could as well come first: they bind nothing of which an earlier one might have seen the lack. */
export function movable(site: Site, parts: readonly Part[]): Part[] {
  const certain = new Set([...site.bindings].flatMap(([name, binding]) => (binding.certain ? [name] : [])));
  const missed = new Set<string>();
  return parts.filter((part) => {
    const isFree = mentionedIn([part]).every((name) => !missed.has(name));
    for (const name of readBy(part)) if (!certain.has(name)) missed.add(name);
    for (const name of certainIn([part])) certain.add(name);
    return isFree;
  });
}

function writePart(site: Site, part: Part, later: readonly Part[]): void {
  if (part.kind === 'optional') {
    optionally(site, part.parts, (inner) => gather(site, [inner], false));
  } else if (part.kind === 'union') {
    const name = site.homeOf([part]) ? undefined : sharedHead(site, part, later);
    const home = name === undefined ? site.placeOf([part]) : startAt(site, name);
    const options = part.options.map((option) => written(site, home, option));
    gather(site, options, true);
    home.clauses.push(anyClause(options.map((option) => allClauses(clausesIn(option)))));
  } else if (part.kind === 'bind') {
    const { variable, value } = part;
    const same = value.kind === 'variable' ? site.bindings.get(value.name) : undefined;
    const expression = expressionOf(value, meaningsAt(site));
    const certain = same?.certain ?? expression.kind === 'constant';
    const isInline = site.subject !== undefined || same !== undefined;
    site.join(variable, {
      expression: isInline ? expression : use(site.sketch.columnOf(expression, variable)),
      certain,
    });
  } else
    throw new NoSentenceError('a subquery with an aggregate or a LIMIT inside OPTIONAL, UNION or EXISTS, or after one');
}

/** The inside of a clause about `home`, with all its tests. */
function written(site: Site, home: Home, parts: readonly Part[]): Site {
  const inner = site.inside(home);
  write(inner, parts);
  clausesIn(inner).push(...inner.tests.map((test) => inner.test(test)));
  return inner;
}

function clausesIn({ subject }: Site): Clause[] {
  return subject?.clauses ?? [];
}

/** Adds an optional clause, once `read` has taken what it needs from the inside. */
export function optionally<Taken>(site: Site, parts: readonly Part[], read: (inner: Site) => Taken): Taken {
  const home = site.placeOf(parts);
  const inner = written(site, home, parts);
  const taken = read(inner);
  home.clauses.push({ kind: 'optional', clause: allClauses(clausesIn(inner)) });
  return taken;
}

/** Makes known outside what some insides have bound. With `isCovering`, every row matches one of them. */
function gather(site: Site, insides: readonly Site[], isCovering: boolean): void {
  for (const name of new Set(insides.flatMap((inner) => [...inner.bindings.keys()]))) {
    const old = site.bindings.get(name);
    const found = insides.flatMap((inner) => {
      const binding = inner.bindings.get(name);
      return binding && binding !== old ? [whereMatched(inner, binding.expression)] : [];
    });
    if (old?.certain || !found.length) continue;
    const certain = isCovering && insides.every((inner) => inner.bindings.get(name)?.certain);
    site.bindings.set(name, { expression: firstOf([...found, ...(old ? [old.expression] : [])]), certain });
  }
}

/** An expression that has its value only in the rows that match a site. */
function whereMatched(inner: Site, expression: Expression): Expression {
  const isOwn = (part: Expression): boolean =>
    part.kind === 'use'
      ? part.column >= inner.firstId
      : part.kind === 'apply' && part.function === 'coalesce' && part.args.every(isOwn);
  if (isOwn(expression)) return expression;
  const witness = use(inner.witness());
  return raw('if', raw('bound', witness), expression, witness);
}

/** A new variable that each option of a union can be said about. */
function sharedHead(site: Site, union: Part, later: readonly Part[]): string | undefined {
  const finds = (name: string, part: Part): boolean => {
    if (part.kind === 'triple') return [part.subject, part.object].flatMap(variablesOf).includes(name);
    if (part.kind === 'values') return part.variables[0] === name && part.rows.flat().every(isExact);
    if (part.kind !== 'union') return false;
    return part.options.every((option) => {
      const matches = movable(site, option).filter((inner) => inner.kind !== 'union' || option.length === 1);
      return matches.some((inner) => finds(name, inner));
    });
  };
  const names = [...mentionedIn(later), ...site.wanted, ...certainIn([union])];
  return names.find((name) => !site.bindings.has(name) && finds(name, union));
}

export function meaningsAt(site: Site): Meanings {
  return {
    bindings: site.bindings,
    exists: ({ parts, negated }) => {
      const isFound = raw('bound', use(optionally(site, parts, (inner) => inner.witness())));
      return negated ? raw('not', isFound) : isFound;
    },
  };
}

/** A test is said of the thing that it is about, where it can be. Any other is left for the end. */
function restrict(site: Site, test: Operand): void {
  const names = variablesOf(test).filter((name) => site.bindings.has(name));
  const things = new Set<ColumnId | undefined>(names.map((name) => site.thingOf(name)));
  const isOfOne = things.size === 1 && site.homes.some(({ id }) => things.has(id));
  const isEarly = (): boolean =>
    names.every((name) => spelledOut(site.sketch, expressionOf({ kind: 'variable', name }, meaningsAt(site))));
  if (site.isSealed || !isLogical(test) || !(site.subject || isOfOne || (hasExists(test) && isEarly()))) {
    site.tests.push(expressionOf(test, meaningsAt(site)));
    return;
  }
  const home = site.placeOf([filter(test)]);
  const clause = clauseOf(site, home, test);
  home.clauses.push(...(clause.kind === 'and' ? clause.clauses : [clause]));
}

/** Whether only "and", "or" and "not" stand between a test and its patterns. */
function isLogical(test: Operand): boolean {
  if (test.kind !== 'call' || !hasExists(test)) return true;
  const inner = denied(test);
  return inner ? isLogical(inner) : ['&&', '||'].includes(test.operator) && test.args.every(isLogical);
}

function clauseOf(site: Site, home: Home, test: Operand): Clause {
  if (test.kind === 'exists') {
    const clause = allClauses(clausesIn(written(site, home, test.parts)));
    return test.negated ? { kind: 'not', clause } : clause;
  }
  const inner = denied(test);
  if (inner) return { kind: 'not', clause: clauseOf(site, home, inner) };
  if (test.kind === 'call' && ['&&', '||'].includes(test.operator)) {
    const clauses = test.args.map((argument) => clauseOf(site, home, argument));
    const isPlainer = hasExists(test) || clauses.every((clause) => clause.kind !== 'test');
    if (isPlainer) return (test.operator === '&&' ? allClauses : anyClause)(clauses);
  }
  return conditionOf(site, home, test) ?? site.test(expressionOf(test, meaningsAt(site)));
}
