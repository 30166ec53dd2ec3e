import { dateParts, instantOf, numberOf, valueType } from './datatypes.ts';
import type { Term } from './term.ts';

const RANKS = { number: 3, date: 4, boolean: 5, text: 6 } as const;

/** Orders terms as SPARQL does, missing values first; literals that SPARQL cannot compare go by type. */
export function compareTerms(a: Term | undefined, b: Term | undefined): number {
  const byRank = rank(a) - rank(b);
  if (byRank || !a || !b) return byRank;
  const [x, y] = [magnitude(a), magnitude(b)];
  if (x !== undefined && y !== undefined) return x === y ? 0 : Math.sign(x - y);
  if (x !== y) return x === undefined ? 1 : -1;
  return a.value === b.value ? 0 : a.value < b.value ? -1 : 1;
}

function rank(term: Term | undefined): number {
  if (!term) return 0;
  const type = valueType(term);
  return type !== 'thing' ? RANKS[type] : term.kind === 'blank' ? 1 : 2;
}

function magnitude(term: Term): number | undefined {
  const parts = valueType(term) === 'date' ? dateParts(term.value) : undefined;
  return parts ? instantOf(parts) : numberOf(term);
}
