import type { Everyday } from '../../language/grammar.ts';
import type { Step } from '../../query/step.ts';
import { localName } from '../../rdf/term.ts';
import { wellKnownPrefix } from '../../sparql/prefixes.ts';
import { irisIn } from '../knowledge/knowledge.ts';
import { lineOf } from '../lines/lines.ts';
import { spelling } from '../lines/naming.ts';
import type { Section, Suggestion, Suggestions, SuggestOptions } from '../suggestion.ts';
import { type DataOffers, dataOffersIn } from './data-offers.ts';
import { type Offer, offersIn } from './offers.ts';
import { fit, wordsOf } from './seeking.ts';
import type { Situation } from './situation.ts';
import { promptsIn, typedOffers } from './typed-offers.ts';

const FOR_THINGS: readonly Section[] = [
  'typed',
  'classes',
  'properties',
  'columns',
  'values',
  'filters',
  'logic',
  'summaries',
  'arrange',
  'functions',
];
const FOR_VALUES: readonly Section[] = [
  'typed',
  'columns',
  'filters',
  'arrange',
  'summaries',
  'properties',
  'values',
  'functions',
  'logic',
  'classes',
];
/** What is typed in full is meant; and a filter for any text is a last resort, below a name with a slip in it. */
const TYPED_FIT = 7;
const SURE_FIT = 1.5;
const FALLBACK_FIT = 0.1;

/** The offers that take requests to find. */
export interface Fetched {
  readonly data: DataOffers;
  readonly typed: readonly Offer[];
}

export async function fetchOffers(situation: Situation, options: SuggestOptions): Promise<Fetched> {
  const search = options.search?.trim();
  const [data, typed] = await Promise.all([
    dataOffersIn(situation, options),
    search ? typedOffers(situation, search, options.signal) : [],
  ]);
  await situation.knowledge.labels.load(irisIn(typed), options.signal);
  return { data, typed };
}

/** All that is on offer, in words and in order. */
export function suggestionsIn(situation: Situation, { data, typed }: Fetched, typedText = ''): Suggestions {
  const { grammar, lexicon, names, types, column } = situation;
  const search = typedText.trim();
  const suggestion = ({ name, label: _, ...offer }: Offer): Suggestion => ({
    ...offer,
    line: lineOf(offer.step, { column: (id) => situation.nameOf(id), term: (value) => name ?? spelling(value) }),
    text: grammar.offer(offer.step, lexicon, names, column?.id),
  });
  const offered: readonly Offer[] = [...data.offers, ...offersIn(situation)];
  const isThing = column?.kind === 'thing' && !situation.isInExpression && (types[0] ?? 'thing') === 'thing';
  const sections = isThing ? FOR_THINGS : FOR_VALUES;
  const listed = [...toldApart(offered.map(suggestion)), ...promptsIn(situation)];
  const items = search
    ? ranked(sections, [
        ...typed.map((offer) => ({
          item: {
            ...(listed.find(({ step }) => isSame(step, offer.step)) ?? suggestion(offer)),
            section: offer.section,
          },
          score: offer.section === 'typed' ? TYPED_FIT : FALLBACK_FIT,
        })),
        ...listed.map((item, index) => ({
          item,
          score: scoreOf(search, item, offered[index]?.label, grammar.everyday),
        })),
      ])
    : sections.flatMap((section) => listed.filter((item) => item.section === section));
  return { items, partial: data.partial };
}

/** Suggestions that read alike get the parts of their IRIs that differ: "Córdoba (Spain)", "Córdoba (Argentina)". */
function toldApart(items: readonly Suggestion[]): Suggestion[] {
  const alike = new Map<string, Suggestion[]>();
  for (const item of items) if (!alike.get(item.text)?.push(item)) alike.set(item.text, [item]);
  const partsOf = ({ step }: Suggestion): string[] => {
    const address = irisIn(step)[0]?.value ?? '';
    const prefix = wellKnownPrefix(address);
    return prefix ? [prefix, localName(address)] : address.split(/[/#]/).slice(2);
  };
  return items.map((item) => {
    const others = (alike.get(item.text) ?? []).slice(0, 20).filter((other) => other !== item);
    if (others.length === 0) return item;
    const rivals = others.map(partsOf);
    const own = partsOf(item).filter((part) => rivals.some((parts) => !parts.includes(part)));
    const telling = own.findLast((part) => rivals.every((parts) => !parts.includes(part))) ?? own.join('/');
    return telling ? { ...item, text: `${item.text} (${localName(telling)})` } : item;
  });
}

function isSame(a: Step | undefined, b: Step): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** Among equal fits, a shorter name is likelier, and a thing that has the focus is likelier than an earlier one. */
function scoreOf(
  search: string,
  { line, text, step }: Suggestion,
  label: string | undefined,
  everyday: Everyday,
): number {
  const bare = line.includes('<')
    ? irisIn(step)
        .slice(0, 1)
        .map(({ value }) => localName(value))
    : [line, line.replace(/^(and |for .+? (?=has |of ))?\S+ /, '')];
  const [article = '', ...rest] = wordsOf(label ?? '');
  const labels =
    label === undefined ? [] : [label, ...(everyday.articles.includes(article.toLowerCase()) ? [rest.join(' ')] : [])];
  const lead = line.replace(/^(now|also) /, '').split(' ', 1)[0] ?? '';
  const others = Object.hasOwn(everyday.steps, lead) && label === undefined ? (everyday.steps[lead] ?? []) : [];
  const scoreFor = (name: string): number => {
    const score = fit(search, name);
    return score && score + 0.4 * Math.min(1, search.length / name.length);
  };
  const best = Math.max(
    ...[text, ...bare, ...labels].map(scoreFor),
    ...others.map((way) => Math.max(0, scoreFor(way) - 0.45)),
  );
  return best && best - (step?.kind === 'link' && step.subject !== undefined ? 0.42 : 0);
}

/** The best fit first, with each section kept together. A slip is forgiven only where nothing fits without one. */
function ranked(sections: readonly Section[], scored: readonly { item: Suggestion; score: number }[]): Suggestion[] {
  const isSure = scored.some(({ score }) => score >= SURE_FIT && score < TYPED_FIT);
  const seen = new Set<string>();
  const best = scored
    .filter(({ score }) => score > 0 && !(isSure && score > FALLBACK_FIT && score < SURE_FIT))
    .sort((a, b) => b.score - a.score || sections.indexOf(a.item.section) - sections.indexOf(b.item.section))
    .map(({ item }) => ({ ...item, depth: undefined }))
    .filter(({ step, line }) => {
      const key = JSON.stringify(step ?? line);
      return !seen.has(key) && seen.add(key);
    });
  return [...new Set(best.map(({ section }) => section))].flatMap((section) =>
    best.filter((item) => item.section === section),
  );
}
