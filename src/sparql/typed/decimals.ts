import type { Expression, OperationExpression } from 'sparqljs';
import { XSD } from '../../rdf/namespaces.ts';
import { integer, literal, namedNode, operation } from './terms.ts';
import { find, operatorOf, replaced } from './tree.ts';

const ARITHMETIC = ['+', '-', '*', '/'];
const ONE = literal('1', namedNode(XSD.double));
const NO_VALUE = operation('/', integer(1), integer(0));

function isArithmetic(node: unknown): node is OperationExpression & { args: [Expression, Expression] } {
  return ARITHMETIC.includes(operatorOf(node) ?? '');
}

/**
 * Oxigraph gives no value for some products and quotients of decimals, such as `0 * 1.5`. Where it gives none, this
 * has it compute in floating point. Dividing by zero, or computing with what is no number, still gives none.
 */
export function withDecimalsMended<Node>(node: Node): Node {
  return replaced(node, (found) => {
    if (!isArithmetic(found)) return undefined;
    if (!find(found, (inner) => ['*', '/'].includes(operatorOf(inner) ?? '')).length) return found;
    const divisors: Expression[] = [];
    const written = (part: Expression, floating: boolean): Expression => {
      if (!isArithmetic(part))
        return floating ? operation('*', withDecimalsMended(part), ONE) : withDecimalsMended(part);
      const [left, right] = [written(part.args[0], floating), written(part.args[1], floating)];
      if (floating && part.operator === '/') divisors.push(right);
      return operation(part.operator, left, right);
    };
    const rough = written(found, true);
    const guarded = divisors.reduce(
      (inner, divisor) => operation('if', operation('=', divisor, integer(0)), NO_VALUE, inner),
      rough,
    );
    return operation('coalesce', written(found, false), guarded);
  });
}
