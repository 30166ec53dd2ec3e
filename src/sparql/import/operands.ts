import type * as Syntax from 'sparqljs';
import { aggregate, allOf, anyOf, call, exists, FALSE, variable } from '../../plan/build.ts';
import type { Aggregation, Operand, Part, Slot } from '../../plan/plan.ts';
import { NoSentenceError } from '../../query/imported.ts';
import type { PropertyPath } from '../../query/tree.ts';
import { type Iri, iri, literal, tagged, type Value } from '../../rdf/term.ts';
import { tableOf } from '../typed/tree.ts';

/** How the text's variables and patterns are read at one place in it. */
export interface Reader {
  name(written: string): string;
  exists(patterns: readonly Syntax.Pattern[]): Part[];
}

export function readValue(term: Syntax.IriTerm | Syntax.LiteralTerm): Value {
  if (term.termType === 'NamedNode') return iri(term.value);
  return term.language ? tagged(term.value, term.language) : literal(term.value, term.datatype.value);
}

export function readSlot(term: Syntax.Term, name: Reader['name']): Slot {
  if (term.termType === 'Quad') throw new NoSentenceError('a quoted triple');
  if (term.termType === 'Variable') return variable(name(term.value));
  return term.termType === 'BlankNode' ? variable(name(`~${term.value}`)) : readValue(term);
}

export function readPath(path: Syntax.IriTerm | Syntax.PropertyPath): PropertyPath {
  if ('termType' in path) {
    if (path.value.startsWith('bif:')) throw new NoSentenceError(`Virtuoso’s own ${path.value}`);
    return iri(path.value);
  }
  const paths = (path.items as (Syntax.IriTerm | Syntax.PropertyPath)[]).map(readPath);
  const inner = either(paths);
  switch (path.pathType) {
    case '/':
      return { kind: 'sequence', paths };
    case '|':
      return inner;
    case '^':
      return inverse(inner);
    case '!':
      return allBut(inner.kind === 'alternative' ? inner.paths : [inner]);
    default:
      return { kind: 'repeat', path: inner, times: path.pathType };
  }
}

export function inverse(path: PropertyPath): PropertyPath {
  return path.kind === 'inverse' ? path.path : { kind: 'inverse', path };
}

export function either(paths: readonly PropertyPath[]): PropertyPath {
  const [only, other] = paths;
  return only && !other ? only : { kind: 'alternative', paths };
}

function allBut(paths: readonly PropertyPath[]): PropertyPath {
  const except = (some: readonly PropertyPath[]): PropertyPath[] => {
    const properties = some.filter((path): path is Iri => path.kind === 'iri');
    return properties.length ? [{ kind: 'except', properties }] : [];
  };
  const ways = [...except(paths), ...except(paths.map(inverse)).map(inverse)];
  if (!ways.length) throw new NoSentenceError('an empty list of properties');
  return either(ways);
}

export function readOperand(expression: Syntax.Expression, reader: Reader): Operand {
  if (Array.isArray(expression)) throw new NoSentenceError('a list outside IN');
  if ('termType' in expression) return readSlot(expression, reader.name);
  if (tableOf(expression)) throw new NoSentenceError('a table aggregate');
  const read = (args: readonly unknown[]): Operand[] =>
    args.flat().map((argument) => readOperand(argument as Syntax.Expression, reader));
  if (expression.type === 'aggregate') {
    const isAll = 'termType' in expression.expression && expression.expression.termType === 'Wildcard';
    const [of] = isAll ? [] : read([expression.expression]);
    const name = expression.aggregation.toLowerCase() as Aggregation['name'];
    return { ...aggregate(name, of, Boolean(expression.distinct)), separator: expression.separator };
  }
  if (expression.type === 'functionCall') {
    const name = expression.function;
    return call(typeof name === 'string' ? name : name.value, ...read(expression.args));
  }
  const operator = expression.operator.toLowerCase();
  if (operator === 'exists' || operator === 'notexists') {
    const [body] = expression.args as Syntax.Pattern[];
    const patterns = body?.type === 'group' ? body.patterns : (expression.args as Syntax.Pattern[]);
    return exists(reader.exists(patterns), operator === 'notexists');
  }
  return operation(operator, read(expression.args));
}

/** Spells an operation with the functions that sentences have. */
function operation(operator: string, args: readonly Operand[]): Operand {
  const [first = FALSE, ...others] = args;
  switch (operator) {
    case '&&':
    case '||':
      return (operator === '&&' ? allOf : anyOf)(args.flatMap((argument) => chained(operator, argument)));
    case '!':
      return opposite(first);
    case 'in':
      return others.length ? call('in', ...args) : FALSE;
    case 'notin':
      return opposite(operation('in', args));
    case 'uplus':
      return call('+', 0, first);
    case 'concat':
      return call('concat', ...args, ...['', ''].slice(args.length));
    case 'coalesce':
      return args.length === 1 ? first : call(operator, ...args);
    default:
      return call({ uri: 'iri', isuri: 'isiri' }[operator] ?? operator, ...args);
  }
}

/** The operands of a chain such as `a && b && c`. */
export function chained(operator: string, operand: Operand): Operand[] {
  const isLink = operand.kind === 'call' && operand.operator === operator;
  return isLink ? operand.args.flatMap((argument) => chained(operator, argument)) : [operand];
}

/** SPARQL's `!`, moved inwards to the patterns that it denies. */
export function opposite(test: Operand): Operand {
  if (test.kind === 'exists') return { ...test, negated: !test.negated };
  if (test.kind !== 'call' || !hasExists(test) || !['&&', '||'].includes(test.operator)) return call('!', test);
  return call(test.operator === '&&' ? '||' : '&&', ...test.args.map(opposite));
}

export function hasExists(operand: Operand): boolean {
  return operand.kind === 'exists' || (operand.kind === 'call' && operand.args.some(hasExists));
}
