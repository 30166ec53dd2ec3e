import type { Condition } from '../query/step.ts';
import type { ClassClause, Clause, ColumnId, Path, PropertyPath } from '../query/tree.ts';
import { scaleOf } from './expressions.ts';
import { holdsYears, type Scene } from './scene.ts';
import { classNouns, labelOf, type Speaker, valueText } from './terms.ts';
import { at, joined, listed, modifiedAt, piece, say, type Text } from './text.ts';
import type { Determiner, Mode, Noun, Voice } from './words.ts';

export interface ConditionSpeaker extends Speaker {
  nounOf(column: ColumnId): Noun;
  /** The subject's values are years. */
  readonly asYear?: boolean;
}

/** A clause and its path. */
export interface Located<C extends Clause = Clause> {
  readonly clause: C;
  readonly path: Path;
}

/** A clause, with the `not` or `optional` around it taken off. */
export interface Moded<C extends Clause = Clause> extends Located<C> {
  readonly mode: Mode;
  /** The path of the modifier, if there is one; else of the clause. */
  readonly outer: Path;
}

export function located(clauses: readonly Clause[], parent: Path, offset = 0): Located[] {
  return clauses.map((clause, index) => ({ clause, path: [...parent, index + offset] }));
}

export function moded({ clause, path }: Located): Moded {
  return clause.kind === 'not' || clause.kind === 'optional'
    ? { clause: clause.clause, path: [...path, 0], mode: clause.kind, outer: path }
    : { clause, path, mode: 'plain', outer: path };
}

export function isCondition(part: Moded): part is Moded<Condition> {
  return ['class', 'is', 'same', 'compare', 'contains'].includes(part.clause.kind);
}

export function speakerAbout(scene: Scene, subject: ColumnId): ConditionSpeaker {
  const nounOf = (id: ColumnId): Noun => scene.titles.get(id)?.reference ?? scene.words.nouns.generic.thing;
  return { ...scene, nounOf, asYear: holdsYears(scene, subject) };
}

/** "a lake or a river", "every lake or river". */
export function classText(speaker: Speaker, { classes, under }: ClassClause, determiner: Determiner): Text {
  const { nouns, clauses, or } = speaker.words;
  const phrases = classNouns(speaker, classes).map((noun, index) =>
    nouns.phrase(index === 0 || determiner === 'a' ? determiner : 'bare', noun, 'class'),
  );
  if (phrases.length === 0) return nothing(speaker);
  return say`${listed(phrases, or)}${under && ` ${clauses.under(classes.length > 1)}`}`;
}

function nothing({ words }: Speaker): Text {
  return piece('word', words.nothing);
}

/** What follows "is": "Canada", "more than 3,000". For `contains`, the text that is sought. */
export function complementOf(speaker: ConditionSpeaker, condition: Condition): Text {
  const { words, asYear = false } = speaker;
  switch (condition.kind) {
    case 'class':
      return classText(speaker, condition, 'a');
    case 'is': {
      const values = condition.values.map((value) => valueText(speaker, value, asYear));
      if (values.length === 0) return nothing(speaker);
      return say`${listed(values, words.or)}${condition.under && ` ${words.clauses.under(values.length > 1)}`}`;
    }
    case 'same':
      return words.nouns.phrase('same', speaker.nounOf(condition.column), 'name');
    case 'compare': {
      const scale = asYear && scaleOf(condition.value) === 'number' ? 'period' : scaleOf(condition.value);
      return say`${words.clauses.comparisons[scale][condition.operator]} ${valueText(speaker, condition.value, asYear)}`;
    }
    case 'contains':
      return piece('value', words.quote(condition.text));
  }
}

/** "is not more than 3,000". With `thing`, a class or a value is that thing's head, and a click on it goes there. */
export function predicateOf(speaker: ConditionSpeaker, part: Moded<Condition>, subject?: Noun, thing?: Path): Text {
  const { clauses } = speaker.words;
  const voice: Voice = { mode: part.mode, subject };
  const complement = complementOf(speaker, part.clause);
  if (part.clause.kind === 'contains') return placed(part, clauses.contains(voice, complement));
  const isHead = thing && part.mode === 'plain' && part.clause.kind !== 'compare';
  return placed(part, clauses.is(voice, isHead ? at(thing, complement, part.path) : complement));
}

export function placed({ path, outer }: Moded, text: Text): Text {
  return modifiedAt(outer, at(path, text));
}

/** A property path that no single label says: "“capital” then “located in”". */
export function pathText(speaker: Speaker, path: PropertyPath): Text {
  const { clauses, quote, or } = speaker.words;
  const part = (inner: PropertyPath): Text =>
    inner.kind === 'iri' ? pathText(speaker, inner) : say`(${pathText(speaker, inner)})`;
  switch (path.kind) {
    case 'iri':
      return piece('property', quote(labelOf(speaker, path)));
    case 'inverse':
      return say`${part(path.path)} ${clauses.paths.inverse}`;
    case 'sequence':
      return joined(path.paths.map(part), ` ${clauses.paths.sequence} `);
    case 'alternative':
      return listed(path.paths.map(part), or);
    case 'repeat':
      return say`${part(path.path)} ${clauses.repeats[path.times]}`;
    case 'except':
      return say`${clauses.paths.except} ${listed(path.properties.map(part), or)}`;
  }
}
