import { aggregate, bind, call, filter, grouped, select, triple, union, variable } from '../../plan/build.ts';
import type { Facts, Form } from '../../plan/context.ts';
import { datatypeForm } from '../../plan/expressions.ts';
import type { Operand, Part, Select } from '../../plan/plan.ts';
import { datatypeType, NUMBER_PATTERN, type ValueType } from '../../rdf/datatypes.ts';
import { RDF } from '../../rdf/namespaces.ts';
import { type Iri, iri, isValue, type Solution } from '../../rdf/term.ts';
import { countIn } from './client.ts';

/** What a column's values are like. */
export interface Survey {
  /** The types that they can be read as, the most common first. Text that spells a number counts as both. */
  readonly types: readonly ValueType[];
  /** The few classes that cover them, the most common first. */
  readonly classes: readonly Iri[];
  /** Known only where every value was seen. `single` and `unique` are from the subject's side. */
  readonly facts: Facts;
}

export const UNSURVEYED: Survey = { types: [], classes: [], facts: {} };

const DATE_PATTERN = '^-?[0-9]{4}-[0-9]{2}-[0-9]{2}';
const MOST_CLASSES = 3;
const VAGUE = /[/#](Thing|Resource|NamedIndividual)$/;

/** Counts the pairs, subjects and values that `where` matches, and the values by class or by datatype. */
export function surveyPlan(
  where: readonly Part[],
  subject: string,
  value: string,
  limit: number,
  classVia: Iri = iri(RDF.type),
): Select {
  const term = variable(value);
  const pairs = select([...new Set([subject, value])], [...where, filter(call('bound', term))], {
    distinct: true,
    limit,
  });
  const text = call('str', term);
  const spelling = call(
    'if',
    call('regex', text, NUMBER_PATTERN),
    'n',
    call('if', call('regex', text, DATE_PATTERN), 'd', 't'),
  );
  const datatype = call('coalesce', call('str', call('datatype', term)), RDF.langString);
  const stored: Operand = call('concat', call('if', call('isnumeric', term), 'N', spelling), datatype);
  const count = aggregate('count', term, true);
  const totals = { pairs: aggregate('count'), subjects: aggregate('count', variable(subject), true), count };
  const kinds = [pairs, bind('kind', call('if', call('isliteral', term), stored, 'thing'))];
  const classes = [select([value], [pairs], { distinct: true }), triple(term, classVia, variable('class'))];
  const parts = union([
    [grouped([], totals, [pairs])],
    [grouped(['kind'], { count }, kinds)],
    [grouped(['class'], { count }, classes)],
  ]);
  return select(['pairs', 'subjects', 'kind', 'class', 'count'], parts);
}

export function readSurvey(rows: readonly Solution[], limit: number): Survey {
  const totals = rows.find((row) => row.pairs);
  const [pairs, values] = [countIn(totals, 'pairs'), countIn(totals, 'count')];
  const kinds = rows.flatMap((row) => (row.kind ? [{ kind: row.kind.value, count: countIn(row, 'count') }] : []));
  const weights = new Map<ValueType, number>();
  for (const { kind, count } of kinds) {
    // A second reading weighs a little less, so that text which all spells numbers is first of all numbers.
    for (const [index, type] of readingsOf(kind).entries())
      weights.set(type, (weights.get(type) ?? 0) + count / (1 + 9 * index));
  }
  const facts = {
    form: formOf(kinds.map(({ kind }) => kind)),
    single: pairs === countIn(totals, 'subjects'),
    unique: pairs === values,
  };
  return {
    types: [...weights].sort(([a, x], [b, y]) => y - x || a.localeCompare(b)).map(([type]) => type),
    classes: covering(rows, values),
    facts: pairs < limit ? facts : {},
  };
}

function readingsOf(kind: string): ValueType[] {
  if (kind === 'thing') return ['thing'];
  const stored = datatypeType(kind.slice(1));
  if (stored === 'number') return kind.startsWith('N') ? ['number'] : ['text'];
  if (stored !== 'text') return [stored];
  return kind.startsWith('n') ? ['number', 'text'] : kind.startsWith('d') ? ['date', 'text'] : ['text'];
}

function formOf(kinds: readonly string[]): Form | undefined {
  const forms = new Set(
    kinds.map((kind) => {
      const form = kind === 'thing' ? undefined : datatypeForm(kind.slice(1));
      if (form === 'integer' || form === 'number') return kind.startsWith('N') ? form : undefined;
      return (form === 'date' || form === 'dateTime') && !kind.startsWith('d') ? undefined : form;
    }),
  );
  if (forms.size === 2 && forms.has('integer') && forms.has('number')) return 'number';
  return forms.size === 1 ? [...forms][0] : undefined;
}

function covering(rows: readonly Solution[], values: number): Iri[] {
  const classes = rows
    .flatMap((row) =>
      isValue(row.class) && row.class.kind === 'iri' ? [{ iri: row.class, count: countIn(row, 'count') }] : [],
    )
    .filter(({ iri: { value } }) => !VAGUE.test(value))
    .sort((a, b) => b.count - a.count || (a.iri.value < b.iri.value ? -1 : 1));
  const chosen: Iri[] = [];
  let covered = 0;
  for (const { iri: name, count } of classes.slice(0, MOST_CLASSES)) {
    chosen.push(name);
    covered += count;
    if (covered >= values) return chosen;
  }
  return [];
}
