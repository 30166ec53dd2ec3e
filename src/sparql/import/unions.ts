import { triple, union, values, variable } from '../../plan/build.ts';
import type { Part, Slot, Triple } from '../../plan/plan.ts';
import { NoSentenceError } from '../../query/imported.ts';
import type { PropertyPath } from '../../query/tree.ts';
import { XSD } from '../../rdf/namespaces.ts';
import { literal, localName } from '../../rdf/term.ts';
import { either, inverse } from './operands.ts';
import type { MarkedTriple, Namer } from './variables.ts';

/** Where it matters how often a row comes, `counted` gathers the variables that tell its copies apart. */
export interface Counting {
  readonly counted?: Set<string>;
  readonly fresh: Namer;
}

export function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** A triple pattern. Where rows are counted, each way along a path makes one, so its steps get variables. */
export function tripleParts(subject: Slot, path: Triple['path'], object: Slot, counting: Counting): readonly Part[] {
  const { counted, fresh } = counting;
  if (path.kind === 'inverse') return tripleParts(object, path.path, subject, counting);
  // Engines disagree on how often two things that are linked in two of these ways match.
  if (counted && (path.kind === 'except' || path.kind === 'alternative')) {
    throw new NoSentenceError('counting the matches of a path with “|” or “!”, without DISTINCT');
  }
  if (path.kind === 'sequence' && (counted || readsAsSteps(path.paths))) {
    const stops = [subject, ...path.paths.slice(1).map(() => variable(fresh()))];
    return path.paths.flatMap((step, at) => tripleParts(stops[at] ?? subject, step, stops[at + 1] ?? object, counting));
  }
  for (const slot of [subject, path, object]) if (slot.kind === 'variable') counted?.add(slot.name);
  return [triple(subject, path, object)];
}

/** Plain properties read better a clause each. Two of one name lead through a statement, and read as one. */
function readsAsSteps(paths: readonly PropertyPath[]): boolean {
  const names = paths.flatMap((step) => {
    const plain = step.kind === 'inverse' ? step.path : step;
    return plain.kind === 'iri' ? [localName(plain.value)] : [];
  });
  return new Set(names).size === paths.length;
}

/** A union, with what its options have in common said once. */
export function unionParts(options: readonly (readonly Part[])[], counting: Counting): readonly Part[] {
  const [first = []] = options;
  if (options.length < 2) return first;
  const isPlain = options.flat().every((part) => part.kind === 'triple');
  const common = first.filter((part) => options.every((option) => option.some((other) => isSame(part, other))));
  const own = options.map((option) => option.filter((part) => !common.some((other) => isSame(part, other))));
  if (isPlain && common.length && own.every((option) => option.length))
    return [...common, ...unionParts(own, counting)];
  if (counting.counted) return union(options.map((option, index) => marked(option, index, counting)));
  const merged = isPlain && options.every((option) => option.length === 1) && asOnePath(options.flat() as Triple[]);
  return merged ? [merged] : union(options);
}

/** Triples between the same two variables. */
function asOnePath(triples: readonly Triple[]): Triple | undefined {
  const [first] = triples;
  if (first?.object.kind !== 'variable') return undefined;
  const paths = triples.flatMap(({ subject, path, object }) => {
    if (path.kind === 'variable') return [];
    if (isSame([subject, object], [first.subject, first.object])) return [path];
    return isSame([object, subject], [first.subject, first.object]) ? [inverse(path)] : [];
  });
  return paths.length === triples.length ? { ...first, path: either(paths) } : undefined;
}

/** A row that two options match comes twice, so each option needs a column that the others lack. */
function marked(option: readonly Part[], index: number, { counted, fresh }: Counting): readonly Part[] {
  const mark = fresh();
  const isCounted = (slot: Slot | Triple['path']): boolean => slot.kind !== 'variable' || !!counted?.has(slot.name);
  const bearer = option.findLast(
    (part): part is MarkedTriple => part.kind === 'triple' && [part.subject, part.object].every(isCounted),
  );
  counted?.add(mark);
  if (!bearer) return [...option, values(mark, [literal(String(index + 1), XSD.integer)])];
  return option.map((part) => (part === bearer ? { ...bearer, mark } : part));
}
