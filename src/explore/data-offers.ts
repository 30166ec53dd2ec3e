import { aggregate, grouped, variable } from '../plan/build.ts';
import { wideTable } from '../plan/stages.ts';
import { applyStep, canApply } from '../query/apply.ts';
import { columnsOf, placeOf, referencesIn } from '../query/columns.ts';
import { focusOn } from '../query/edit.ts';
import { suggestionQuery } from '../query/evaluated.ts';
import { isFixed } from '../query/shown.ts';
import type { Step } from '../query/step.ts';
import type { Column } from '../query/tree.ts';
import { RDF } from '../rdf/namespaces.ts';
import { compareTerms } from '../rdf/order.ts';
import { type Iri, termKey, type Value } from '../rdf/term.ts';
import { countIn } from './client.ts';
import { type Facet, Facets, type Listing } from './facets.ts';
import { Directory, spelling } from './naming.ts';
import type { Offer } from './offers.ts';
import { holding } from './seeking.ts';
import { overlap, type Situation } from './situation.ts';
import type { Section, Suggestion, SuggestOptions } from './suggestion.ts';

export interface DataOffer extends Offer, Pick<Suggestion, 'count' | 'subjects' | 'estimate' | 'depth'> {
  /** The name of its class, property or value in its line. */
  readonly name?: string;
  /** The label that a search should find it by. */
  readonly label?: string;
}

export interface DataOffers {
  readonly offers: readonly DataOffer[];
  readonly partial: readonly Section[];
}

const SECTIONS: Readonly<Record<Facet, Section>> = {
  classes: 'classes',
  has: 'properties',
  of: 'properties',
  values: 'values',
};
const DEFAULT_LIMIT = 200;
const NOTHING: DataOffers = { offers: [], partial: [] };

/** The classes, properties, values and earlier columns that the rows at the focus allow. */
export async function dataOffersIn(situation: Situation, options: SuggestOptions): Promise<DataOffers> {
  const { knowledge, draft, column, zipper } = situation;
  if (!column || situation.isInExpression) return NOTHING;
  const { subject, clause } = placeOf(draft.query, column.id);
  const facets = new Facets(knowledge, draft, column.id);
  const isThing = column.kind === 'thing' && overlap(situation.types, ['thing']);
  const own = (facet: Facet): Promise<DataOffers> => facetOffers(situation, facets, facet, options);
  // A plain value has no properties, so the next clause is likely to be about the thing that has it.
  const isBeside = !isThing && clause !== undefined && subject !== undefined && zipper.node.kind !== 'open';
  const beside = isBeside ? new Facets(knowledge, focusOn(draft.query, subject), subject) : undefined;
  const wantsValues = !facets.isUnbegun || Boolean(options.search?.trim());
  const all = await Promise.all([
    isThing ? own('classes') : NOTHING,
    ...(['has', 'of'] as const).map((facet) =>
      isThing ? own(facet) : beside ? facetOffers(situation, beside, facet, options, true) : NOTHING,
    ),
    wantsValues ? own('values') : NOTHING,
    sameOffers(situation, column, options.signal),
  ]);
  const isPlumbing = ({ step }: DataOffer): number =>
    Number(
      step.kind === 'link' &&
        irisOfPlumbing(situation).includes(step.property.kind === 'iri' ? step.property.value : ''),
    );
  const offers = all.flatMap((each) => each.offers).filter((offer) => !isStated(column, offer.step));
  return {
    offers: offers.sort((a, b) => isPlumbing(a) - isPlumbing(b)),
    partial: [...new Set(all.flatMap(({ partial }) => partial))],
  };
}

/** Properties that the builder has better ways to use come last. */
function irisOfPlumbing({ knowledge: { vocabulary } }: Situation): string[] {
  return [RDF.type, ...vocabulary.labels.map(({ value }) => value)];
}

function isStated({ clauses }: Column, step: Step): boolean {
  return step.kind === 'keep' && clauses.some((clause) => JSON.stringify(clause) === JSON.stringify(step.condition));
}

async function facetOffers(
  situation: Situation,
  facets: Facets,
  facet: Facet,
  { signal, search = '', limit = DEFAULT_LIMIT }: SuggestOptions,
  beside?: true,
): Promise<DataOffers> {
  const { labels, setting, client } = situation.knowledge;
  const isSearchOnly = facet === 'values' && facets.isUnbegun;
  const most = facet === 'values' || client.isSlow ? limit : undefined;
  const listed: Listing = isSearchOnly
    ? { items: [], partial: true, sampled: false }
    : await facets.list(facet, { signal, limit: most });
  const sought =
    listed.partial && search.trim()
      ? await facets.list(facet, { signal, limit, only: holding(search, setting) })
      : undefined;
  const entries = [listed, sought].flatMap(
    (listing) => listing?.items.map((item) => ({ ...item, sampled: listing.sampled })) ?? [],
  );
  const items = [...new Map(entries.map((item) => [termKey(item.value), item])).values()];
  const values = items.map(({ value }) => value);
  await labels.load(values, signal);
  // A name can be trusted to find one term only where all that it could be confused with is known.
  const directory = listed.partial ? undefined : new Directory(values, labels);
  const offers = items
    .sort((a, b) => b.count - a.count || compareValues(situation, a.value, b.value))
    .map(
      ({ value, count, sampled }): DataOffer => ({
        section: SECTIONS[facet],
        step: stepFor(situation, facet, value, beside),
        name: directory?.nameOf(value, facet === 'values' ? 'label' : 'local name') ?? spelling(value),
        label: labels.of(value),
        ...(facet === 'values' ? { count: 1, subjects: facets.hasSubject ? count : undefined } : { count }),
        estimate: sampled || undefined,
      }),
    );
  return { offers, partial: (sought ?? listed).partial ? [SECTIONS[facet]] : [] };
}

function compareValues({ knowledge: { labels } }: Situation, a: Value, b: Value): number {
  return a.kind === 'iri' && b.kind === 'iri' ? labels.compare(a, b) : compareTerms(a, b);
}

function stepFor({ knowledge }: Situation, facet: Facet, value: Value, beside: true | undefined): Step {
  if (facet === 'values') return { kind: 'keep', condition: { kind: 'is', values: [value] } };
  const name = value as Iri;
  if (facet === 'classes')
    return { kind: 'keep', condition: { kind: 'class', classes: [name], via: knowledge.vocabulary.classVia } };
  return { kind: 'link', property: name, inverse: facet === 'of' || undefined, beside };
}

/** The earlier columns that the focused thing is the same as in some row. */
async function sameOffers(situation: Situation, column: Column, signal?: AbortSignal): Promise<DataOffers> {
  const { knowledge, draft, lexicon } = situation;
  if (column.kind !== 'thing' || isFixed(column) || situation.zipper.node.kind === 'open') return NOTHING;
  const kindsOf = ({ id, clauses }: Column): string[] =>
    [...clauses.flatMap((own) => (own.kind === 'class' ? own.classes : [])), ...lexicon.classes(id)].map(
      ({ value }) => value,
    );
  const mayMeet = (other: Column): boolean =>
    overlap(situation.typesOf(other.id), situation.types.length ? situation.types : undefined) &&
    (!kindsOf(other).length ||
      !kindsOf(column).length ||
      kindsOf(other).some((kind) => kindsOf(column).includes(kind)));
  const candidates = columnsOf(draft.query)
    .filter((other) => other.kind === 'thing' && other.id !== column.id && !isFixed(other) && mayMeet(other))
    .map((other): Step => ({ kind: 'keep', condition: { kind: 'same', column: other.id } }))
    .filter((step) => canApply(draft, step));
  const offers = await Promise.all(
    candidates.map(async (step): Promise<DataOffer[]> => {
      const query = suggestionQuery(applyStep(draft, step), column.id);
      const context = knowledge.context(query, draft.query);
      // The other column may stand in an alternative that is not read here, and the clause is gone with it.
      if (!referencesIn(placeOf(query, column.id).column).length) return [];
      const rows = wideTable(context)([column.id]);
      const plan = grouped([], { count: aggregate('count', variable(context.name(column.id)), true) }, rows);
      const count = countIn((await knowledge.client.ifQuick(plan, signal))?.[0], 'count');
      return count ? [{ section: 'columns', step, count }] : [];
    }),
  );
  return { offers: offers.flat(), partial: [] };
}
