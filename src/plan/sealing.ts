import { allOf, call, select } from './build.ts';
import type { Dialect } from './dialects.ts';
import type { Operand, Part, Select } from './plan.ts';
import { certainIn, possibleIn, variablesOf } from './variables.ts';

/** A plan of the same meaning, in which the shapes that an engine's optimizer gets wrong are hidden from it. */
export function sealed(plan: Select, dialect: Dialect): Select {
  return dialect.losesExists || dialect.prunesOptions
    ? { ...plan, where: sealedParts(plan.where, false, dialect) }
    : plan;
}

function sealedParts(parts: readonly Part[], isNested: boolean, dialect: Dialect): Part[] {
  const sealedTest = (test: Operand): Operand => {
    if (test.kind === 'exists') return dialect.losesExists && isNested && !test.negated ? opaque(test) : test;
    if (test.kind !== 'call') return test;
    if (test.operator === '&&') return { ...test, args: test.args.map(sealedTest) };
    const doubtful = dialect.prunesOptions ? ofSomeOptions(variablesOf(test), parts) : [];
    return doubtful.length ? opaque(allOf([...presenceTests(test, doubtful), test])) : test;
  };
  const sealedOption = (option: readonly Part[]): Part[] =>
    sealedParts(option, isNested, dialect).map((part) =>
      dialect.prunesOptions && part.kind === 'values' ? select(part.variables, [part]) : part,
    );
  return parts.map((part): Part => {
    switch (part.kind) {
      case 'select':
        return { ...part, where: sealedParts(part.where, true, dialect) };
      case 'optional':
      case 'group':
      case 'graph':
        return { ...part, parts: sealedParts(part.parts, isNested, dialect) };
      case 'union':
        return { ...part, options: part.options.map(sealedOption) };
      case 'filter':
        return { ...part, test: sealedTest(part.test) };
      default:
        return part;
    }
  });
}

function opaque(test: Operand): Operand {
  return call('=', call('if', test, 1, 0), 1);
}

/** Those of a test's variables that only some options of a union bind. */
function ofSomeOptions(names: readonly string[], parts: readonly Part[]): string[] {
  const own = opened(parts);
  // Hidden, a test that reads a subquery's result is refused.
  const results = own.flatMap((part) => (part.kind === 'select' ? part.outputs.filter(({ value }) => value) : []));
  if (results.some((result) => names.includes(result.variable))) return [];
  const [ofUnions, certain] = [possibleIn(own.filter(({ kind }) => kind === 'union')), certainIn(parts)];
  return names.filter((name) => ofUnions.includes(name) && !certain.includes(name));
}

/** Once it is hidden, a comparison may pass where a value is missing. */
function presenceTests({ operator, args }: Extract<Operand, { kind: 'call' }>, doubtful: readonly string[]): Operand[] {
  if (!['sameterm', '=', '!=', '<', '<=', '>', '>='].includes(operator)) return [];
  return args.filter((arg) => arg.kind === 'variable' && doubtful.includes(arg.name)).map((arg) => call('bound', arg));
}

function opened(parts: readonly Part[]): Part[] {
  return parts.flatMap((part) => (part.kind === 'group' ? opened(part.parts) : [part]));
}
