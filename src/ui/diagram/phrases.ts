import { BLANK, type Grammar, type Lexicon, type Phrase, type Role } from '../../language/grammar.ts';
import { isColumn } from '../../query/columns.ts';
import type { Step } from '../../query/step.ts';
import type { Clause, ColumnId, LinkClause, Modifier, Node, Path, Query, Thing } from '../../query/tree.ts';
import { childrenOf, isWithin, withChildren } from '../../query/zipper.ts';
import type { DiagramWords } from './words.ts';

export type Mode = 'plain' | Modifier['kind'];

export interface Span {
  readonly text: string;
  readonly role: Role | Mode;
}

/** The grammar's words for the parts of one query, each cut loose from the sentence. */
export interface Phrasebook {
  /** "second city", whatever name the user gave it. */
  noun(thing: Thing): string;
  /** The name that the user gave, and whether it is hidden, in brackets. */
  asides(thing: Thing, said: string): Span[];
  offer(step: Step, subject: ColumnId): string;
  /** "has no capital", "flows into". As a row, a plain "has an area" is "area". */
  link(clause: LinkClause, mode: Mode, isRow: boolean): Span[];
  /** The sentence's lines for what lies within a path. */
  lines(path: Path): { readonly phrases: readonly Phrase[]; readonly indent: number }[];
}

export function phrasebookOf(query: Query, grammar: Grammar, lexicon: Lexicon, words: DiagramWords): Phrasebook {
  const names = grammar.names(query, lexicon);
  const nouns = grammar.names(unnamed(query) as Query, lexicon);
  const sentence = grammar.sentence(query, lexicon);

  /** A link reads as it does in a sentence of its own, about nothing in particular. */
  function link({ thing, ...clause }: LinkClause, mode: Mode, isRow: boolean): Span[] {
    const bare: Clause = { ...clause, thing: { kind: 'thing', id: 1, clauses: [] } };
    const head: Thing = { kind: 'thing', id: 0, clauses: [mode === 'plain' ? bare : { kind: mode, clause: bare }] };
    const known: Lexicon = { ...lexicon, classes: () => [], type: (id) => (id ? lexicon.type(thing.id) : undefined) };
    const said = grammar.sentence({ kind: 'query', patterns: [head], stages: [] }, known);
    const phrases = said.slice(1).flatMap((line) => line.phrases);
    const isObject = ({ path }: Phrase): boolean => path.length === (mode === 'plain' ? 3 : 4);
    const noun = phrases.filter((phrase) => isObject(phrase) && phrase.role === 'property');
    if (noun.length && isRow && mode === 'plain') return trimmed(noun, words.that);
    return trimmed(noun.length ? phrases : phrases.filter((phrase) => !isObject(phrase)), words.that);
  }

  return {
    link,
    noun: ({ id }) => nouns.get(id)?.name ?? BLANK,
    asides({ name, visibility }, said) {
      const asides = [name?.toLowerCase() !== said.toLowerCase() && name, visibility === 'hidden' && words.hidden];
      const text = asides.filter(Boolean).join(', ');
      return text ? [{ text: ` (${text})`, role: 'word' }] : [];
    },
    offer: (step, subject) => grammar.offer(step, lexicon, names, subject),
    lines: (path) =>
      sentence
        .map(({ phrases, indent }) => ({ phrases: phrases.filter((phrase) => isWithin(phrase.path, path)), indent }))
        .map(({ phrases, indent }) => ({ phrases: trimmed(phrases, words.and), indent }))
        .filter(({ phrases }) => phrases.length),
  };
}

function unnamed(node: Node): Node {
  const own = withChildren(node, childrenOf(node).map(unnamed));
  return isColumn(own) ? { ...own, name: undefined } : own;
}

/** Without the word that leads into them, and the mark that leads on. */
function trimmed(phrases: readonly Phrase[], lead: string): Phrase[] {
  return phrases
    .map((phrase, index) => {
      if (phrase.role !== 'word') return phrase;
      const text = index === 0 && phrase.text.startsWith(`${lead} `) ? phrase.text.slice(lead.length + 1) : phrase.text;
      return { ...phrase, text: index === phrases.length - 1 ? text.replace(/\s*[,?]?\s*$/, '') : text };
    })
    .filter(({ text }) => text)
    .map((phrase, index, kept) => (index === kept.length - 1 ? { ...phrase, text: phrase.text.trimEnd() } : phrase));
}
