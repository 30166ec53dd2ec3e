import { groupsOf, isFilter, type Place } from '../query/columns.ts';
import type { Formula, Thing } from '../query/tree.ts';
import { type ExpressionSpeaker, expressionText, isSymbolic } from './expressions.ts';
import { holdsYears, type Scene, titleFor, wayTo } from './scene.ts';
import { anyOf, classNouns, classOf, labelOf, statedValue, valueNoun } from './terms.ts';
import { piece, plainText } from './text.ts';
import type { Noun } from './words.ts';

const MOST_CLASSES = 3;
const LONGEST_FORMULA = 40;
const LONGEST_CODE = 2;

/** What a column would be called if it were the only one. */
export interface Claim {
  readonly place: Place;
  readonly base: Noun;
  /** What else it could be called: by the property that brought it in, or by its groups. */
  readonly role?: Noun;
  readonly evident?: boolean;
  /** The base says nothing that a user's name would not say better. */
  readonly vague?: boolean;
}

/** A name too short to stand as a noun: "the writer w". */
export function isCode(name: string): boolean {
  return name.length <= LONGEST_CODE;
}

/** A computed column's claim needs the titles of those that it uses. */
export function claimOf(scene: Scene, place: Place): Claim {
  const { column } = place;
  if (column.kind === 'result') {
    const of = titleFor(scene, column.of).reference;
    const base = scene.words.nouns.results[column.aggregate](
      of,
      holdsYears(scene, column.of) ? 'date' : scene.typing(column.of),
    );
    const groups = groupsOf(place.summary).map((id) => titleFor(scene, id).reference);
    return { place, base, role: scene.words.nouns.per(base, groups) };
  }
  if (column.kind === 'thing') return thingClaim(scene, place, column);
  const hasNoun = column.expression.kind === 'apply' && !isSymbolic(column.expression);
  return { place, base: formulaNoun(scene, column), vague: !(hasNoun && isCode(column.name ?? '')) };
}

function thingClaim(scene: Scene, place: Place, thing: Thing): Claim {
  const { generic, owned, ofName } = scene.words.nouns;
  const way = wayTo(scene, place);
  const role = way && valueNoun(way);
  if (statedValue(scene, place.clause)) {
    return { place, base: role ? owned(generic.statement, role) : generic.statement, evident: true };
  }
  const stated = anyOf(scene, classNouns(scene, classOf(thing)?.classes ?? []));
  const base = stated ?? role;
  if (base) return { place, base, role };
  if (place.clause?.kind === 'relation' && place.clause.property === thing) return { place, base: generic.property };

  const verb = way?.reading?.kind === 'verb' ? way.reading : undefined;
  const known = anyOf(scene, classNouns(scene, scene.lexicon.classes(thing.id)).slice(0, MOST_CLASSES));
  if (known) return { place, base: known };
  if (way && verb)
    return { place, base: verb.describe(way.inverse), evident: true, vague: way.inverse || !verb.object };
  const [value, other] = thing.clauses.flatMap((clause) => (clause.kind === 'is' ? clause.values : []));
  if (value?.kind === 'iri' && !other && !scene.referenced.has(thing.id)) {
    return { place, base: ofName(labelOf(scene, value)), vague: true };
  }
  return { place, base: generic[scene.typing(thing.id) ?? 'thing'], vague: true };
}

function formulaNoun(scene: Scene, formula: Formula): Noun {
  const { nouns, functions } = scene.words;
  const { expression } = formula;
  if (expression.kind === 'use') return titleFor(scene, expression.column).base;
  if (expression.kind !== 'apply') return nouns.generic.value;
  if (isFilter(formula)) return nouns.generic.filter;
  const noun = nouns.ofName(functions[expression.function][0]);
  if (!isSymbolic(expression) || scene.referenced.has(formula.id)) return noun;
  const speaker: ExpressionSpeaker = {
    ...scene,
    refer: (id) => piece('name', titleFor(scene, id).name.text),
    holdsYears: (id) => holdsYears(scene, id),
  };
  const text = plainText(expressionText(speaker, expression, []), scene.words.liaison);
  return text.length > LONGEST_FORMULA ? noun : { text, plural: text };
}
