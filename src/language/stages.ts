import { groupsOf, isFilter, ownersOf, type Place, placeOf, placesOf } from '../query/columns.ts';
import { isFixed } from '../query/shown.ts';
import type { ColumnId, Formula, Path, Result, Slice, Stage, Summary } from '../query/tree.ts';
import { clauseBlocks } from './clauses.ts';
import { located } from './conditions.ts';
import { HOLE, isSymbolic } from './expressions.ts';
import {
  arrangementOf,
  asidesOf,
  bracketed,
  expressionIn,
  groupNotes,
  orderText,
  reference,
  trailing,
} from './notes.ts';
import { type Scene, titleFor } from './scene.ts';
import { at, type Block, joined, line, listed, piece, plainText, say, type Text } from './text.ts';

export function stageBlocks(scene: Scene, stage: Stage, path: Path, previous: Stage | undefined): Block[] {
  switch (stage.kind) {
    case 'formula':
      return [formulaBlock(scene, stage, path, previous?.kind === 'formula' && isFilter(previous))];
    case 'summary':
      return summaryBlocks(scene, stage, path);
    case 'slice':
      return [line(at(path, sliceText(scene, stage)))];
  }
}

function formulaBlock(scene: Scene, formula: Formula, path: Path, afterFilter: boolean): Block {
  const { and, query } = scene.words;
  // The whole expression is the formula, so its own words take the focus with it.
  const whole = [...path, 0];
  const expression = expressionIn(scene, formula.expression, whole).map((part) =>
    part.path?.length === whole.length ? { ...part, path, covers: whole } : part,
  );
  const conditions = conditionBlocks(scene, formula, path, 1);
  if (isFilter(formula))
    return line(at(path, say`${afterFilter ? `${and} ` : ''}${query.where} ${expression}`), conditions);

  const { reference: noun } = titleFor(scene, formula.id);
  // "The year of the date" needs no "the year =" before it.
  const isEvident =
    !isSymbolic(formula.expression) && plainText(expression).startsWith(`${plainText(reference(scene, formula.id))} `);
  const isDefined = (formula.name !== undefined || scene.referenced.has(formula.id)) && !isEvident;
  const definition = isDefined ? say`${reference(scene, formula.id)} = ` : [];
  const notes = say`${bracketed(asidesOf(scene, formula, noun))}${trailing(arrangementOf(scene, formula), false)}`;
  return line(at(path, say`${and} ${definition}${expression}${notes}`), conditions);
}

function conditionBlocks(scene: Scene, column: Formula | Result, path: Path, offset: number): Block[] {
  const { query, nouns } = scene.words;
  const parts = located(column.clauses, path, offset);
  return clauseBlocks(scene, { id: column.id, noun: nouns.generic.value }, parts).map((block, index) =>
    index ? block : line(at(parts[0]?.path ?? path, say`${query.computed} ${block.head}`), block.body),
  );
}

function summaryBlocks(scene: Scene, summary: Summary, path: Path): Block[] {
  const { and, query } = scene.words;
  const groups = summary.groups.map(({ column }, index) =>
    at([...path, index], say`${reference(scene, column, 'each')}${bracketed(groupNotes(scene, summary, column))}`),
  );
  const results = summary.results.map((result, index) => {
    const resultPath = [...path, groups.length + index];
    const conjunction = index > 0 || groups.length === 0 ? at(index ? resultPath : path, say`${and} `) : [];
    return line(
      say`${conjunction}${at(resultPath, resultText(scene, result))}`,
      conditionBlocks(scene, result, resultPath, 0),
    );
  });
  if (groups.length === 0) return results.length ? results : [line(at(path, say`${and} ${HOLE}`))];
  return [line(at(path, say`${and} ${query.forEach} ${listed(groups, and)}${results.length ? ',' : ''}`), results)];
}

function resultText(scene: Scene, result: Result): Text {
  const { nouns, query, quote } = scene.words;
  const { base, numbered, name } = titleFor(scene, result.id);
  const isConverting = result.aggregate === 'sum' || result.aggregate === 'average';
  const asides = [...asidesOf(scene, result, base), ...(result.raw && isConverting ? [say`${query.raw}`] : [])];
  const isSecond = numbered && scene.shown.has(result.id) && !scene.referenced.has(result.id);
  const remarks = [
    result.separator !== undefined && query.separatedBy(piece('value', quote(result.separator))),
    countingText(scene, result, isConverting),
    ...arrangementOf(scene, result),
  ].filter((text) => !!text);
  const second = isSecond ? [nouns.phrase('the', name, 'name')] : [];
  // With no "for each" before it, only its name tells an overall figure from the same one for a group.
  const isOverall =
    !numbered && result.name === undefined && groupsOf(placeOf(scene.query, result.id).summary).length === 0;
  return say`${nouns.phrase('the', isOverall ? name : base, 'function')}${bracketed([...second, ...asides])}${trailing(remarks, false)}`;
}

/** Says how often a value counts, where the user chose it or where a reader might fear that it counts twice. */
function countingText(scene: Scene, result: Result, adds: boolean): Text | undefined {
  const { query, and } = scene.words;
  const each = (ids: readonly ColumnId[]): Text =>
    listed(
      ids.map((id) => reference(scene, id, 'each')),
      and,
    );
  if (result.each?.length) return query.counting(each([result.of]), each(result.each));
  const owners = ownersOf(scene.query, result.of);
  return adds && owners.length > 0 && isMultiplied(scene, result, owners) ? query.counting(each(owners)) : undefined;
}

/** Whether the pattern brings in things that neither own the value nor group it, and so may repeat its rows. */
function isMultiplied(scene: Scene, result: Result, owners: readonly ColumnId[]): boolean {
  const { query } = scene;
  const patterns = owners.map((id) => placeOf(query, id).path[0]);
  const kept = [result.of, ...owners, ...groupsOf(placeOf(query, result.id).summary)];
  const isBranch = ({ column, negated, path }: Place): boolean =>
    column.kind === 'thing' && !negated && patterns.includes(path[0]) && !kept.includes(column.id) && !isFixed(column);
  const isAboutThings = placeOf(query, result.of).column.kind !== 'result';
  return (
    isAboutThings &&
    [...placesOf(query).values()].some((place) => isBranch(place) && scene.typing(place.column.id) === 'thing')
  );
}

function sliceText(scene: Scene, { columns, by, limit, offset }: Slice): Text {
  const { query, and } = scene.words;
  const isWhole =
    columns.length > 1 && columns.length === scene.shown.size && columns.every((id) => scene.shown.has(id));
  const rows = isWhole ? [] : columns.map((id) => titleFor(scene, id).reference);
  const keys = by.map(
    ({ column, order }) => say`${reference(scene, column, 'bare')} (${orderText(scene, column, order)})`,
  );
  const sorted = keys.length ? say`, ${query.sortedBy(joined(keys, `, ${scene.words.clauses.paths.sequence} `))}` : [];
  return say`${and} ${query.slice(limit, offset, rows)}${sorted}`;
}
