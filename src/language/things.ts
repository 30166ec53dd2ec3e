import { placeOf, placesOf } from '../query/columns.ts';
import type { Condition } from '../query/step.ts';
import type { Path, Thing } from '../query/tree.ts';
import {
  classText,
  complementOf,
  isCondition,
  type Located,
  located,
  type Moded,
  moded,
  speakerAbout,
} from './conditions.ts';
import { scaleOf } from './expressions.ts';
import type { Role } from './grammar.ts';
import { arrangementOf, asidesOf, bracketed } from './notes.ts';
import { type Scene, titleFor } from './scene.ts';
import { anyOf, classNouns, classOf } from './terms.ts';
import { at, say, type Text } from './text.ts';
import type { Mention, Noun } from './words.ts';

/** A thing as its line brings it in, and what remains to be said of it. */
export interface Head extends Mention {
  readonly rest: readonly Located[];
  /** For the end of the line. */
  readonly remarks: readonly Text[];
}

export interface HeadOptions {
  /** The noun that its property gives it, which is said whatever its class is. */
  readonly role?: Noun;
  /** The noun to fall back on. */
  readonly noun?: Noun;
  /** A value may not stand for it. */
  readonly indefinite?: boolean;
}

/** Its class, else its value, is the head of a thing: "a lake", "Canada". With neither, it is "something". */
export function headOf(scene: Scene, thing: Thing, path: Path, options: HeadOptions = {}): Head {
  const clauses = located(thing.clauses, path);
  const stated = classOf(thing);
  const statedNoun = stated && anyOf(scene, classNouns(scene, stated.classes));
  const { role } = options;
  const kind = !role || (statedNoun?.text === role.text && !stated?.under) ? stated : undefined;
  const lifted = clauses.find(({ clause }) =>
    kind ? clause === kind : !role && !options.indefinite && isValue(clause),
  );
  const rest = clauses.filter((part) => part !== lifted);
  const head = (said: Noun | undefined, text: Mention['text']): Head => {
    const asides = asidesOf(scene, thing, said);
    const arrangement = arrangementOf(scene, thing).map((note) => at(path, note));
    const continued = rest.length > 0;
    const notes = at(path, bracketed(continued ? [...asides, ...arrangement] : asides));
    return {
      noun: said,
      continued,
      rest,
      remarks: continued ? [] : arrangement,
      text: (determiner) => say`${at(path, text(determiner), lifted?.path)}${notes}`,
    };
  };
  const part = lifted && moded(lifted);
  if (part && !kind && isCondition(part)) {
    const [value] = part.clause.kind === 'is' ? part.clause.values : [];
    const text = complementOf(speakerAbout(scene, thing.id), part.clause);
    return { ...head(undefined, () => text), definite: true, scale: value && scaleOf(value) };
  }
  if (kind && (kind.classes.length > 1 || kind.under))
    return head(statedNoun, (determiner) => classText(scene, kind, determiner));
  const own = role ?? statedNoun ?? knownNoun(scene, thing) ?? options.noun;
  const noun = own && numbered(scene, thing, own);
  const wordRole: Role = role ? 'property' : kind ? 'class' : 'word';
  return head(noun, (determiner) => scene.words.nouns.phrase(determiner, noun, wordRole));
}

function isValue({ kind }: Located['clause']): boolean {
  return kind === 'is' || kind === 'same';
}

/** The class of all its values. Under `not` it has no values, and a class would narrow what the sentence denies. */
function knownNoun(scene: Scene, thing: Thing): Noun | undefined {
  if (placeOf(scene.query, thing.id).negated) return undefined;
  const [noun, other] = classNouns(scene, scene.lexicon.classes(thing.id));
  const type = scene.typing(thing.id);
  if (noun) return other ? undefined : noun;
  return type === 'date' || type === 'number' ? scene.words.nouns.generic[type] : undefined;
}

/** "a second city", where a header calls it that, or where a reference means it or the first. */
function numbered(scene: Scene, thing: Thing, noun: Noun): Noun {
  const title = titleFor(scene, thing.id);
  if (!title.numbered || title.base.text !== noun.text) return noun;
  const ids = [...placesOf(scene.query).keys()];
  const first = ids.slice(0, ids.indexOf(thing.id)).find((id) => titleFor(scene, id).base.text === noun.text);
  const isNeeded =
    scene.shown.has(thing.id) || [first, thing.id].some((id) => id !== undefined && scene.referenced.has(id));
  return first !== undefined && isNeeded && !placeOf(scene.query, thing.id).negated ? title.name : noun;
}

/** A thing's clauses, if all are conditions that fit on the line that brings it in. */
export function inlineConditions(thing: Thing, path: Path): Moded<Condition>[] | undefined {
  const parts = located(thing.clauses, path).map(moded);
  const fits = parts.length === 1 || (parts.length === 2 && thing.clauses.every(({ kind }) => kind === 'compare'));
  return fits && parts.every(isCondition) && parts.every(readsInline) ? parts : undefined;
}

/** "Whose religion is not Islam" would seem to deny that religion, where the thing only has another. */
function readsInline({ clause, mode }: Moded): boolean {
  return mode === 'plain' || (mode === 'not' && (clause.kind === 'compare' || clause.kind === 'contains'));
}
