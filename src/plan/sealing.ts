import { call } from './build.ts';
import type { Dialect } from './dialects.ts';
import type { Operand, Part, Select } from './plan.ts';

/** Hides the tests for existence in subqueries from an optimizer that would lose one of them. */
export function sealed(plan: Select, dialect: Dialect): Select {
  return dialect.losesExists ? { ...plan, where: sealedParts(plan.where, false) } : plan;
}

function sealedParts(parts: readonly Part[], isNested: boolean): Part[] {
  return parts.map((part): Part => {
    switch (part.kind) {
      case 'select':
        return { ...part, where: sealedParts(part.where, true) };
      case 'optional':
      case 'group':
      case 'graph':
        return { ...part, parts: sealedParts(part.parts, isNested) };
      case 'union':
        return { ...part, options: part.options.map((option) => sealedParts(option, isNested)) };
      case 'filter':
        return isNested ? { ...part, test: sealedTest(part.test) } : part;
      default:
        return part;
    }
  });
}

function sealedTest(test: Operand): Operand {
  if (test.kind === 'call' && test.operator === '&&') return { ...test, args: test.args.map(sealedTest) };
  return test.kind === 'exists' && !test.negated ? call('=', call('if', test, 1, 0), 1) : test;
}
