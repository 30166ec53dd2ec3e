import { AGGREGATES } from '../query/aggregates.ts';
import { groupsOf, isFilter, type Place, placeOf, placesOf, referencesIn } from '../query/columns.ts';
import { isFixed, shownColumns } from '../query/shown.ts';
import type { Column, ColumnId, Formula, Query, Thing } from '../query/tree.ts';
import { type Typing, typingOf } from '../query/types.ts';
import { type ValueType, valueType } from '../rdf/datatypes.ts';
import { type ExpressionSpeaker, expressionText, givesYears, isSymbolic } from './expressions.ts';
import { anyOf, classNouns, classOf, labelOf, type Speaker, statedValue, valueNoun, type Way, wayOf } from './terms.ts';
import { piece, plainText } from './text.ts';
import type { Noun } from './words.ts';

const MOST_CLASSES = 3;
const LONGEST_FORMULA = 40;

/** What a column is called. */
export interface Title {
  /** Its header. */
  readonly name: Noun;
  /** How the sentence refers to it. A user's name serves only where the column's own noun is missing or shared. */
  readonly reference: Noun;
  /** Its noun before it was told apart from others. */
  readonly base: Noun;
  /** It is the second, third… of that noun. */
  readonly numbered?: boolean;
  /** A reader can tell which column the reference means, though its very words may not be in the sentence. */
  readonly evident?: boolean;
  /** It has no noun of its own, and is brought in as "something". */
  readonly vague?: boolean;
}

/** All that the sentence of one query draws on. */
export interface Scene extends Speaker {
  readonly query: Query;
  readonly typing: Typing;
  readonly shown: ReadonlySet<ColumnId>;
  readonly referenced: ReadonlySet<ColumnId>;
  readonly titles: ReadonlyMap<ColumnId, Title>;
}

interface Claim {
  readonly place: Place;
  readonly base: Noun;
  /** What else it could be called: by the property that brought it in, or by its groups. */
  readonly role?: Noun;
  readonly evident?: boolean;
  /** The base says nothing that a user's name would not say better. */
  readonly vague?: boolean;
}

export function sceneOf(speaker: Speaker, query: Query): Scene {
  const titles = new Map<ColumnId, Title>();
  const scene: Scene = {
    ...speaker,
    query,
    typing: typingOf(query, (id) => speaker.lexicon.type(id) ?? impliedType(placeOf(query, id).column)),
    shown: new Set(shownColumns(query)),
    referenced: new Set([...referencesIn(query), ...(query.viewBy ?? [])]),
    titles,
  };
  const places = [...placesOf(query).values()];
  const taken = new Set(places.flatMap(({ column }) => column.name?.toLowerCase() ?? []));
  const things = places.flatMap((place) =>
    place.column.kind === 'thing' ? thingClaim(scene, place, place.column) : [],
  );
  for (const claim of byPriority(scene, things))
    titles.set(claim.place.column.id, { ...titleOf(scene, claim, things, taken), vague: claim.vague });
  // A stage's noun is made from those of earlier columns, so it has rivals only among them.
  const claims = [...things];
  for (const place of places.filter(({ stage }) => stage >= 0)) {
    const claim = stageClaim(scene, place);
    claims.push(claim);
    titles.set(place.column.id, titleOf(scene, claim, claims, taken));
  }
  return scene;
}

export function titleFor({ titles }: Scene, id: ColumnId): Title {
  const title = titles.get(id);
  if (!title) throw new Error(`The query has no column ${id}.`);
  return title;
}

/** Whether a column's numbers are years, as its expression or its property's label tells. */
export function holdsYears(scene: Scene, id: ColumnId): boolean {
  const { column } = placeOf(scene.query, id);
  if (column.kind === 'formula') return givesYears(column.expression, (used) => holdsYears(scene, used));
  if (column.kind === 'result') return AGGREGATES[column.aggregate].gives === undefined && holdsYears(scene, column.of);
  // Labels are often in English, whatever the language.
  const year = `(year|${scene.words.functions.year[0]})`;
  return new RegExp(`^${year} (of|d)|(?<!p[ae]r )(?<!\\S)${year}$`).test(keyOf(titleFor(scene, id).base));
}

function impliedType({ clauses }: Column): ValueType | undefined {
  for (const clause of clauses) {
    if (clause.kind === 'compare') return valueType(clause.value);
    if (clause.kind === 'is' && clause.values[0]) return valueType(clause.values[0]);
    if (clause.kind === 'class' || (clause.kind === 'link' && !clause.inverse)) return 'thing';
  }
  return undefined;
}

/** How the link that brought in a thing reads. */
export function wayTo(scene: Scene, { column, clause, subject }: Place): Way | undefined {
  if (clause?.kind !== 'link') return undefined;
  const kinds = [column.id, subject].flatMap((id) =>
    id === undefined ? [] : (classOf(placeOf(scene.query, id).column)?.classes ?? scene.lexicon.classes(id)),
  );
  const hint = { type: clause.inverse ? undefined : scene.typing(column.id), noun: classNouns(scene, kinds)[0] };
  return wayOf(scene, clause.property, Boolean(clause.inverse), hint);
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

function stageClaim(scene: Scene, place: Place): Claim {
  const { column } = place;
  if (column.kind === 'result') {
    const of = titleFor(scene, column.of).reference;
    const base = scene.words.nouns.results[column.aggregate](of, scene.typing(column.of));
    const groups = groupsOf(place.summary).map((id) => titleFor(scene, id).reference);
    return { place, base, role: scene.words.nouns.per(base, groups) };
  }
  return {
    place,
    base: column.kind === 'formula' ? formulaNoun(scene, column) : scene.words.nouns.generic.value,
    vague: true,
  };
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

/** The plain noun goes to a shown column; but where the sentence refers to one of several, they count in its order. */
function byPriority(scene: Scene, claims: readonly Claim[]): Claim[] {
  const cited = new Set(
    claims.filter(({ place }) => scene.referenced.has(place.column.id)).map(({ base }) => keyOf(base)),
  );
  const rank = (claim: Claim): number => {
    const { id } = claim.place.column;
    return scene.shown.has(id) || (cited.has(keyOf(claim.base)) && isRival(scene, claim)) ? 0 : 1;
  };
  return claims.toSorted((a, b) => rank(a) - rank(b));
}

/** Whether a reader might take a reference to mean this column. */
function isRival({ referenced }: Scene, { place: { column, negated } }: Claim): boolean {
  return referenced.has(column.id) || !(negated || isFixed(column) || (column.kind === 'formula' && isFilter(column)));
}

function keyOf(noun: Noun): string {
  return noun.text.toLowerCase();
}

function titleOf(scene: Scene, claim: Claim, claims: readonly Claim[], taken: Set<string>): Title {
  const { nouns } = scene.words;
  const { place, base, role, evident } = claim;
  const { column } = place;
  const rivals = claims.filter(
    (other) => other !== claim && keyOf(other.base) === keyOf(base) && isRival(scene, other),
  );
  if (column.name !== undefined) {
    const isBase = column.name.toLowerCase() === keyOf(base);
    const name = isBase ? { ...base, text: column.name } : nouns.ofName(column.name);
    if (isBase) return { name, reference: base, base, evident };
    if (claim.vague || rivals.length > 0 || taken.has(keyOf(base)))
      return { name, reference: name, base, evident: true };
    return { name, reference: base, base, evident };
  }
  const claimed = (noun: Noun, marks: Partial<Title>): Title => {
    taken.add(keyOf(noun));
    return { name: noun, reference: noun, base, ...marks };
  };
  const isFree = (noun: Noun | undefined): noun is Noun => noun !== undefined && !taken.has(keyOf(noun));
  const owner = claims.find((other) => other.place.column.id === place.subject);
  const isOwned =
    owner && role && keyOf(role) === keyOf(base) && rivals.every((other) => other.place.subject !== place.subject);
  const ownerNoun = isOwned ? (scene.titles.get(owner.place.column.id)?.reference ?? owner.base) : undefined;
  const owned = ownerNoun && keyOf(ownerNoun) !== keyOf(base) ? nouns.owned(base, ownerNoun) : undefined;
  const isDoubtful = rivals.length > 0 && scene.referenced.has(column.id) && isFree(owned);
  if (!isDoubtful && isFree(base)) return claimed(base, { evident });
  const isOwnRole = rivals.every((other) => other.role?.text !== role?.text || column.kind === 'thing');
  if (isFree(role) && isOwnRole && keyOf(role) !== keyOf(base)) return claimed(role, { evident: true });
  if (isFree(owned)) return claimed(owned, { evident: true });
  for (let position = 2; ; position++) {
    const numbered = nouns.nth(base, position);
    if (isFree(numbered)) return claimed(numbered, { numbered: true });
  }
}
