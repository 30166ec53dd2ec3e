import { type Solution, type Term, termKey } from '../rdf/term.ts';

/** Flat rows, grouped by the values of some columns. Groups are numbered in the order in which they first appear. */
export interface Groups {
  /** The group of each row. */
  readonly groupOf: Int32Array;
  /** The first row of each group. */
  readonly firstRows: Int32Array;
}

export type Grouper = (columns: readonly string[]) => Groups;

/** Groups these rows by any columns, in linear time. Each term is read once: the rest is work on numbers. */
export function grouperOf(solutions: readonly Solution[]): Grouper {
  const known = new Map<string, Groups>();
  const compute = (columns: readonly string[]): Groups => {
    const last = columns.at(-1);
    if (last === undefined) return numbered(solutions.length, () => 0);
    return columns.length === 1 ? byColumn(solutions, last) : byBoth(groupBy(columns.slice(0, -1)), groupBy([last]));
  };
  const groupBy: Grouper = (columns) => {
    const key = JSON.stringify(columns.toSorted());
    const groups = known.get(key) ?? compute(columns);
    known.set(key, groups);
    return groups;
  };
  return groupBy;
}

/** `find` gives a row's group, or `next` to start a new one. */
function numbered(size: number, find: (row: number, next: number, firstRows: Int32Array) => number): Groups {
  const [groupOf, firstRows] = [new Int32Array(size), new Int32Array(size)];
  let count = 0;
  for (let row = 0; row < size; row++) {
    const group = find(row, count, firstRows);
    groupOf[row] = group;
    if (group === count) firstRows[count++] = row;
  }
  return { groupOf, firstRows: firstRows.slice(0, count) };
}

function byColumn(solutions: readonly Solution[], column: string): Groups {
  // A term is filed under its own text, which costs no new string, unless a different term has the same text.
  const [byText, byKey] = [new Map<string, number>(), new Map<string, number>()];
  const terms: (Term | undefined)[] = [];
  const filed = (groups: Map<string, number>, key: string, term: Term | undefined): number => {
    const group = groups.get(key);
    if (group !== undefined) return group;
    groups.set(key, terms.length);
    return terms.push(term) - 1;
  };
  let group = -1;
  return numbered(solutions.length, (row) => {
    const term = solutions[row]?.[column];
    if (group >= 0 && isSame(term, terms[group])) return group;
    group = filed(byText, term?.value ?? '', term);
    if (!isSame(term, terms[group])) group = filed(byKey, termKey(term), term);
    return group;
  });
}

function isSame(a: Term | undefined, b: Term | undefined): boolean {
  if (a?.value !== b?.value || a?.kind !== b?.kind) return false;
  return a?.kind !== 'literal' || b?.kind !== 'literal' || (a.datatype === b.datatype && a.language === b.language);
}

/** Looks pairs of numbers up in an open hash table, where a slot holds a group plus one. */
function byBoth(a: Groups, b: Groups): Groups {
  const size = a.groupOf.length;
  if (a.firstRows.length === size || b.firstRows.length === 1) return a;
  const bits = 33 - Math.clz32(Math.min(size, a.firstRows.length * b.firstRows.length));
  const slots = new Int32Array(2 ** bits);
  return numbered(size, (row, next, firstRows) => {
    const x = a.groupOf[row] ?? 0;
    const y = b.groupOf[row] ?? 0;
    const hash = Math.imul(Math.imul(x, 0x85ebca6b) ^ y, 0x9e3779b1) >>> (32 - bits);
    for (let slot = hash; ; slot = (slot + 1) & (slots.length - 1)) {
      const group = (slots[slot] ?? 0) - 1;
      if (group < 0) {
        slots[slot] = next + 1;
        return next;
      }
      const first = firstRows[group] ?? 0;
      if (a.groupOf[first] === x && b.groupOf[first] === y) return group;
    }
  });
}
