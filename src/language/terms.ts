import type { ClassClause, Clause, Column, LinkClause, PropertyPath } from '../query/tree.ts';
import { valueType } from '../rdf/datatypes.ts';
import { type Iri, type Literal, spelledOut, type Value } from '../rdf/term.ts';
import type { Lexicon } from './grammar.ts';
import type { Precision } from './literals.ts';
import { listed, piece, plainText, type Text } from './text.ts';
import type { Hint, Noun, Reading, Words } from './words.ts';

/** A language and a source's labels: enough to speak of terms. */
export interface Speaker {
  readonly words: Words;
  readonly lexicon: Lexicon;
  literal(value: Literal, precision: Precision): string;
}

/** How a property path reads from its subject. One that no single label says has no `reading`. */
export interface Way {
  readonly reading?: Reading;
  readonly path: PropertyPath;
  readonly inverse: boolean;
  readonly times?: '*' | '+' | '?';
}

export function labelOf({ lexicon }: Speaker, term: Iri): string {
  return lexicon.label(term)?.replace(/\s+/g, ' ').trim() || spelledOut(term.value);
}

export function valueText(speaker: Speaker, value: Value, asYear = false): Text {
  if (value.kind === 'iri') return piece('value', labelOf(speaker, value));
  const text = speaker.literal(value, asYear ? 'year' : 'exact');
  return piece('value', valueType(value) === 'text' ? speaker.words.quote(text) : text);
}

export function classNouns(speaker: Speaker, classes: readonly Iri[]): Noun[] {
  const nouns = classes.map((term) => speaker.words.nouns.ofClass(labelOf(speaker, term)));
  return [...new Map(nouns.map((noun) => [noun.text, noun])).values()];
}

/** "lake or river", which agrees as its first noun does. */
export function anyOf({ words }: Speaker, nouns: readonly Noun[]): Noun | undefined {
  const list = (form: 'text' | 'plural'): string =>
    plainText(
      listed(
        nouns.map((noun) => piece('word', noun[form])),
        words.or,
      ),
    );
  return nouns[0] && { ...nouns[0], text: list('text'), plural: list('plural') };
}

/** The clause that gives a thing its noun. */
export function classOf({ clauses }: Column): ClassClause | undefined {
  return clauses.find((clause): clause is ClassClause => clause.kind === 'class' && clause.classes.length > 0);
}

export function wayOf(speaker: Speaker, path: PropertyPath, inverse: boolean, hint: Hint): Way {
  if (path.kind === 'iri') return { reading: speaker.words.nouns.read(labelOf(speaker, path), hint), path, inverse };
  if (path.kind === 'inverse') return wayOf(speaker, path.path, !inverse, hint);
  if (path.kind === 'except') return { path, inverse };
  if (path.kind === 'repeat') {
    const way = wayOf(speaker, path.path, inverse, hint);
    return way.times ? { path, inverse } : { ...way, times: path.times };
  }
  const parts = path.paths.map((part) => wayOf(speaker, part, false, {}));
  const nouns = parts.flatMap((part) => (part.times ? [] : (valueNoun(part) ?? [])));
  if (nouns.length < parts.length || nouns.length === 0) return { path, inverse };
  // A statement and its value have one label, and are one step to a reader.
  const isStatement = nouns.length === 2 && nouns[0]?.text === nouns[1]?.text && !isOneProperty(path.paths);
  const noun =
    path.kind === 'alternative' || isStatement
      ? anyOf(speaker, isStatement ? nouns.slice(1) : nouns)
      : nouns.reduce((owner, owned) => speaker.words.nouns.owned(owned, owner));
  return { reading: noun && { kind: 'noun', noun }, path, inverse };
}

function isOneProperty([first, second]: readonly PropertyPath[]): boolean {
  return JSON.stringify(first) === JSON.stringify(second);
}

/** The noun that a way gives to the thing at its end: "capital". */
export function valueNoun({ reading, inverse }: Way): Noun | undefined {
  return reading?.kind === 'noun' && inverse === Boolean(reading.reversed) ? reading.noun : undefined;
}

/** Where a link leads to a statement, as in Wikibase: the link, of the same label, from there to its value. */
export function statedValue(speaker: Speaker, clause: Clause | undefined): LinkClause | undefined {
  if (clause?.kind !== 'link' || clause.inverse || clause.property.kind !== 'iri') return undefined;
  const outer = clause.property;
  return clause.thing.clauses.find(
    (inner): inner is LinkClause =>
      inner.kind === 'link' &&
      !inner.inverse &&
      inner.property.kind === 'iri' &&
      inner.property.value !== outer.value &&
      // Two vocabularies can share a label too.
      inner.property.value.startsWith(outer.value.replace(/[^/#]*$/, '')) &&
      labelOf(speaker, inner.property) === labelOf(speaker, outer),
  );
}
