import type { Answer, AnswerColumn } from '../../explore/answer.ts';
import { withDistinctColumns } from '../../nest/schema.ts';
import type { Row, Schema } from '../../nest/table.ts';
import { ownersOf, placeOf } from '../../query/columns.ts';
import { evaluatedQuery } from '../../query/evaluated.ts';
import type { Query } from '../../query/tree.ts';
import { valueType } from '../../rdf/datatypes.ts';
import { localName, spelledOut, type Term } from '../../rdf/term.ts';
import { hasKeyword } from '../../source/syntax.ts';
import type { Answered } from '../state/answered.ts';

/** A column of an answer, with what a picture needs to know of it. */
export interface Field extends AnswerColumn {
  /** What stands for it in a link, in any language. */
  readonly key: string;
  readonly scale: 'number' | 'time' | 'category';
  /** Its property in words, else its name. */
  readonly topic: string;
  /** A summary computes it. */
  readonly isResult: boolean;
  /** Some of its values, from the rows at hand. */
  readonly sample: readonly Term[];
  /** The columns that it is nested under, from the outside in. */
  readonly above: readonly Field[];
  /** A value counts once for each combination of these, however often the answer repeats it. */
  readonly owners: readonly Field[];
}

export type Pictured = Pick<Answered, 'answer' | 'question'>;

const SAMPLE = 300;

export function fieldsOf({ answer, question }: Pictured): Field[] {
  const query = 'draft' in question ? evaluatedQuery(question.draft) : undefined;
  const isGrouped = 'sparql' in question && hasKeyword(question.sparql, 'GROUP');
  const fields: (Field & { owners: Field[] })[] = [];

  function visit(schema: Schema, rows: readonly Row[], outer: readonly Field[]): void {
    const above = [...outer];
    for (const [index, name] of schema.columns.entries()) {
      const sample = rows.flatMap(({ cells }) => cells[index] ?? []);
      const field = { ...described(columnOf(answer, name), sample, query), above: [...above], owners: [] };
      fields.push(field);
      above.push(field);
    }
    for (const [index, child] of schema.children.entries()) {
      const inner = rows.flatMap(({ tables }) => tables[index]?.rows.slice(0, SAMPLE) ?? []);
      visit(child, inner.slice(0, SAMPLE), above);
    }
  }
  visit(withDistinctColumns(answer.schema), answer.table.rows.slice(0, SAMPLE), []);

  for (const field of fields) {
    const owners = query ? builtOwners(field, fields, query) : typedOwners(field, fields, isGrouped);
    field.owners.push(...(owners ?? field.above));
  }
  return fields;
}

function columnOf({ columns }: Answer, name: string): AnswerColumn {
  return columns.find((column) => column.name === name) ?? { name, plural: name };
}

function described(column: AnswerColumn, sample: readonly Term[], query?: Query): Omit<Field, 'above' | 'owners'> {
  const place = query && column.id !== undefined ? placeOf(query, column.id) : undefined;
  const property = place?.clause?.kind === 'link' && !place.clause.inverse ? place.clause.property : undefined;
  const mostly = (type: string): boolean =>
    2 * sample.filter((term) => valueType(term) === type).length > sample.length;
  const isTime = mostly('date') || (mostly('number') && column.years);
  return {
    ...column,
    sample,
    key: String(column.id ?? column.name),
    scale: isTime ? 'time' : mostly('number') ? 'number' : 'category',
    topic: spelledOut(property?.kind === 'iri' ? localName(property.value) : column.name).toLowerCase(),
    isResult: place?.column.kind === 'result',
  };
}

/** Nothing where an owner is hidden: the answer then holds only the distinct values under what it shows. */
function builtOwners({ id }: Field, fields: readonly Field[], query: Query): Field[] | undefined {
  if (id === undefined) return undefined;
  const owners = ownersOf(query, id).map((owner) => fields.find((field) => field.id === owner));
  return owners.every((owner) => owner !== undefined) ? owners.filter((owner) => owner.id !== id) : undefined;
}

/**
 * SPARQL names no owners, but its nesting puts a value right under the thing that has it, or under all its groups.
 * A figure that is selected before them has them under it instead.
 */
function typedOwners(field: Field, fields: readonly Field[], isGrouped: boolean): Field[] | undefined {
  const isKey = ({ scale }: Field): boolean => scale !== 'number';
  const below = fields.filter((other) => isKey(other) && other.above.includes(field));
  if (!isKey(field) && below.length && !field.above.some(isKey)) return isGrouped ? below : below.slice(0, 1);
  const thing = field.above.findLast(({ sample }) => sample.some((term) => term.kind !== 'literal'));
  return thing && !isGrouped ? [thing] : undefined;
}

export function haveSameOwners(one: Field, other: Field): boolean {
  return one.owners.length === other.owners.length && one.owners.every((owner) => other.owners.includes(owner));
}

/** The columns that tell a reader whose value this is. A blank node is known by the thing above it. */
export function labelsOf({ owners }: Field): Field[] {
  const isBlank = ({ sample }: Field): boolean => sample.every((term) => term.kind === 'blank');
  const known = (owner: Field): Field => (isBlank(owner) && owner.above.findLast((field) => !isBlank(field))) || owner;
  return [...new Set(owners.map(known))];
}
