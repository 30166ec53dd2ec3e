import { columnsOf } from '../query/columns.ts';
import type { Column, ColumnId, Order } from '../query/tree.ts';
import { type Scene, titleFor } from './naming.ts';
import { joined, piece, say, type Text } from './text.ts';
import type { Determiner, Noun } from './words.ts';

/** "the second city" */
export function reference(scene: Scene, id: ColumnId, determiner: Determiner = 'the'): Text {
  return scene.words.nouns.phrase(determiner, titleFor(scene, id).reference, 'name');
}

export function orderText({ words, typing }: Scene, id: ColumnId, order: Order): string {
  const type = typing(id) ?? 'number';
  return words.query.orders[type === 'thing' ? 'text' : type === 'boolean' ? 'number' : type][order];
}

/** What stands in brackets after a column's noun, which was `said`: the name by which to find it, and "hidden". */
export function asidesOf(scene: Scene, column: Column, said: Noun | undefined): Text[] {
  const title = titleFor(scene, column.id);
  const isSaid = (text: string): boolean => text.toLowerCase() === said?.text.toLowerCase();
  const isUnclear = scene.referenced.has(column.id) && !title.evident && !isSaid(title.reference.text);
  const name = column.name === undefined || isSaid(column.name) ? undefined : column.name;
  const isNamed = name?.toLowerCase() === title.reference.text.toLowerCase();
  const isShownAnyway = column.visibility === 'shown' && scene.query.stages.every((stage) => stage.kind !== 'summary');
  return [
    isUnclear && !isNamed && reference(scene, column.id),
    name !== undefined && piece('name', name),
    column.visibility && !isShownAnyway && piece('word', scene.words.query.visibilities[column.visibility]),
  ].filter((text) => !!text);
}

/** How a column is sorted and cut. */
export function arrangementOf(scene: Scene, column: Column): Text[] {
  const { query } = scene.words;
  const { sort, first } = column;
  const sorted = columnsOf(scene.query).flatMap(({ id, sort }) => (sort ? [{ id, rank: sort.rank }] : []));
  const position = sorted.toSorted((a, b) => a.rank - b.rank).findIndex(({ id }) => id === column.id) + 1;
  const order = sort && orderText(scene, column.id, sort.order);
  return [
    order && (position > 1 ? query.tieBreak(order, position) : order),
    first !== undefined && query.first(first, titleFor(scene, column.id).reference),
  ].flatMap((text) => (text ? [piece('word', text)] : []));
}

export function bracketed(notes: readonly Text[]): Text {
  return notes.length ? say` (${joined(notes, ', ')})` : [];
}

/** Remarks that end a line. Where clauses follow, brackets keep them from cutting in. */
export function trailing(notes: readonly Text[], continued: boolean): Text {
  return continued ? bracketed(notes) : notes.flatMap((note) => say`, ${note}`);
}
