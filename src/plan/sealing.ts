import { call } from './build.ts';
import type { Dialect } from './dialects.ts';
import type { Operand, Part, Select } from './plan.ts';

/** Hides the tests for existence in a subquery's total from an optimizer that would lose one of them. */
export function sealed(plan: Select, dialect: Dialect): Select {
  return dialect.losesExists ? { ...plan, where: sealedParts(plan.where, false) } : plan;
}

function sealedParts(parts: readonly Part[], isInTotal: boolean): Part[] {
  return parts.map((part): Part => {
    switch (part.kind) {
      case 'select':
        return { ...part, where: sealedParts(part.where, isInTotal || part.groupBy?.length === 0) };
      case 'optional':
      case 'group':
      case 'graph':
        return { ...part, parts: sealedParts(part.parts, isInTotal) };
      case 'union':
        return { ...part, options: part.options.map((option) => sealedParts(option, isInTotal)) };
      case 'filter':
        return isInTotal ? { ...part, test: sealedTest(part.test) } : part;
      default:
        return part;
    }
  });
}

function sealedTest(test: Operand): Operand {
  if (test.kind === 'call' && test.operator === '&&') return { ...test, args: test.args.map(sealedTest) };
  return test.kind === 'exists' && !test.negated ? call('=', call('if', test, 1, 0), 1) : test;
}
