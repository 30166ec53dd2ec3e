import { FALSE } from '../../plan/build.ts';
import type { Operand } from '../../plan/plan.ts';
import type { Clause, Comparison, Expression } from '../../query/tree.ts';
import { valueType } from '../../rdf/datatypes.ts';
import { XSD } from '../../rdf/namespaces.ts';
import type { Value } from '../../rdf/term.ts';
import { asFilter } from './expressions.ts';
import type { Home, Site } from './site.ts';
import type { Sketch } from './sketch.ts';
import { isSame } from './unions.ts';

/** The test that this one denies, if it also holds where that cannot be computed, as `not` does. */
export function denied(test: Operand): Operand | undefined {
  const [inner] = test.kind === 'call' && test.operator === '!' ? test.args : [];
  const [tried, ...otherwise] = inner?.kind === 'call' && inner.operator === 'coalesce' ? inner.args : [];
  return isSame(otherwise, [FALSE]) ? tried : undefined;
}

/** A test of a thing as a clause that says it more plainly, where that means exactly the same. */
export function conditionOf(site: Site, home: Home, test: Operand): Clause | undefined {
  if (test.kind !== 'call') return undefined;
  const { operator, args } = test;
  const not = (inner: Operand | undefined): Clause | undefined => {
    const clause = inner && conditionOf(site, home, inner);
    const neverFails = clause?.kind === 'same' || (clause?.kind === 'is' && clause.values.every(isThing));
    return neverFails ? { kind: 'not', clause } : undefined;
  };
  if (operator === '!') return not(args[0]);
  if (operator === '!=') return not({ ...test, operator: '=' });
  const isSubject = (operand: Operand | undefined): boolean => operand?.kind === 'variable' && site.isAt(home, operand);
  const [left, right] = args;
  if (COMPARISONS.includes(operator) && isSubject(left) && right?.kind === 'literal') {
    return { kind: 'compare', operator: operator as Comparison, value: right, raw: true };
  }
  if (!['=', 'in', 'sameterm'].includes(operator)) return undefined;
  const [subject, ...others] = operator === 'in' || isSubject(args[0]) ? args : args.toReversed();
  if (!isSubject(subject)) return undefined;
  const column = operator === 'sameterm' && others[0]?.kind === 'variable' ? site.thingOf(others[0].name) : undefined;
  if (column !== undefined) return column === home.id ? undefined : { kind: 'same', column };
  const fits = (operand: Operand): operand is Value => {
    if (operand.kind !== 'literal') return operand.kind === 'iri';
    if (operand.language || operand.datatype === XSD.string) return true;
    return operator !== 'sameterm' && Boolean(home.linked) && valueType(operand) !== 'text';
  };
  return others.every(fits) ? { kind: 'is', values: others } : undefined;
}

function isThing({ kind }: Value): boolean {
  return kind === 'iri';
}

const COMPARISONS: readonly string[] = ['>', '>=', '<', '<='] satisfies Comparison[];

/** Keeps the rows where a test holds, once the stages so far have run. */
export function keep(sketch: Sketch, test: Expression): void {
  const [left, right] = test.kind === 'apply' ? test.args : [];
  const last = sketch.stages.at(-1);
  const result = left?.kind === 'use' ? sketch.columns[left.column] : undefined;
  // These results are always numbers, so a comparison has nothing to convert.
  const isFigure = result?.kind === 'result' && ['count', 'sum', 'average'].includes(result.aggregate);
  const isFresh = isFigure && last?.kind === 'summary' && last.results.includes(result);
  const value = right?.kind === 'constant' && right.value.kind === 'literal' ? right.value : undefined;
  if (
    isFresh &&
    test.kind === 'apply' &&
    COMPARISONS.includes(test.function) &&
    value &&
    valueType(value) === 'number'
  ) {
    result.clauses.push({ kind: 'compare', operator: test.function as Comparison, value });
  } else sketch.formula(asFilter(test));
}
