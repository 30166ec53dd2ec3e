import { isFilter, placeOf, placesOf, referencesIn } from '../query/columns.ts';
import { isFixed, shownColumns } from '../query/shown.ts';
import type { Column, ColumnId, Query } from '../query/tree.ts';
import { typingOf } from '../query/types.ts';
import { type ValueType, valueType } from '../rdf/datatypes.ts';
import { type Claim, claimOf, isCode } from './claims.ts';
import { keyOf, type Scene, type Title } from './scene.ts';
import type { Speaker } from './terms.ts';
import type { Noun } from './words.ts';

/** Gives every column a name of its own. */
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
  const things = places.filter(({ stage }) => stage < 0).map((place) => claimOf(scene, place));
  for (const claim of byPriority(scene, things))
    titles.set(claim.place.column.id, titleOf(scene, claim, things, taken));
  // A stage's noun is made from those of earlier columns, so it has rivals only among them.
  const claims = [...things];
  for (const place of places.filter(({ stage }) => stage >= 0)) {
    const claim = claimOf(scene, place);
    claims.push(claim);
    titles.set(place.column.id, titleOf(scene, claim, claims, taken));
  }
  return scene;
}

function impliedType({ clauses }: Column): ValueType | undefined {
  for (const clause of clauses) {
    if (clause.kind === 'compare') return valueType(clause.value);
    if (clause.kind === 'is' && clause.values[0]) return valueType(clause.values[0]);
    if (clause.kind === 'class' || (clause.kind === 'link' && !clause.inverse)) return 'thing';
  }
  return undefined;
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

function rivalsOf(scene: Scene, claim: Claim, claims: readonly Claim[]): Claim[] {
  return claims.filter((other) => other !== claim && keyOf(other.base) === keyOf(claim.base) && isRival(scene, other));
}

/** Gives a column its title. `taken` holds the names in use, in lower case, and gains those that it chooses. */
function titleOf(scene: Scene, claim: Claim, claims: readonly Claim[], taken: Set<string>): Title {
  const { base, vague, evident, place } = claim;
  const { name } = place.column;
  if (name === undefined) {
    const free =
      candidates(scene, claim, claims).find(({ name }) => !taken.has(keyOf(name))) ?? nextOf(scene, base, taken);
    taken.add(keyOf(free.name));
    return { ...free, reference: free.name, base, vague };
  }
  if (name.toLowerCase() === keyOf(base))
    return { name: { ...base, text: name }, reference: base, base, vague, evident };
  const own = scene.words.nouns.ofName(name);
  const isAlone = claims.every((other) => other === claim || keyOf(other.base) !== keyOf(base) || other.place.negated);
  if (!vague && !taken.has(keyOf(base)) && (place.stage < 0 ? isAlone : rivalsOf(scene, claim, claims).length === 0)) {
    if (place.stage >= 0) taken.add(keyOf(base));
    return { name: own, reference: base, base, evident };
  }
  const coded = { ...base, text: `${base.text} ${name}`, plural: `${base.plural} ${name}` };
  return { name: own, reference: isCode(name) && !vague ? coded : own, base, vague, evident: true };
}

type Candidate = Pick<Title, 'name' | 'evident' | 'numbered'>;

/** The names that a column would like, the best first. */
function candidates(scene: Scene, claim: Claim, claims: readonly Claim[]): Candidate[] {
  const { place, base, role, evident } = claim;
  const rivals = rivalsOf(scene, claim, claims);
  const owned = ownedNoun(scene, claim, claims, rivals);
  const isOwnRole = place.stage < 0 || rivals.every((other) => other.role?.text !== role?.text);
  const hasRole = role && isOwnRole && keyOf(role) !== keyOf(base);
  const follows = (other: Claim): boolean => claims.indexOf(other) < claims.indexOf(claim);
  // A reference by the plain noun could be taken for a rival's that does not bear it as its name.
  const isDoubtful =
    scene.referenced.has(place.column.id) &&
    rivals.some((other) => owned || (other.place.column.name !== undefined && follows(other)));
  return [
    !isDoubtful && { name: base, evident },
    hasRole && { name: role, evident: true },
    owned && { name: owned, evident: true },
  ].filter((candidate) => !!candidate);
}

/** "city population", where the other populations are those of other things. */
function ownedNoun(
  scene: Scene,
  { place, base, role }: Claim,
  claims: readonly Claim[],
  rivals: readonly Claim[],
): Noun | undefined {
  const owner = claims.find((other) => other.place.column.id === place.subject);
  if (!owner || role?.text !== base.text || rivals.some((other) => other.place.subject === place.subject))
    return undefined;
  const noun = scene.titles.get(owner.place.column.id)?.reference ?? owner.base;
  return keyOf(noun) === keyOf(base) ? undefined : scene.words.nouns.owned(base, noun);
}

function nextOf({ words }: Scene, base: Noun, taken: ReadonlySet<string>): Candidate {
  for (let position = 2; ; position++) {
    const name = words.nouns.nth(base, position);
    if (!taken.has(keyOf(name))) return { name, numbered: true };
  }
}
