import { modifier, piece, say, type Text } from '../text.ts';
import type { Mention, Mode, Voice } from '../words.ts';
import { IRREGULAR_VERBS, NOT_PARTICIPLES, VERBS } from './vocabulary.ts';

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

/** "influence" of "influenced". Spelling alone cannot always tell, so known verbs come first. */
function baseOfPast(word: string): string {
  const stem = word.slice(0, -2);
  const listed =
    irregular(word, 1)?.[0] ?? irregular(word, 2)?.[0] ?? [stem, `${stem}e`].find((base) => VERBS.has(base));
  if (listed) return listed;
  if (/..i$/.test(stem)) return `${stem.slice(0, -1)}y`;
  if (/([bgmnprt])\1$/.test(stem)) return stem.slice(0, -1);
  return /([cgiuvz]|[^s]s|[^aeiou][aiu][dkrt]|[^aeiou][aio][mn]|pet|[bcdfgkpt]l)$/.test(stem) ? `${stem}e` : stem;
}

/** The active verb of a past tense or a participle. */
export function pastVerb(word: string): Verb {
  return { finite: irregular(word, 2)?.[1] ?? word, base: baseOfPast(word), past: true };
}

function participleOf(base: string): string {
  const doubled = /^([^aeiou]+[aeiou][bgmnprt]|refer|occur|overlap|control|admit|permit)$/.test(base)
    ? base + base.slice(-1)
    : base;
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

/** The verb from its object's side: "is crossed by" for "crosses", "founded" for "was founded by". */
function turned({ finite, base, past, middle, preposition }: Verb): Verb | undefined {
  if (base !== undefined) {
    return preposition ? undefined : { finite: past ? 'was' : 'is', middle: participleOf(base), preposition: 'by' };
  }
  if (preposition !== 'by' || !middle || !isParticiple(middle)) return undefined;
  if (finite === 'was') return pastVerb(middle);
  const root = baseOfPast(middle);
  return { finite: `${root.replace(/(?<=[^aeiou])y$/, 'ie').replace(/(?<=s|sh|ch|x|o)$/, 'e')}s`, base: root };
}

/** "into which a river flows", or "into which flows a river" where clauses about the river follow. */
export function backward(verb: Verb, voice: Voice, object: Mention): Text {
  const other = turned(verb);
  if (other) return forward(other, voice, object);
  const { mode } = voice;
  const preposition = piece('property', verb.preposition ?? '');
  const isDenied = mode === 'not' && !object.definite;
  const subject = object.text(isDenied ? 'no' : 'a');
  const left = isDenied ? 'plain' : mode;
  if (verb.base === undefined && !verb.middle) {
    return say`that ${asWords(conjugated({ finite: 'has', base: 'have' }, left))} ${subject} ${preposition} it`;
  }
  if (/^(as|of|by|)$/.test(verb.preposition ?? '')) return say`that ${subject} ${conjugated(verb, left)}`;
  const action = conjugated({ ...verb, preposition: undefined }, left);
  const isInverted = object.continued && left === 'plain' && verb.finite !== 'has';
  return say`${preposition} which ${isInverted ? say`${action} ${subject}` : say`${subject} ${action}`}`;
}

/** For a verb that comes from the grammar, not from a label. */
export function asWords(text: Text): Text {
  return text.map((part) => (part.role === 'property' ? { ...part, role: 'word' } : part));
}
