import type { Section, Suggestion, Suggestions } from '../../explore/suggestion.ts';
import type { Value } from '../../rdf/term.ts';

/** The suggestions of one section. */
export interface Shelf {
  readonly section: Section;
  readonly items: readonly Suggestion[];
  /** More is on offer than was loaded. */
  readonly partial: boolean;
}

/** A line of the list. */
export type Entry =
  | { readonly kind: 'heading'; readonly shelf: Shelf }
  | { readonly kind: 'suggestion'; readonly suggestion: Suggestion }
  /** Opens a section of which only the first few are listed. */
  | { readonly kind: 'all'; readonly shelf: Shelf }
  /** Ends a partial section. */
  | { readonly kind: 'partial'; readonly shelf: Shelf };

export function shelvesOf({ items, partial }: Suggestions): Shelf[] {
  return [...new Set(items.map(({ section }) => section))].map((section) => ({
    section,
    items: items.filter((item) => item.section === section),
    partial: partial.includes(section),
  }));
}

/** About how many lines the sections share when they are listed together, and the fewest that each gets. */
const SHARED_LINES = 20;
const FEWEST = 6;

/** Several sections are each cut to their first few, so that none pushes the others out of sight. */
export function entriesOf(shelves: readonly Shelf[]): Entry[] {
  const room = shelves.length > 1 ? Math.max(FEWEST, Math.floor(SHARED_LINES / shelves.length)) : Infinity;
  return shelves.flatMap((shelf, index): Entry[] => {
    const most = index === 0 || shelf.section === 'properties' ? 2 * room : room;
    const isCut = shelf.items.length > most + 1;
    const listed = isCut ? shelf.items.slice(0, most) : shelf.items;
    const end: Entry[] = isCut || shelf.partial ? [{ kind: isCut ? 'all' : 'partial', shelf }] : [];
    return [
      { kind: 'heading', shelf },
      ...listed.map((suggestion): Entry => ({ kind: 'suggestion', suggestion })),
      ...end,
    ];
  });
}

export function isOption(entry: Entry | undefined): boolean {
  return entry?.kind === 'suggestion' || entry?.kind === 'all';
}

/** The value that a suggestion keeps, if it is one that can be ticked along with others. */
export function tickable({ step }: Suggestion): Value | undefined {
  if (step?.kind !== 'keep' || step.negated || step.condition.kind !== 'is' || step.condition.under) return undefined;
  return step.condition.values.length === 1 ? step.condition.values[0] : undefined;
}

/** The class, property or value that a suggestion is about. */
export function namedBy({ step }: Suggestion): Value | undefined {
  if (step?.kind === 'link') return step.property.kind === 'iri' ? step.property : undefined;
  if (step?.kind !== 'keep') return undefined;
  if (step.condition.kind === 'class') return step.condition.classes[0];
  return step.condition.kind === 'is' ? step.condition.values[0] : undefined;
}

/** A text word by word, marking those that only lead up to the label. If it repeats none of the label, none does. */
export function wordsOf(text: string, label = ''): { word: string; isFiller: boolean }[] {
  const own = label.toLowerCase().split(/\s/);
  const words = text.split(/(?<=\s)/).map((word) => ({ word, isFiller: !own.includes(word.trim().toLowerCase()) }));
  return words.every(({ isFiller }) => isFiller) ? [{ word: text, isFiller: false }] : words;
}
