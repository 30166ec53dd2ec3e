import type { Grammar, Lexicon } from '../../language/grammar.ts';
import type { Context, Setting } from '../../plan/context.ts';
import type { Part, Select } from '../../plan/plan.ts';
import { wideTable } from '../../plan/stages.ts';
import { columnsOf, placeOf, placesOf, referencesIn } from '../../query/columns.ts';
import { suggestionQuery } from '../../query/evaluated.ts';
import { nestingOrder } from '../../query/shown.ts';
import type { Column, ColumnId, Query } from '../../query/tree.ts';
import { type Typing, typingOf } from '../../query/types.ts';
import { type ValueType, valueType } from '../../rdf/datatypes.ts';
import type { Iri } from '../../rdf/term.ts';
import type { Client } from './client.ts';
import { extentOf } from './extent.ts';
import { Hierarchy } from './hierarchy.ts';
import { Labels } from './labels.ts';
import { readSurvey, type Survey, surveyPlan, UNSURVEYED } from './survey.ts';
import type { Vocabulary } from './vocabulary.ts';

/** What has been learnt of a source: its labels, and what the values of its properties are like. */
export class Knowledge {
  readonly client: Client;
  readonly vocabulary: Vocabulary;
  readonly setting: Setting;
  readonly labels: Labels;
  readonly #hierarchies = new Map<string, Hierarchy | undefined>();
  #start: string | undefined;
  readonly #surveys = new Map<string, Survey>();

  constructor(client: Client, vocabulary: Vocabulary, { language, terms }: Grammar) {
    this.client = client;
    this.vocabulary = vocabulary;
    const labelling = { properties: vocabulary.labels, language };
    this.setting = { dialect: client.dialect, labelling, repeatsTriples: client.source.traits.repeatsTriples };
    this.labels = new Labels(client, labelling, vocabulary.isWikibase ?? false, terms);
  }

  /** Surveys each thing of a query, and loads the labels of its words. */
  async learn(query: Query, signal?: AbortSignal): Promise<void> {
    await this.survey(query, signal);
    await this.labels.load(
      thingsOf(query).flatMap(({ id }) => this.#survey(query, id).classes),
      signal,
    );
  }

  /** All of `learn` that a plan depends on. */
  async survey(query: Query, signal?: AbortSignal): Promise<void> {
    const surveys = thingsOf(query).map(({ id }) => this.#learnThing(query, id, signal));
    await Promise.all([this.labels.load(irisIn(query), signal), ...surveys]);
  }

  /**
   * Whether a query's requests should go out with its surveys, and not after them: on an endpoint, where the things
   * that are still to be surveyed are new ones, which nothing compares, sorts or computes with.
   */
  canGoAhead(query: Query): boolean {
    const used = referencesIn(query);
    const unknown = thingsOf(query).filter(({ id }) => {
      const { local, wideKey } = extentOf(query, id);
      return local !== undefined && !this.#surveys.has(wideKey);
    });
    const isBare = ({ id, clauses, sort, first }: Column): boolean =>
      !clauses.length && !sort && !first && !used.includes(id);
    return this.client.gathers && unknown.length > 0 && unknown.every(isBare);
  }

  /** Whether an answer's first column is another than in the answer before, as far as its first clause tells. */
  isNewStart(query: Query): boolean {
    const [first] = nestingOrder(query);
    const { column, clause } = first === undefined ? {} : placeOf(query, first);
    const start = JSON.stringify(irisIn(clause?.kind === 'link' ? clause.property : column?.clauses[0]).slice(0, 1));
    const isNew = start !== this.#start;
    this.#start = start;
    return isNew;
  }

  /** The hierarchy of classes or of values, if there is one that is small enough to show. */
  async hierarchy(facet: keyof Vocabulary['wider'], signal?: AbortSignal): Promise<Hierarchy | undefined> {
    const wider = this.vocabulary.wider[facet];
    if (wider && !this.#hierarchies.has(facet))
      this.#hierarchies.set(facet, await Hierarchy.load(this.client, wider, signal));
    return this.knownHierarchy(facet);
  }

  knownHierarchy(facet: keyof Vocabulary['wider']): Hierarchy | undefined {
    return this.#hierarchies.get(facet);
  }

  lexicon(query: Query): Lexicon {
    const typing = this.typing(query);
    const has = (id: ColumnId): boolean => placesOf(query).has(id);
    return {
      label: (iri) => this.labels.own(iri),
      classes: (id) => (has(id) ? this.#survey(query, id).classes : []),
      type: (id) => (has(id) ? typing(id) : undefined),
    };
  }

  typing(query: Query): Typing {
    return typingOf(query, (id) => this.#survey(query, id).types[0]);
  }

  /** All the types that a column can be read as; none if unknown. */
  types(query: Query, id: ColumnId): readonly ValueType[] {
    if (placeOf(query, id).column.kind === 'thing') return this.#survey(query, id).types;
    const type = this.typing(query)(id);
    return type ? [type] : [];
  }

  /** For planning `query`, which is all or part of the query that was learnt. */
  context(query: Query, learnt: Query = query, name: Context['name'] = (id) => `c${id}`): Context {
    const surveys = new Map(columnsOf(query).map(({ id }) => [id, this.#survey(learnt, id)]));
    return {
      ...this.setting,
      query,
      name,
      typing: typingOf(query, (id) => surveys.get(id)?.types[0]),
      facts: (id) => {
        const { clause } = placeOf(query, id);
        const facts = clause?.kind === 'link' ? surveys.get(id)?.facts : undefined;
        // A survey looks from the subject, and a triple from the thing that has the property.
        return facts && clause?.kind === 'link' && clause.inverse
          ? { single: facts.unique, unique: facts.single }
          : (facts ?? {});
      },
    };
  }

  #survey(query: Query, id: ColumnId): Survey {
    const { column } = placeOf(query, id);
    if (column.kind !== 'thing') return UNSURVEYED;
    const { wideKey, narrowKey } = extentOf(query, id);
    const wide = this.#surveys.get(wideKey) ?? UNSURVEYED;
    const types = statedTypes(column) ?? this.#surveys.get(narrowKey)?.types ?? wide.types;
    return { ...wide, types };
  }

  /**
   * A thing is surveyed by its property and its subject's class, which holds from step to step.
   * Only where that shows values of several types is it surveyed within the whole pattern.
   */
  async #learnThing(query: Query, id: ColumnId, signal?: AbortSignal): Promise<void> {
    const { path, column, clause } = placeOf(query, id);
    const { local, wideKey, narrowKey } = extentOf(query, id);
    const wide = local && (await this.#run(wideKey, (limit) => this.#plan(local, 'subject', 'value', limit), signal));
    if (statedTypes(column) || (wide ? wide.types.length < 2 : clause?.kind !== 'relation')) return;
    const context = this.context(suggestionQuery({ query: { ...query, stages: [] }, focus: path }, id), query);
    const name = context.name(id);
    await this.#run(narrowKey, (limit) => this.#plan(wideTable(context)([id]), name, name, limit), signal);
  }

  #plan(where: readonly Part[], subject: string, value: string, limit: number): Select {
    return surveyPlan(where, subject, value, limit, this.vocabulary.classVia);
  }

  async #run(key: string, plan: (limit: number) => Select, signal?: AbortSignal): Promise<Survey> {
    const known = this.#surveys.get(key);
    if (known) return known;
    const limit = this.client.source.traits.embedded ? 100_000 : this.client.isSlow ? 1000 : 20_000;
    const rows = await this.client.ifQuick(plan(limit), signal);
    const survey = rows ? readSurvey(rows, limit) : UNSURVEYED;
    if (survey.types.length || !key.startsWith('narrow')) this.#surveys.set(key, survey);
    return survey;
  }
}

function thingsOf(query: Query): Column[] {
  return columnsOf(query).filter((column) => column.kind === 'thing');
}

/** The types that a thing's own clauses leave no doubt of. */
function statedTypes({ clauses }: Column): readonly ValueType[] | undefined {
  if (clauses.some((clause) => clause.kind === 'class' || (clause.kind === 'link' && !clause.inverse)))
    return ['thing'];
  const values = clauses.flatMap((clause) => (clause.kind === 'is' ? clause.values : []));
  return values.length && values.every((value) => value.kind === 'iri') ? values.slice(0, 1).map(valueType) : undefined;
}

/** Every IRI in plain data, such as a query or a step. */
export function irisIn(data: unknown): Iri[] {
  if (typeof data !== 'object' || data === null) return [];
  return 'kind' in data && data.kind === 'iri' ? [data as Iri] : Object.values(data).flatMap(irisIn);
}
