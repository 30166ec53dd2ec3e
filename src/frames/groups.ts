import { extremeOf } from '../plan/aggregates.ts';
import { asNumber, when } from '../plan/arithmetic.ts';
import { aggregate, allOf, bind, call, grouped, union, variable } from '../plan/build.ts';
import type { Operand, Part } from '../plan/plan.ts';
import { XSD } from '../rdf/namespaces.ts';
import { iri } from '../rdf/term.ts';
import { opened, type Relation, withoutRepeats } from './relation.ts';
import type { Scope } from './scope.ts';
import type { NodeOf, Result } from './tree.ts';

/** A row for each group of `input`, whose columns have their variables in `inner`. */
export function groupsOf(node: NodeOf<'group'>, input: Relation, scope: Scope, inner: Scope): Relation {
  const { dialect } = scope.target;
  const rows = opened(withoutRepeats(opened(input))).where;
  const isWhole = node.keys.length === 0;
  // A row with nothing in it keeps the engine from finding that there are none.
  const isPadded = isWhole && dialect.dropsEmptySummary && mayBeRefuted(rows);
  const where = [...(isPadded ? union([rows, []]) : rows)];

  const computed = (hint: string, value: Operand): Operand => {
    const name = scope.fresh(hint);
    where.push(bind(name, value));
    return variable(name);
  };

  const resultOf = ({ aggregate: name, of }: Result): Operand => {
    if (of === undefined) return isPadded ? call('-', aggregate('count'), 1) : aggregate('count');
    const stored = variable(inner.variable(of));
    if (name === 'count' || name === 'count distinct') return aggregate('count', stored, name !== 'count');
    if (name === 'sum' || name === 'average') {
      const number = computed(`${of} number`, asNumber(stored, dialect));
      if (dialect.skipsMissing) return aggregate(name === 'sum' ? 'sum' : 'avg', number);
      const [total, count] = [aggregate('sum', call('coalesce', number, 0)), aggregate('count', number)];
      return when(call('>', count, 0), name === 'sum' ? total : call('/', total, count), dialect);
    }
    const value = isWhole && dialect.dropsStoredText ? computed(`${of} copy`, copied(stored)) : stored;
    // Any value would do for a sample, and the least is the same in every request.
    const extreme = name === 'max' ? 'max' : 'min';
    const mayLack = isPadded || node.input.sparse.includes(of);
    return mayLack ? extremeOf(value, extreme, undefined, dialect) : aggregate(extreme, value);
  };

  const results = Object.fromEntries(node.results.map((result) => [scope.variable(result.name), resultOf(result)]));
  return grouped(scope.variables(node.keys), results, where);
}

function mayBeRefuted(parts: readonly Part[]): boolean {
  return parts.some((part) => part.kind !== 'triple' && part.kind !== 'graph');
}

/** Text computed afresh, and any other value as it is. */
function copied(value: Operand): Operand {
  const isText = allOf([call('isliteral', value), call('=', call('datatype', value), iri(XSD.string))]);
  return call('if', isText, call('str', value), value);
}
