import { extremeOf } from '../plan/aggregates.ts';
import { asNumber, when } from '../plan/arithmetic.ts';
import { aggregate, bind, call, grouped, integer, union, variable } from '../plan/build.ts';
import type { Operand, Part, Variable } from '../plan/plan.ts';
import { opened, type Relation, withoutRepeats } from './relation.ts';
import type { Scope } from './scope.ts';
import type { NodeOf, Result } from './tree.ts';

/** A row for each group of `input`, whose columns have their variables in `inner`. */
export function groupsOf(node: NodeOf<'group'>, input: Relation, scope: Scope, inner: Scope): Relation {
  const { dialect } = scope.target;
  const rows = opened(withoutRepeats(opened(input))).where;
  const isWhole = node.keys.length === 0;
  // Where the least and the greatest text are found only in groups, the whole table is made one group.
  const isOneGroup =
    isWhole && dialect.dropsStoredText && node.results.some(({ name }) => !node.numeric.includes(name));
  // A row with nothing in it keeps the engine from finding that there are none.
  const isPadded = isOneGroup || (isWhole && dialect.dropsEmptySummary && mayBeRefuted(rows));
  const real = isPadded && node.results.some(({ of }) => of === undefined) ? variable(scope.fresh('row')) : undefined;
  const where = [...(isPadded ? union([real ? [...rows, bind(real.name, integer(1))] : rows, []]) : rows)];

  const computed = (hint: string, value: Operand): Variable => {
    const name = scope.fresh(hint);
    where.push(bind(name, value));
    return variable(name);
  };

  const resultOf = ({ aggregate: name, of }: Result): Operand => {
    if (of === undefined) return aggregate('count', real);
    const stored = variable(inner.variable(of));
    if (name === 'count' || name === 'count distinct') return aggregate('count', stored, name !== 'count');
    if (name === 'sum' || name === 'average') {
      const number = node.input.numeric.includes(of) ? stored : computed(`${of} number`, asNumber(stored, dialect));
      if (dialect.skipsMissing) return aggregate(name === 'sum' ? 'sum' : 'avg', number);
      const [total, count] = [aggregate('sum', call('coalesce', number, 0)), aggregate('count', number)];
      return when(call('>', count, 0), name === 'sum' ? total : call('/', total, count), dialect);
    }
    // Any value would do for a sample, and the least is the same in every request.
    const extreme = name === 'max' ? 'max' : 'min';
    const mayLack = isPadded || node.input.sparse.includes(of);
    return mayLack ? extremeOf(stored, extreme, undefined, dialect) : aggregate(extreme, stored);
  };

  const results = Object.fromEntries(node.results.map((result) => [scope.variable(result.name), resultOf(result)]));
  const groupBy = isOneGroup ? [computed('all', integer(1)).name] : scope.variables(node.keys);
  return { ...grouped(scope.variables(node.keys), results, where), groupBy };
}

function mayBeRefuted(parts: readonly Part[]): boolean {
  return parts.some((part) => part.kind !== 'triple' && part.kind !== 'graph');
}
