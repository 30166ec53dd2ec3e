import { isEmpty, isFilter, subjectsOf } from '../../query/columns.ts';
import { focusedPlace } from '../../query/edit.ts';
import type { LinkStep, Step } from '../../query/step.ts';
import type { Column } from '../../query/tree.ts';
import { RDF } from '../../rdf/namespaces.ts';
import { compareTerms } from '../../rdf/order.ts';
import { type Iri, termKey, type Value } from '../../rdf/term.ts';
import type { Client } from '../knowledge/client.ts';
import { isRedundant } from '../knowledge/wikibase.ts';
import { Directory, spelling } from '../lines/naming.ts';
import type { Section, SuggestOptions } from '../suggestion.ts';
import { type Counted, type Facet, type Facets, type Listing, weightOf } from './facets.ts';
import { among, find } from './finding.ts';
import type { Offer } from './offers.ts';
import { sameOffers } from './same-offers.ts';
import { holding } from './seeking.ts';
import { overlap, type Situation } from './situation.ts';

export interface DataOffers {
  readonly offers: readonly Offer[];
  readonly partial: readonly Section[];
}

/** Where a new clause goes, if not on the focused thing. */
type Place = Pick<LinkStep, 'beside' | 'subject'>;

const SECTIONS: Readonly<Record<Facet, Section>> = {
  classes: 'classes',
  has: 'properties',
  of: 'properties',
  values: 'values',
};
/** The most classes or properties to list from a large graph. */
const MOST_TERMS = 300;
const MOST_EARLIER = 3;
const NOTHING: DataOffers = { offers: [], partial: [] };
const UNLISTED: Listing = { items: [], partial: true };

/** The classes, properties, values and earlier columns that the rows at the focus allow. */
export async function dataOffersIn(situation: Situation, options: SuggestOptions): Promise<DataOffers> {
  const { column } = situation;
  if (!column || situation.isInExpression || (column.kind === 'formula' && isFilter(column))) return NOTHING;
  const facets = situation.facets();
  const isThing = column.kind === 'thing' && overlap(situation.types, ['thing']);
  // A plain value has no properties, so the next clause is likely to be about the thing that has it.
  const beside = situation.isStatementValue || !isThing ? situation.besideFacets() : undefined;
  // Someone who searches for a property may well mean one of a thing that the focus has just left.
  const left =
    options.search?.trim() && !situation.isStatementValue ? subjectsOf(situation.draft.query, column.id) : [];
  const earlier =
    column.kind === 'thing' && situation.zipper.node.kind !== 'open' ? left.slice(beside ? 1 : 0, MOST_EARLIER) : [];
  const [same, ...all] = await Promise.all([
    sameOffers(situation, column, options.signal),
    beside ? facetOffers(situation, beside, 'has', options, { beside: true }) : NOTHING,
    beside && !situation.isStatementValue ? facetOffers(situation, beside, 'of', options, { beside: true }) : NOTHING,
    ...earlier.map((subject) => facetOffers(situation, situation.facetsOf(subject), 'has', options, { subject })),
    ...(isThing ? (['classes', 'has', 'of'] as const) : []).map((facet) =>
      facetOffers(situation, facets, facet, options),
    ),
    !facets.isUnbegun || options.search?.trim() ? facetOffers(situation, facets, 'values', options) : NOTHING,
  ]);
  const offers = [...same, ...all.flatMap((each) => each.offers), ...widerOffers(situation, column)];
  return {
    offers: offers
      .filter(({ step }) => !isStated(column, step))
      .sort((a, b) => lateness(situation, a) - lateness(situation, b)),
    partial: [...new Set(all.flatMap(({ partial }) => partial))],
  };
}

/** Values cost bytes on an endpoint, and few people read past the first screenfuls. */
function defaultLimit({ source }: Client): number {
  return source.traits.embedded ? 200 : 60;
}

/** Asks for what is on offer at a new thing, before it is known whether that is a thing or a plain value. */
export async function askAhead(situation: Situation, options: SuggestOptions): Promise<void> {
  if (!situation.column || situation.isInExpression) return;
  const { signal, limit = defaultLimit(situation.knowledge.client) } = options;
  const facets = situation.facets();
  if (facets.isUnbegun) return;
  const lists = (['classes', 'has', 'of'] as const).map((facet) => facets.list(facet, { signal }));
  await Promise.all([...lists, facets.list('values', { signal, limit })]);
}

/** After plain properties come statements, then identifiers, and last those that the builder has better ways to use. */
function lateness({ knowledge: { vocabulary, labels } }: Situation, { step }: Offer): number {
  if (step.kind !== 'link' || step.property.kind !== 'iri') return 0;
  const plumbing = [RDF.type, ...vocabulary.labels.map(({ value }) => value)];
  if (plumbing.includes(step.property.value)) return 4;
  return (labels.role(step.property)?.isIdentifier ? 2 : 0) + Number(step.value !== undefined);
}

function isStated({ clauses }: Column, step: Step): boolean {
  return step.kind === 'keep' && clauses.some((clause) => JSON.stringify(clause) === JSON.stringify(step.condition));
}

/** "Or anything under it" for what has been picked already, which needs no tree. */
function widerOffers({ knowledge }: Situation, { clauses }: Column): Offer[] {
  return clauses.flatMap((clause): Offer[] => {
    if ((clause.kind !== 'class' && clause.kind !== 'is') || clause.under) return [];
    const section = clause.kind === 'class' ? 'classes' : 'values';
    const picked = clause.kind === 'class' ? clause.classes : clause.values;
    const under = knowledge.vocabulary.wider[section];
    const hierarchy = knowledge.knownHierarchy(section);
    const mayGrow = picked.some(({ kind, value }) => kind === 'iri' && (hierarchy?.hasChildren(value) ?? true));
    return under && mayGrow ? [{ section: 'filters', step: { kind: 'keep', condition: { ...clause, under } } }] : [];
  });
}

async function facetOffers(
  situation: Situation,
  facets: Facets,
  facet: Facet,
  options: SuggestOptions,
  place: Place = {},
): Promise<DataOffers> {
  const { knowledge } = situation;
  const { labels, setting, client } = knowledge;
  const { signal, limit = defaultLimit(client) } = options;
  const search = options.search?.trim();
  const most = facet === 'values' ? limit : client.isSlow ? Math.max(limit, MOST_TERMS) : undefined;
  const listed = facet === 'values' && facets.isUnbegun ? UNLISTED : await facets.list(facet, { signal, limit: most });
  const sought = listed.partial && search ? holding(search, setting) : undefined;
  const found = sought && (await find(knowledge, facets, facet, sought, { signal, limit }));
  const items = unique([...listed.items, ...(found?.items ?? [])]);

  const hierarchy = facet === 'classes' || facet === 'values' ? await knowledge.hierarchy(facet, signal) : undefined;
  const heads = hierarchy?.headsOf(items.flatMap(({ value }) => (value.kind === 'iri' ? [value] : []))) ?? [];
  const widened = await Promise.all([
    heads.length > 0 && facets.list(facet, { signal, under: true, only: among(heads) }),
    hierarchy && sought && !facets.isUnbegun && facets.list(facet, { signal, under: true, only: sought.only, limit }),
  ]);
  const wider = unique(widened.flatMap((listing) => (listing ? listing.items : []))).filter(({ value }) =>
    hierarchy?.hasChildren(value.value),
  );

  const values = [...items, ...wider].map(({ value }) => value);
  await labels.load(values, signal);
  // A name can be trusted to find one term only where all that it could be confused with is known.
  const directory = listed.partial ? undefined : new Directory(values, labels);
  const offer = ({ value, count, subjects, estimate }: Counted, under?: true): Offer => ({
    section: SECTIONS[facet],
    step: stepFor(situation, facet, value, { ...place, under }),
    name:
      directory?.nameOf(value, facet === 'values' || labels.role(value) ? 'label' : 'local name') ?? spelling(value),
    label: labels.of(value),
    count,
    subjects,
    estimate,
  });
  const byWeight = (a: Counted, b: Counted): number =>
    weightOf(b) - weightOf(a) ||
    (a.value.kind === 'iri' ? labels.compare(a.value, b.value) : compareTerms(a.value, b.value));
  const plain = items.filter(({ value }) => isWorthOffering(situation, value, place)).sort(byWeight);
  const partial = (found || listed).partial ? [SECTIONS[facet]] : [];
  if (!hierarchy || wider.length === 0) return { offers: plain.map((item) => offer(item)), partial };

  const [direct, whole] = [byValue(plain), byValue(wider)];
  const outline = hierarchy.outline([...wider, ...plain].sort(byWeight).map(({ value }) => value.value));
  const offers = outline.flatMap(({ value, depth }): Offer[] => {
    const [own, all] = [direct.get(value) ?? [], whole.get(value) ?? []];
    const heading = all.filter((head) => !own.some((item) => item.count === head.count));
    return [
      ...heading.map((item) => ({ ...offer(item, true), depth })),
      ...own.map((item) => ({ ...offer(item), depth: depth + heading.length })),
    ];
  });
  return { offers, partial };
}

function unique(items: readonly Counted[]): Counted[] {
  return [...new Map(items.map((item) => [termKey(item.value), item])).values()];
}

function byValue(items: readonly Counted[]): ReadonlyMap<string, readonly Counted[]> {
  const found = new Map<string, Counted[]>();
  for (const item of items) found.set(item.value.value, [...(found.get(item.value.value) ?? []), item]);
  return found;
}

/** Beside a value, its own property is no news; and beside a statement's value, only its qualifiers are. */
function isWorthOffering(situation: Situation, value: Value, { beside, subject }: Place): boolean {
  const role = situation.knowledge.labels.role(value);
  if (beside && situation.isStatementValue) return role?.use === 'qualifier';
  if (role && isEmpty(situation.draft.query)) return role.use === 'directClaim' || role.use === 'claim';
  const { clause, subject: own } = focusedPlace(situation.draft);
  const isOwn =
    (beside || (subject !== undefined && subject === own)) &&
    clause?.kind === 'link' &&
    clause.property.kind === 'iri' &&
    clause.property.value === value.value;
  return !isOwn && !isRedundant(role);
}

/** The step that picks an item of a facet. */
export function stepFor(
  { knowledge }: Situation,
  facet: Facet,
  value: Value,
  { under: widely, ...place }: Place & { under?: true },
): Step {
  const { vocabulary, labels } = knowledge;
  const name = value as Iri;
  if (facet === 'has') return { kind: 'link', property: name, ...place, value: labels.role(name)?.value };
  if (facet === 'of') return { kind: 'link', property: name, inverse: true, ...place };
  const under = widely && vocabulary.wider[facet];
  if (facet === 'values') return { kind: 'keep', condition: { kind: 'is', values: [value], under } };
  return { kind: 'keep', condition: { kind: 'class', classes: [name], via: vocabulary.classVia, under } };
}
