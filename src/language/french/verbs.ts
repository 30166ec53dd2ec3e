import { modifier, piece, say, type Text } from '../text.ts';
import type { Mention, Mode, Noun, Voice } from '../words.ts';
import { agreed } from './spelling.ts';

/** What a label says of its subject. */
export interface Verb {
  /** The words that "ne … pas" goes around: "se jette", "est", "a". */
  readonly finite: string;
  /** What follows them unchanged: "été", "partie". */
  readonly middle?: string;
  /** A masculine participle or adjective, which agrees with the subject: "situé". */
  readonly state?: string;
  readonly preposition?: string;
}

/** "ne se jette pas", "a éventuellement". Where "aucun" or "rien" follows, it takes the place of "pas". */
export function moded(finite: Text, mode: Mode, denied = false): Text {
  if (mode === 'not') return say`${modifier('ne ')}${finite}${denied ? '' : say` ${modifier('pas')}`}`;
  return mode === 'optional' ? say`${finite} ${modifier('éventuellement')}` : finite;
}

function conjugated(
  { finite, middle, state, preposition }: Verb,
  mode: Mode,
  subject: Noun | undefined,
  denied = false,
): Text {
  const rest = [middle, state && agreed(state, subject?.feminine), preposition].filter(Boolean).join(' ');
  const verb = moded(piece(/^(est|a)$/.test(finite) ? 'word' : 'property', finite), mode, denied);
  return rest ? say`${verb} ${piece('property', rest)}` : verb;
}

/** "Ne traverse aucun pays", but "ne traverse pas la France". */
function isDenied(mode: Mode, object: Mention): boolean {
  return mode === 'not' && !object.definite && object.noun?.number !== 'plural';
}

export function forward(verb: Verb, { mode, subject }: Voice, object: Mention): Text {
  const denied = isDenied(mode, object);
  return say`qui ${conjugated(verb, mode, subject, denied)} ${object.text(denied ? 'no' : 'a')}`;
}

/** "dans laquelle", "auquel", "dont", "que". */
export function relative(preposition: string | undefined, antecedent: Noun | undefined): string {
  if (!preposition) return 'que';
  if (preposition === 'de') return 'dont';
  const pronoun = antecedent?.feminine ? 'laquelle' : 'lequel';
  return `${preposition === 'en' ? 'dans' : preposition} ${pronoun}`.replace('à lequel', 'auquel');
}

/** "dans lequel se jette une rivière", "que traverse un pont". */
export function backward(verb: Verb, { mode, subject }: Voice, object: Mention): Text {
  const denied = isDenied(mode, object);
  const action = conjugated({ ...verb, preposition: undefined }, mode, object.noun, denied);
  const start = relative(verb.preposition, subject);
  return denied && !object.noun
    ? say`${start} ${object.text('no')} ${action}`
    : say`${start} ${action} ${object.text(denied ? 'no' : 'a')}`;
}
