import { AGGREGATES } from '../query/aggregates.ts';
import { type Place, placeOf } from '../query/columns.ts';
import type { ColumnId, Query } from '../query/tree.ts';
import type { Typing } from '../query/types.ts';
import { givesYears } from './expressions.ts';
import { classNouns, classOf, type Speaker, type Way, wayOf } from './terms.ts';
import type { Noun } from './words.ts';

/** What a column is called. */
export interface Title {
  /** Its header. */
  readonly name: Noun;
  /** How the sentence refers to it. A user's name serves only where the column's own noun is missing or shared. */
  readonly reference: Noun;
  /** Its noun before it was told apart from others. */
  readonly base: Noun;
  /** It is the second, third… of that noun. */
  readonly numbered?: boolean;
  /** A reader can tell which column the reference means, though its very words may not be in the sentence. */
  readonly evident?: boolean;
  /** It has no noun of its own, and is brought in as "something". */
  readonly vague?: boolean;
}

/** All that the sentence of one query draws on. */
export interface Scene extends Speaker {
  readonly query: Query;
  readonly typing: Typing;
  readonly shown: ReadonlySet<ColumnId>;
  readonly referenced: ReadonlySet<ColumnId>;
  readonly titles: ReadonlyMap<ColumnId, Title>;
}

/** Equal for two nouns that differ only in letter case. */
export function keyOf(noun: Noun): string {
  return noun.text.toLowerCase();
}

export function titleFor({ titles }: Scene, id: ColumnId): Title {
  const title = titles.get(id);
  if (!title) throw new Error(`The query has no column ${id}.`);
  return title;
}

/** Whether a column's numbers are years, as its expression or its property's label tells. */
export function holdsYears(scene: Scene, id: ColumnId): boolean {
  const { column } = placeOf(scene.query, id);
  if (column.kind === 'formula') return givesYears(column.expression, (used) => holdsYears(scene, used));
  if (column.kind === 'result') return AGGREGATES[column.aggregate].gives === undefined && holdsYears(scene, column.of);
  // Labels are often in English, whatever the language.
  const year = `(year|${scene.words.functions.year[0]})`;
  return new RegExp(`^${year} (of|d)|(?<!p[ae]r )(?<!\\S)${year}$`).test(keyOf(titleFor(scene, id).base));
}

/** How the link that brought in a thing reads. */
export function wayTo(scene: Scene, { column, clause, subject }: Place): Way | undefined {
  if (clause?.kind !== 'link') return undefined;
  const kinds = [column.id, subject].flatMap((id) =>
    id === undefined ? [] : (classOf(placeOf(scene.query, id).column)?.classes ?? scene.lexicon.classes(id)),
  );
  const hint = {
    type: scene.typing(clause.inverse ? (subject ?? column.id) : column.id),
    noun: classNouns(scene, kinds)[0],
  };
  return wayOf(scene, clause.property, Boolean(clause.inverse), hint);
}
