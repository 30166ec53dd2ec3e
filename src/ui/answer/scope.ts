import { createContext, useContext } from 'solid-js';
import type { AnswerColumn } from '../../explore/answer.ts';
import type { Explorer } from '../../explore/explorer.ts';
import type { Term } from '../../rdf/term.ts';
import type { Block } from './layout.ts';
import type { Nesting } from './rows.ts';

/** What the headers and cells of one grid share. */
export interface GridScope {
  readonly explorer: Explorer;
  readonly nesting: Nesting;
  /** Whether the user has closed all the nested tables of this block. */
  isClosed(block: Block): boolean;
  toggle(block: Block): void;
  isFocused(column: AnswerColumn): boolean;
  focus(anchor: HTMLElement, column: AnswerColumn): void;
  /** Opens the menu of a column, or of a value in it. For a thing, it opens the description. */
  offer(anchor: HTMLElement, column: AnswerColumn, term?: Term): void;
}

export const GridContext = createContext<GridScope>();

export function useGrid(): GridScope {
  const scope = useContext(GridContext);
  if (!scope) throw new Error('This component must stand inside a Grid.');
  return scope;
}
