import { english } from '../language/english/index.ts';
import type { ColumnName, Grammar, Lexicon, Sentence } from '../language/grammar.ts';
import { applyStep } from '../query/apply.ts';
import { evaluatedQuery } from '../query/evaluated.ts';
import type { Step } from '../query/step.ts';
import { type ColumnId, type Draft, EMPTY_DRAFT, type Query } from '../query/tree.ts';
import { InputError } from '../rdf/errors.ts';
import type { Iri, Term } from '../rdf/term.ts';
import type { Source } from '../source/source.ts';
import type { Answer, AnswerOptions } from './answer.ts';
import { fetchAnswer, probed } from './answers/answering.ts';
import { formalQuery, variableNames } from './answers/formal.ts';
import { layoutOf, sortedLevels } from './answers/layout.ts';
import { tidiestView } from './answers/tidiness.ts';
import type { Description } from './description.ts';
import type { Culprit } from './diagnosis.ts';
import type { Distribution } from './distribution.ts';
import { Client } from './knowledge/client.ts';
import { Knowledge } from './knowledge/knowledge.ts';
import { findVocabulary } from './knowledge/vocabulary.ts';
import { resolveLine } from './lines/resolve.ts';
import type { Suggestions, SuggestOptions } from './suggestion.ts';
import { askAhead } from './suggestions/data-offers.ts';
import { Situation } from './suggestions/situation.ts';
import { fetchOffers, suggestionsIn } from './suggestions/suggest.ts';

/** The headless builder, over one source and in one language. It holds no query: each call is given one. */
export class Explorer {
  readonly grammar: Grammar;
  readonly #knowledge: Knowledge;

  private constructor(knowledge: Knowledge, grammar: Grammar) {
    this.#knowledge = knowledge;
    this.grammar = grammar;
  }

  static async open(source: Source, grammar: Grammar = english, signal?: AbortSignal): Promise<Explorer> {
    const client = new Client(source);
    return new Explorer(new Knowledge(client, await findVocabulary(client, signal), grammar), grammar);
  }

  get source(): Source {
    return this.#knowledge.client.source;
  }

  /** What to call a term: its label if that is loaded, else its local name in words, or a literal's own text. */
  label(term: Term): string {
    return this.#knowledge.labels.of(term);
  }

  loadLabels(terms: Iterable<Term | undefined>, signal?: AbortSignal): Promise<void> {
    return this.#knowledge.labels.load(terms, signal);
  }

  /** Fetches the labels, classes and types with which `sentence` and `names` read best. */
  learn(query: Query, signal?: AbortSignal): Promise<void> {
    return this.#knowledge.learn(query, signal);
  }

  /** What is known of a query's words, for those who put it into words in other ways. */
  lexicon(query: Query): Lexicon {
    return this.#knowledge.lexicon(query);
  }

  sentence(query: Query): Sentence {
    return this.grammar.sentence(query, this.#knowledge.lexicon(query));
  }

  names(query: Query): ReadonlyMap<ColumnId, ColumnName> {
    return this.grammar.names(query, this.#knowledge.lexicon(query));
  }

  async suggest(draft: Draft, options: SuggestOptions = {}): Promise<Suggestions> {
    const [knowledge, { signal }] = [this.#knowledge, options];
    const situation = (): Situation => new Situation(knowledge, this.grammar, draft);
    await Promise.all([
      knowledge.canGoAhead(draft.query) && askAhead(situation(), options),
      knowledge.survey(draft.query, signal),
    ]);
    const [offers] = await Promise.all([fetchOffers(situation(), options), knowledge.learn(draft.query, signal)]);
    return suggestionsIn(situation(), offers, options.search);
  }

  /** The step that a line of text stands for. Where none is on offer, an `InputError` lists the nearest. */
  async resolve(draft: Draft, line: string, signal?: AbortSignal): Promise<Step> {
    return resolveLine(await this.#situation(draft, signal), line, signal);
  }

  /** Resolves and applies each line in turn. An error says which of them was wrong. */
  async follow(lines: readonly string[], start: Draft = EMPTY_DRAFT, signal?: AbortSignal): Promise<Draft> {
    let draft = start;
    for (const [index, line] of lines.entries()) {
      try {
        draft = applyStep(draft, await this.resolve(draft, line, signal));
      } catch (cause) {
        if (!(cause instanceof InputError)) throw cause;
        throw new InputError(`Step ${index + 1}, “${line}”: ${cause.message}`, { cause });
      }
    }
    return draft;
  }

  /** The answer to what the focus evaluates. With the focus `[]`, that is the whole query. */
  async answer(draft: Draft, options: AnswerOptions = {}): Promise<Answer> {
    const knowledge = this.#knowledge;
    const query = evaluatedQuery(draft);
    if (!knowledge.canGoAhead(draft.query)) await knowledge.survey(draft.query, options.signal);
    const [fetched] = await Promise.all([
      fetchAnswer(knowledge, knowledge.context(query, draft.query), options),
      knowledge.learn(draft.query, options.signal),
    ]);
    return fetched(draft.query, this.#namesIn(query, draft.query));
  }

  /** The "view by" step under which an answer repeats least, if there is a clearly better one than its own. */
  tidiestView(draft: Draft, answer: Answer): Step | undefined {
    return tidiestView(evaluatedQuery(draft), answer);
  }

  /** What leaves an answer empty, and how to relax it. */
  async diagnose(draft: Draft, signal?: AbortSignal): Promise<Culprit[]> {
    const [{ culpritsIn }] = await Promise.all([import('./diagnosis.ts'), this.learn(draft.query, signal)]);
    return culpritsIn(this.#knowledge, draft, signal);
  }

  /** How the focused numbers or dates are spread. `rangeStep` keeps some of its bins. */
  async distribution(draft: Draft, signal?: AbortSignal): Promise<Distribution | undefined> {
    const { distributionIn } = await import('./distribution.ts');
    return distributionIn(await this.#situation(draft, signal), signal);
  }

  async describe(thing: Iri, signal?: AbortSignal): Promise<Description> {
    const { descriptionOf } = await import('./description.ts');
    return descriptionOf(this.#knowledge, thing, signal);
  }

  /** One standard query for the flat answer. */
  async sparql(written: Query, signal?: AbortSignal): Promise<string> {
    await this.learn(written, signal);
    const query = evaluatedQuery({ query: written, focus: [] });
    const layout = layoutOf(this.#knowledge.context(query, written, variableNames(this.names(written))));
    return formalQuery(layout, await probed(this.#knowledge.client, layout, sortedLevels(layout), signal));
  }

  /** The names of the written query, but for an expression of which only a part is computed. */
  #namesIn(evaluated: Query, written: Query): ReadonlyMap<ColumnId, ColumnName> {
    const names = new Map(this.names(written));
    const last = evaluated.stages.at(-1);
    if (last?.kind !== 'formula' || written.stages.includes(last)) return names;
    const part = this.names({ ...written, stages: evaluated.stages }).get(last.id);
    const isTaken = [...names].some(([id, { name }]) => id !== last.id && name === part?.name);
    return part && !isTaken ? names.set(last.id, part) : names;
  }

  async #situation(draft: Draft, signal?: AbortSignal): Promise<Situation> {
    await this.learn(draft.query, signal);
    return new Situation(this.#knowledge, this.grammar, draft);
  }
}
