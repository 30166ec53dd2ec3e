import { select } from './build.ts';
import type { Dialect } from './dialects.ts';
import type { Operand, Part, Select } from './plan.ts';
import { isKey, variablesOf } from './variables.ts';

const ALL_ROWS = 2 ** 31 - 1;

export type Extension = Extract<Part, { kind: 'filter' | 'bind' }>;

/** The parts followed by a filter or a computed column. After a lone GROUP BY, that goes into its HAVING or its outputs. */
export function extended(parts: readonly Part[], next: Extension, dialect: Dialect): readonly Part[] {
  const own = next.kind === 'filter' ? next.test : next.value;
  const summary = loneSummary(parts);
  if (summary && dialect.failsOnCases && hasCases(own)) {
    // A limit that is never reached keeps the engine from moving it inside by itself.
    const names = summary.outputs.map((output) => output.variable);
    return [select(names, parts, { distinct: true, limit: ALL_ROWS }), next];
  }
  const operand = summary && inlined(own, summary);
  // Engines differ on a HAVING that has no GROUP BY.
  if (!summary || !operand || (next.kind === 'filter' && !summary.groupBy?.length)) return [...parts, next];
  return next.kind === 'filter'
    ? [{ ...summary, having: [...(summary.having ?? []), operand] }]
    : [{ ...summary, outputs: [...summary.outputs, { variable: next.variable, value: operand }] }];
}

/** The distinct rows of these variables. */
export function distinct(names: readonly string[], parts: readonly Part[]): Select {
  const summary = loneSummary(parts);
  const outputs = names.flatMap((name) => summary?.outputs.find((output) => output.variable === name) ?? []);
  if (!summary || outputs.length < names.length) return select(names, parts, { distinct: true });
  return { ...summary, outputs, distinct: !isKey(names, parts) };
}

function hasCases(operand: Operand): boolean {
  return operand.kind === 'call' && (['if', 'coalesce'].includes(operand.operator) || operand.args.some(hasCases));
}

function loneSummary(parts: readonly Part[]): Select | undefined {
  const [only, other] = parts;
  const isPlain = only?.kind === 'select' && only.limit === undefined && only.offset === undefined;
  return isPlain && only.groupBy && !other ? only : undefined;
}

const MAX_INLINED = 200;

/** The operand in terms of the summary's own aggregates, unless that cannot be written, or would be huge. */
function inlined(operand: Operand, summary: Select): Operand | undefined {
  const outputs = new Map(summary.outputs.map(({ variable, value }) => [variable, value]));
  if (!variablesOf(operand).every((name) => outputs.has(name))) return undefined;
  const visit = (part: Operand): Operand | undefined => {
    if (part.kind === 'variable') return outputs.get(part.name) ?? part;
    if (part.kind === 'exists' || (part.kind === 'call' && part.operator === 'bound')) return undefined;
    if (part.kind !== 'call') return part;
    const args = part.args.flatMap((argument) => visit(argument) ?? []);
    return args.length === part.args.length ? { ...part, args } : undefined;
  };
  const result = visit(operand);
  return result && sizeOf(result) <= MAX_INLINED ? result : undefined;
}

export function sizeOf(operand: Operand): number {
  if (operand.kind === 'aggregate') return 1 + (operand.of ? sizeOf(operand.of) : 0);
  return operand.kind === 'call' ? operand.args.reduce((size, argument) => size + sizeOf(argument), 1) : 1;
}
