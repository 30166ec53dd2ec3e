import { columnsOf, groupsOf, ownersOf, placeOf } from '../query/columns.ts';
import { isFixed, nestingOrder } from '../query/shown.ts';
import type { Column, ColumnId, Expression, Order, Path, Summary } from '../query/tree.ts';
import type { ValueType } from '../rdf/datatypes.ts';
import { expressionText } from './expressions.ts';
import { holdsYears, type Scene, titleFor } from './scene.ts';
import type { Speaker } from './terms.ts';
import { joined, piece, say, type Text } from './text.ts';
import type { Determiner, Noun } from './words.ts';

/** "the second city" */
export function reference(scene: Scene, id: ColumnId, determiner: Determiner = 'the'): Text {
  return scene.words.nouns.phrase(determiner, titleFor(scene, id).reference, 'name');
}

export function expressionIn(scene: Scene, expression: Expression, path: Path): Text {
  const refer = (id: ColumnId): Text => reference(scene, id);
  return expressionText({ ...scene, refer, holdsYears: (id) => holdsYears(scene, id) }, expression, path);
}

export function orderOfType({ words }: Speaker, type: ValueType | undefined, order: Order): string {
  const { orders } = words.query;
  return (type === 'date' ? orders.date : type === 'text' || type === 'thing' ? orders.text : orders.number)[order];
}

export function orderText(scene: Scene, id: ColumnId, order: Order): string {
  return orderOfType(scene, holdsYears(scene, id) ? 'date' : scene.typing(id), order);
}

/** What stands in brackets after a column's noun, which was `said`: the name by which to find it, "hidden". */
export function asidesOf(scene: Scene, column: Column, said: Noun | undefined): Text[] {
  const title = titleFor(scene, column.id);
  const isSaid = (text: string): boolean => text.toLowerCase() === said?.text.toLowerCase();
  const isUnclear = scene.referenced.has(column.id) && !title.evident && !isSaid(title.reference.text);
  const name =
    column.name === undefined || isSaid(column.name) || isSaid(`${title.base.text} ${column.name}`)
      ? undefined
      : column.name;
  const isNamed = name?.toLowerCase() === title.reference.text.toLowerCase();
  const isShownAnyway = column.visibility === 'shown' && scene.query.stages.every((stage) => stage.kind !== 'summary');
  return [
    isUnclear && !isNamed && reference(scene, column.id),
    name !== undefined && piece('name', name),
    !column.sort && !isLastGroup(scene, column.id) && firstOf(scene, column),
    column.visibility &&
      !isShownAnyway &&
      !isFixed(column) &&
      piece('word', scene.words.query.visibilities[column.visibility]),
  ].filter((text) => !!text);
}

/** A limit on a group applies after the summary, and is said there. */
export function groupNotes(scene: Scene, summary: Summary, id: ColumnId): Text[] {
  const { column } = placeOf(scene.query, id);
  const limit = summary === lastSummary(scene) && firstOf(scene, column);
  return limit ? [limit] : [];
}

function lastSummary({ query }: Scene): Summary | undefined {
  return query.stages.findLast((stage) => stage.kind === 'summary');
}

function isLastGroup(scene: Scene, id: ColumnId): boolean {
  return groupsOf(lastSummary(scene)).includes(id);
}

function firstOf(scene: Scene, { id, first }: Column): Text | undefined {
  if (first === undefined) return undefined;
  const { query, words } = scene;
  const text = piece('word', words.query.first(first, titleFor(scene, id).reference));
  const { subject } = placeOf(query, id);
  const order = nestingOrder(query);
  const isUnderSubject =
    subject !== undefined && !lastSummary(scene) && order.slice(0, order.indexOf(id)).includes(subject);
  return isUnderSubject && order.includes(id) && !isFixed(placeOf(query, subject).column)
    ? say`${text} ${words.query.forEach} ${reference(scene, subject, 'each')}`
    : text;
}

/** How a column is sorted, and then cut. */
export function arrangementOf(scene: Scene, column: Column): Text[] {
  if (!column.sort) return [];
  const rivals = columnsOf(scene.query).filter(({ id }) => homeOf(scene, id) === homeOf(scene, column.id));
  const sorted = rivals.flatMap(({ id, sort }) => (sort ? [{ id, rank: sort.rank }] : []));
  const position = sorted.toSorted((a, b) => a.rank - b.rank).findIndex(({ id }) => id === column.id) + 1;
  const order = orderText(scene, column.id, column.sort.order);
  const text = piece('word', position > 1 ? scene.words.query.tieBreak(order, position) : order);
  return [text, !isLastGroup(scene, column.id) && firstOf(scene, column)].filter((note) => !!note);
}

/** What a column's values are about. Sorts of different things order different tables, and break no ties. */
function homeOf(scene: Scene, id: ColumnId): ColumnId | undefined {
  const { column } = placeOf(scene.query, id);
  const isOwnTable =
    column.kind === 'thing' && (column.first !== undefined || (scene.typing(id) ?? 'thing') === 'thing');
  return isOwnTable ? id : ownersOf(scene.query, id).at(-1);
}

export function bracketed(notes: readonly Text[]): Text {
  return notes.length ? say` (${joined(notes, ', ')})` : [];
}

/** Remarks that end a line. Where clauses follow, brackets keep them from cutting in. */
export function trailing(notes: readonly Text[], continued: boolean): Text {
  return continued ? bracketed(notes) : notes.flatMap((note) => say`, ${note}`);
}
