import { type Accessor, createContext, useContext } from 'solid-js';
import type { Explorer } from '../../explore/explorer.ts';
import type { Sentence } from '../../language/grammar.ts';
import type { Query } from '../../query/tree.ts';
import type { Answered } from './answered.ts';
import type { Session } from './session.ts';
import type { Task } from './task.ts';

/** A query on an open source. */
export interface Subject {
  readonly explorer: Explorer;
  readonly query: Query;
}

/** What all the parts of one builder share. */
export interface Workspace {
  readonly session: Session;
  /** Absent until the source is open. */
  readonly explorer: Accessor<Explorer | undefined>;
  readonly sentence: Accessor<Sentence>;
  /** The name of the focused column, if the focus is on one. */
  readonly focusName: Accessor<string | undefined>;
  readonly answer: Task<Answered>;
}

export const WorkspaceContext = createContext<Workspace>();

export function useWorkspace(): Workspace {
  const workspace = useContext(WorkspaceContext);
  if (!workspace) throw new Error('This component must stand inside a Builder.');
  return workspace;
}
