import { modifier, piece, say, type Text } from '../text.ts';
import type { Mention, Mode, Voice } from '../words.ts';
import { IRREGULAR_VERBS, NOT_PARTICIPLES } from './vocabulary.ts';

/** What a label says of its subject. */
export interface Verb {
  /** The word that carries the tense: "flows", "influenced", or the "is" or "was" before a state. */
  readonly finite: string;
  /** The form after "does not". A state has none. */
  readonly base?: string;
  readonly past?: boolean;
  /** What stands between that word and the preposition: "located". */
  readonly middle?: string;
  readonly preposition?: string;
}

export function irregular(word: string, form: 0 | 1 | 2): readonly string[] | undefined {
  return IRREGULAR_VERBS.find((forms) => forms[form] === word);
}

export function isParticiple(word: string): boolean {
  return (/^\p{Ll}{2,}ed$/u.test(word) && !NOT_PARTICIPLES.has(word)) || irregular(word, 2) !== undefined;
}

/** "flow" of "flows". */
export function baseOfPresent(word: string): string | undefined {
  if (!/^\p{Ll}{2,}[^su]s$/u.test(word)) return undefined;
  return word.replace(/(?<=..)ies$/, 'ys').replace(/(?<=ss|sh|ch|x|zz|o)es$|s$/, '');
}

/** "influence" of "influenced". Spelling alone cannot always tell, so `known` verbs come first. */
export function baseOfPast(word: string, known: ReadonlySet<string>): string {
  const stem = word.slice(0, -2);
  const listed =
    irregular(word, 1)?.[0] ?? irregular(word, 2)?.[0] ?? [stem, `${stem}e`].find((base) => known.has(base));
  if (listed) return listed;
  if (/..i$/.test(stem)) return `${stem.slice(0, -1)}y`;
  if (/([bgmnprt])\1$/.test(stem)) return stem.slice(0, -1);
  return /([cgiuvz]|[^s]s|[^aeiou][aiu][dkrt]|[^aeiou][aio][mn]|pet|[bcdfgkpt]l)$/.test(stem) ? `${stem}e` : stem;
}

function participleOf(base: string): string {
  const doubled = /^(refer|occur|overlap|control|admit|permit)$/.test(base) ? base + base.slice(-1) : base;
  return irregular(base, 0)?.[2] ?? `${doubled.replace(/e$/, '').replace(/(?<=[^aeiou])y$/, 'i')}ed`;
}

/** "is", "is not", "is optionally". */
export function copula(finite: string, mode: Mode): Text {
  return mode === 'plain' ? say`${finite}` : say`${finite} ${modifier(mode === 'not' ? 'not' : 'optionally')}`;
}

/** "flows into", "does not flow into", "is optionally located in". */
export function conjugated({ finite, base, past, middle, preposition }: Verb, mode: Mode): Text {
  const property = (first?: string): Text => piece('property', [first, middle, preposition].filter(Boolean).join(' '));
  if (base === undefined) return say`${copula(finite, mode)} ${property()}`;
  if (mode === 'not') return say`${past ? 'did' : 'does'} ${modifier('not')} ${property(base)}`;
  return mode === 'optional' ? say`${modifier('optionally')} ${property(finite)}` : property(finite);
}

export function forward(verb: Verb, { mode }: Voice, object: Mention): Text {
  return say`that ${conjugated(verb, mode)} ${object.text(mode === 'not' ? 'any' : 'a')}`;
}

/** "is crossed by" of "crosses". Only a verb with a direct object has one. */
export function passiveOf({ base, past, middle, preposition }: Verb): Verb | undefined {
  if (base !== undefined && !preposition && !middle) {
    return { finite: past ? 'was' : 'is', middle: participleOf(base), preposition: 'by' };
  }
  return undefined;
}

/** "into which a river flows", or "into which flows a river" where clauses about the river follow. */
export function backward(verb: Verb, { mode }: Voice, object: Mention): Text {
  const relative = verb.preposition ? say`${piece('property', verb.preposition)} which` : say`that`;
  const bare = { ...verb, preposition: undefined };
  const isDenied = mode === 'not' && !object.definite;
  const subject = object.text(isDenied ? 'no' : 'a');
  const action = conjugated(bare, isDenied ? 'plain' : mode);
  const isInverted = object.continued && verb.preposition && (isDenied || mode === 'plain');
  return isInverted ? say`${relative} ${action} ${subject}` : say`${relative} ${subject} ${action}`;
}
