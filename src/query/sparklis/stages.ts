import type { AggregateName } from '../aggregates.ts';
import { groupsOf, isFilter, ownersOf, placeOf, placesOf, referencesIn } from '../columns.ts';
import { NoSentenceError } from '../imported.ts';
import { isFixed, nestingOrder, standingColumns } from '../shown.ts';
import type { ColumnId, Expression, Formula, Query, Result, Stage, Summary, Thing } from '../tree.ts';
import { lineage } from '../zipper.ts';
import { apply, converted, expressionOf, termOf } from './expressions.ts';
import { type Ledger, unknown } from './ledger.ts';
import { patternsOf, saying } from './patterns.ts';
import { type Form, formAt, formsIn, optionAt, textAt } from './syntax.ts';

const AGGREGATES: ReadonlyMap<string, AggregateName> = new Map([
  ['NumberOf', 'count'],
  ['ListOf', 'list'],
  ['Sample', 'sample'],
  ['Total', 'sum'],
  ['Average', 'average'],
  ['Maximum', 'max'],
  ['Minimum', 'min'],
]);

const TWICE =
  'Sparklis counts a value again for each match of the other clauses, and this sentence counts it once. ' +
  'Where a thing has several such matches, Sparklis’s total or average differs.';

/** A summary, as its link wrote it. */
interface Read {
  readonly parts: readonly Form[];
  readonly summary: Summary;
  /** No later summary is made of its figures, so Sparklis still shows them. */
  isShown: boolean;
}

/** Reads the sentences of a link in turn. */
export class Sequence {
  readonly #ledger: Ledger;
  readonly #patterns: Thing[] = [];
  readonly #stages: Stage[] = [];
  readonly #summaries: Read[] = [];
  /** The sentences before the first summary. */
  readonly #detail: Form[] = [];

  constructor(ledger: Ledger) {
    this.#ledger = ledger;
  }

  get query(): Query {
    return { kind: 'query', patterns: this.#patterns, stages: this.#stages };
  }

  /** The columns that Sparklis shows. */
  get columns(): ColumnId[] {
    const summaries = this.#summaries.filter(({ isShown }) => isShown).map(({ summary }) => summary);
    const figures = summaries.flatMap((summary) => [...groupsOf(summary), ...summary.results.map(({ id }) => id)]);
    const columns = [...standingColumns(this.query), ...figures].filter((id) => !this.#ledger.hidden.has(id));
    return nestingOrder(this.query, columns);
  }

  add(form: Form): void {
    if (form.name === 'Seq') for (const sentence of formsIn(form)) this.add(sentence);
    else if (form.name === 'SAggreg') this.#summarize(formsIn(form).flatMap(formsIn));
    else if (form.name === 'SAggregList') this.#summarize(formsIn(form));
    else {
      if (!this.#summaries.length) this.#detail.push(form);
      this.#state(form);
    }
  }

  #state(form: Form): void {
    const ledger = this.#ledger;
    if (form.name === 'Return') {
      this.#patterns.push(...patternsOf(ledger, formAt(form, 0)));
      const inline = ledger.inline.splice(0);
      const groups = this.columns.filter((id) => !inline.some(({ of }) => of === id));
      const results = inline.map(({ aggregate, of }) => this.#result(aggregate, of));
      if (results.length) this.#close([], groups, results);
    } else if (form.name === 'SFilter') {
      const test = formAt(form, 1);
      const options = (test.name === 'Choice' ? formsIn(test) : [test]).map((option) => expressionOf(ledger, option));
      const [first = { kind: 'hole' }, ...others] = options;
      const formula = this.#formula(others.reduce((a, b) => apply('or', a, b), first));
      if (!isFilter(formula) && first.kind !== 'hole') throw new NoSentenceError('a Sparklis filter that is no test');
    } else if (form.name === 'SExpr' || form.name === 'SExprNamed') {
      const name = form.name === 'SExprNamed' ? textAt(form, 0) : '';
      const { id } = this.#formula(expressionOf(ledger, formAt(form, -2)), name, true);
      ledger.declare(id, formAt(form, -4), formAt(form, -3));
      ledger.clauses[id]?.push(...saying(ledger, optionAt(form, -1), id));
    } else throw unknown(form);
  }

  #formula(expression: Expression, name = '', isColumn = false): Formula {
    const plain: Formula = { kind: 'formula', ...this.#ledger.column(), expression, ...(name ? { name } : {}) };
    const formula = isColumn && isFilter(plain) ? { ...plain, name: `test ${this.#stages.length + 1}` } : plain;
    this.#stages.push(formula);
    return formula;
  }

  #summarize(parts: readonly Form[]): void {
    const ledger = this.#ledger;
    const named = (name: string): Form[] => parts.filter((part) => part.name === name);
    const inputs = parts.flatMap((part) => (part.args.length ? [formAt(part, -1).name] : []));
    const feeds = ({ parts: earlier }: Read): boolean =>
      earlier.some((part) => part.args.length > 2 && inputs.includes(formAt(part, 0).name));
    const sources = this.#summaries.filter(feeds);
    for (const source of sources) source.isShown = false;

    // Sparklis narrows the rows of one summary alone, so that summary needs patterns of its own.
    const peers = sources.length ? [] : this.#summaries;
    const isApart = peers.length > 0 && [parts, ...peers.map((peer) => peer.parts)].some(narrows);
    const twins = named('Foreach').map((part) => ledger.columnOf(formAt(part, -1)));
    if (isApart) for (const sentence of this.#detail) this.#state(sentence);

    for (const part of named('Forterm')) this.#narrow(part, () => [{ kind: 'is', values: [termOf(formAt(part, 0))] }]);
    const listed = named('Foreach').map((part) => {
      const id = ledger.columnOf(formAt(part, -1));
      ledger.declare(id, formAt(part, 0), formAt(part, 1));
      if (optionAt(part, 2)) this.#narrow(part, () => saying(ledger, optionAt(part, 2), id));
      return id;
    });
    const ofs = named('TheAggreg').map((part) => ledger.columnOf(formAt(part, -1)));
    const groups = named('ForeachResult').length ? this.columns.filter((id) => !ofs.includes(id)) : listed;
    const results = named('TheAggreg').map((part) => this.#result(part, ledger.columnOf(formAt(part, -1))));
    if (!results.length) throw new NoSentenceError('a Sparklis summary that has no figure yet');
    const last = peers.at(-1);
    const isAlike = last && last.summary === this.#stages.at(-1) && `${groupsOf(last.summary)}` === `${groups}`;
    if (last && isAlike) {
      this.#stages.pop();
      this.#summaries.pop();
      this.#close([...last.parts, ...parts], groups, [...last.summary.results, ...results]);
    } else this.#close(parts, groups, results);
    for (const [index, id] of isApart ? listed.entries() : []) {
      const twin = twins[index] ?? id;
      if (!peers.some(({ summary }) => summary !== this.#stages.at(-1) && groupsOf(summary).includes(twin))) continue;
      this.#formula(apply('sameterm', { kind: 'use', column: twin }, { kind: 'use', column: id }));
      ledger.hidden.add(id);
    }
  }

  #narrow(part: Form, clauses: () => Thing['clauses']): void {
    const id = this.#ledger.columnOf(formAt(part, -1));
    if (lineage(placeOf(this.query, id).zipper).some(({ node }) => ['optional', 'or'].includes(node.kind))) {
      throw new NoSentenceError('a condition on a Sparklis group that may be missing');
    }
    this.#ledger.clauses[id]?.push(...clauses());
  }

  /** `TheAggreg` and `AnAggreg` both start with a number, a modifier, an operator and a relative clause. */
  #result(form: Form, column: ColumnId): Result {
    const operator = formAt(form, 2);
    const aggregate = AGGREGATES.get(operator.name.replace(/Conv$/, ''));
    if (!aggregate) throw unknown(operator);
    const conversion = operator.args.length ? optionAt(operator, 0) : undefined;
    // A total and an average read text as numbers anyway.
    const isImplied = (aggregate === 'sum' || aggregate === 'average') && !conversion?.name.startsWith('Integer');
    const of = conversion && !isImplied ? this.#formula(converted(conversion, { kind: 'use', column })).id : column;
    const { id, clauses } = this.#ledger.column();
    this.#ledger.declare(id, formAt(form, 0), formAt(form, 1));
    clauses.push(...saying(this.#ledger, optionAt(form, 3), id));
    return { kind: 'result', id, clauses, aggregate, of };
  }

  #close(parts: readonly Form[], groups: readonly ColumnId[], results: readonly Result[]): void {
    const summary: Summary = { kind: 'summary', groups: groups.map((column) => ({ kind: 'group', column })), results };
    this.#stages.push(summary);
    this.#summaries.push({ parts, summary, isShown: true });
    if (results.some((result) => mayRepeat(this.query, result, groups))) this.#ledger.notes.add(TWICE);
  }
}

function narrows(parts: readonly Form[]): boolean {
  const isCondition = (part: Form): boolean => part.args.length > 2 && optionAt(part, -2) !== undefined;
  return parts.some((part) => part.name === 'Forterm' || isCondition(part));
}

/** Whether the patterns bring in a thing that can repeat the rows that a total or an average is made of. */
function mayRepeat(query: Query, { aggregate, of }: Result, groups: readonly ColumnId[]): boolean {
  const { column } = placeOf(query, of);
  if ((aggregate !== 'sum' && aggregate !== 'average') || column.kind === 'result') return false;
  const own = [of, ...(column.kind === 'formula' ? referencesIn(column) : []), ...ownersOf(query, of), ...groups];
  return [...placesOf(query).values()].some(
    (other) => other.stage < 0 && !other.negated && !own.includes(other.column.id) && !isFixed(other.column),
  );
}
