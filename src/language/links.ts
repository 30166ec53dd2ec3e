import type { Condition } from '../query/step.ts';
import type { Path, Thing } from '../query/tree.ts';
import { complementOf, type Located, type Moded, pathText, predicateOf, speakerAbout } from './conditions.ts';
import { arrangementOf, asidesOf, bracketed, trailing } from './notes.ts';
import type { Scene } from './scene.ts';
import { type Speaker, valueNoun, type Way } from './terms.ts';
import { at, piece, say, type Text } from './text.ts';
import { headOf, inlineConditions } from './things.ts';
import type { Mention, Noun, NounReading, Voice } from './words.ts';

/** The line of a link, and the clauses about its thing that did not fit on it. */
export interface LinkLine {
  readonly text: Text;
  readonly rest: readonly Located[];
}

interface Said extends LinkLine {
  readonly remarks: readonly Text[];
}

/** A link in its plainest form: "that has a capital", "that flows into a lake". */
export function wayText(speaker: Speaker, voice: Voice, way: Way, object: Mention): Text {
  const { clauses } = speaker.words;
  const { reading, inverse } = way;
  if (reading?.kind === 'verb') return reading.clause(voice, object, inverse);
  if (reading) return (valueNoun(way) ? clauses.has : clauses.isOf)(voice, reading, object);
  const end = object.text(voice.mode === 'not' ? 'any' : 'a');
  return say`${clauses.linkedBy(voice, pathText(speaker, way.path))} ${clauses.towards(end, inverse)}`;
}

export function linkLine(scene: Scene, voice: Voice, way: Way, thing: Thing, path: Path): LinkLine {
  const { text, rest, remarks } =
    foldedLink(scene, voice, way, thing, path) ?? plainLink(scene, voice, way, thing, path);
  const times = way.times ? [piece('word', scene.words.clauses.repeats[way.times])] : [];
  return { text: say`${text}${trailing([...times, ...remarks], rest.length > 0)}`, rest };
}

function plainLink(scene: Scene, voice: Voice, way: Way, thing: Thing, path: Path): Said {
  const noun = way.reading?.kind === 'verb' && !way.inverse ? way.reading.object : undefined;
  const head = headOf(scene, thing, path, { role: valueNoun(way), noun });
  return { text: wayText(scene, voice, way, head), rest: head.rest, remarks: head.remarks };
}

/** A link with the conditions on its thing in one line, where they allow it. */
function foldedLink(scene: Scene, voice: Voice, way: Way, thing: Thing, path: Path): Said | undefined {
  const { reading } = way;
  const parts = inlineConditions(thing, path);
  if (!reading || !parts) return undefined;
  const remarks = arrangementOf(scene, thing).map((note) => at(path, note));
  const text =
    valueNoun(way) && reading.kind === 'noun' ? foldedNoun(scene, voice, reading, thing, path, parts) : undefined;
  if (text) return { text, rest: [], remarks };
  const isComparison = parts.every(({ clause, mode }) => clause.kind === 'compare' && mode === 'plain');
  if (reading.kind !== 'verb' || !reading.comparable || way.inverse || !isComparison) return undefined;
  // The verb is all that stands for the thing, so a click on it goes there.
  const complement = say`${complements(scene, thing, parts)}${notesAt(scene, thing, path, undefined)}`;
  const clause = reading.clause(voice, { text: () => complement, definite: true, compared: true }, false);
  return { text: clause.map((part) => (part.role === 'property' ? { ...part, path } : part)), rest: [], remarks };
}

function foldedNoun(
  scene: Scene,
  voice: Voice,
  reading: NounReading,
  thing: Thing,
  path: Path,
  parts: readonly Moded<Condition>[],
): Text | undefined {
  const { clauses, and } = scene.words;
  const [first, ...others] = parts;
  if (!first) return undefined;
  if (voice.mode !== 'plain' || reading.past) return valueAs(scene, voice, reading, thing, path, first);
  // "That has a city" says more shortly what "whose city is a city" would.
  if (first.clause.kind === 'class' && headOf(scene, thing, path, { role: reading.noun }).rest.length === 0)
    return undefined;
  const noun = say`${at(path, piece('property', reading.noun.text))}${notesAt(scene, thing, path, reading.noun)}`;
  const predicate = predicateOf(speakerAbout(scene, thing.id), first, reading.noun, path);
  const more = others[0] && at(others[0].path, say` ${and} ${complements(scene, thing, others)}`);
  return clauses.whose(reading, noun, say`${predicate}${more}`);
}

/** "Whose continent is not Europe" would deny too little: the thing may have no continent, or two. */
function valueAs(
  scene: Scene,
  voice: Voice,
  reading: NounReading,
  thing: Thing,
  path: Path,
  part: Moded<Condition>,
): Text | undefined {
  if (part.mode !== 'plain' || !['is', 'same'].includes(part.clause.kind)) return undefined;
  const value = at(path, complementOf(speakerAbout(scene, thing.id), part.clause), part.path);
  return say`${scene.words.clauses.hasAs(voice, reading, value)}${notesAt(scene, thing, path, reading.noun)}`;
}

/** "at least 3 and at most 9" */
function complements(scene: Scene, thing: Thing, parts: readonly Moded<Condition>[]): Text {
  const speaker = speakerAbout(scene, thing.id);
  return parts.flatMap(({ clause, path }, index) =>
    at(path, say`${index ? ` ${scene.words.and} ` : ''}${complementOf(speaker, clause)}`),
  );
}

function notesAt(scene: Scene, thing: Thing, path: Path, said: Noun | undefined): Text {
  return at(path, bracketed(asidesOf(scene, thing, said)));
}

/** A statement's qualifier: "with start time after 1600". */
export function qualifierLine(scene: Scene, voice: Voice, role: Noun, thing: Thing, path: Path): LinkLine {
  const { clauses } = scene.words;
  const parts = inlineConditions(thing, path);
  if (!parts?.every(({ clause, mode }) => mode === 'plain' && !['contains', 'class'].includes(clause.kind))) {
    const head = headOf(scene, thing, path, { role });
    return { text: say`${clauses.with(voice, head)}${trailing(head.remarks, false)}`, rest: head.rest };
  }
  const head = headOf(scene, { ...thing, clauses: [] }, path, { role });
  const text: Mention['text'] = (determiner) =>
    say`${head.text(determiner === 'a' ? 'bare' : determiner)} ${complements(scene, thing, parts)}`;
  return { text: say`${clauses.with(voice, { text, noun: role })}${trailing(head.remarks, false)}`, rest: [] };
}
