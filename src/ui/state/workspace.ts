import { type Accessor, createContext, useContext } from 'solid-js';
import type { Explorer } from '../../explore/explorer.ts';
import type { ColumnName, Sentence } from '../../language/grammar.ts';
import type { ColumnId, Query } from '../../query/tree.ts';
import type { Iri } from '../../rdf/term.ts';
import type { Answered } from './answered.ts';
import type { Session } from './session.ts';
import type { Task } from './task.ts';

/** A query on an open source. */
export interface Subject {
  readonly explorer: Explorer;
  readonly query: Query;
}

/** A thing of the answer that the user has asked about. */
export interface Described {
  readonly thing: Iri;
  /** The column in which it stands, if the query was built. */
  readonly column?: ColumnId;
  /** What gets the keyboard back. */
  readonly anchor: HTMLOrSVGElement;
}

/** What all the parts of one builder share. */
export interface Workspace {
  readonly session: Session;
  /** Absent until the source is open. */
  readonly explorer: Accessor<Explorer | undefined>;
  readonly sentence: Accessor<Sentence>;
  /** The name of the focused column, if the focus is on one. */
  readonly focused: Accessor<ColumnName | undefined>;
  readonly answer: Task<Answered>;
  readonly described: Accessor<Described | undefined>;
  /** Shows a thing's description beside the answer, until the question changes. */
  describe(described: Described | undefined): void;
}

export const WorkspaceContext = createContext<Workspace>();

export function useWorkspace(): Workspace {
  const workspace = useContext(WorkspaceContext);
  if (!workspace) throw new Error('This component must stand inside a Builder.');
  return workspace;
}
