import { type Accessor, createMemo, createSignal } from 'solid-js';
import { applyStep } from '../../query/apply.ts';
import type { Link } from '../../query/link.ts';
import type { Step } from '../../query/step.ts';
import { type ColumnId, type Draft, EMPTY_DRAFT, type Query } from '../../query/tree.ts';
import { zipperAt } from '../../query/zipper.ts';
import { same } from './same.ts';

/** A link, with what is known of it in memory alone. */
export interface Stop extends Link {
  /** What an import left out or changed. */
  readonly notes?: readonly string[];
}

/** Where a session keeps its link and the ones before it. The app keeps them in the address bar. */
export interface Trail {
  readonly link: Accessor<Stop>;
  readonly canUndo: Accessor<boolean>;
  readonly canRedo: Accessor<boolean>;
  push(link: Stop): void;
  replace(link: Stop): void;
  undo(): void;
  redo(): void;
}

/** The question in hand and the ways to change it. Edits can be undone; moves and changes of view are passed over. */
export interface Session extends Pick<Trail, 'link' | 'canUndo' | 'canRedo' | 'undo' | 'redo'> {
  readonly draft: Accessor<Draft>;
  readonly query: Accessor<Query>;
  /** A typed SPARQL query, which is answered in place of the draft. */
  readonly typed: Accessor<string | undefined>;
  /** Why the last change was refused. */
  readonly refusal: Accessor<unknown>;
  dismissRefusal(): void;
  step(step: Step): void;
  /** Takes a step at a column and puts the focus back, so that what is evaluated stays the same. */
  stepAt(column: ColumnId, step: Step): void;
  /** Starts on another question. */
  open(draft: Draft): void;
  /** Changes any parts of the link at once. */
  amend(parts: Stop): void;
  /** Without a text, goes back to the draft. */
  type(sparql: string | undefined): void;
  /** A setting of the view, which the link keeps. */
  setting(name: string): readonly string[];
  set(name: string, values: readonly string[]): void;
}

export function createSession(trail: Trail): Session {
  const draft = createMemo(() => trail.link().draft ?? EMPTY_DRAFT, EMPTY_DRAFT, { equals: same });
  const query = createMemo(() => draft().query, EMPTY_DRAFT.query, { equals: same });
  const typed = createMemo(() => trail.link().sparql);
  const [refusal, setRefusal] = createSignal<unknown>();

  function change(next: (draft: Draft) => Stop): void {
    try {
      const link = { ...trail.link(), ...next(draft()) };
      const edited =
        link.sparql !== typed() ||
        !same(link.origin, trail.link().origin) ||
        !same((link.draft ?? EMPTY_DRAFT).query, query());
      if (edited) trail.push(link);
      else trail.replace(link);
      setRefusal(undefined);
    } catch (error) {
      setRefusal(error);
    }
  }

  function set(name: string, values: readonly string[]): void {
    const { [name]: _old, ...others } = trail.link().view ?? {};
    change(() => ({ view: values.length ? { ...others, [name]: values } : others }));
  }

  return {
    link: trail.link,
    draft,
    query,
    typed,
    refusal,
    canUndo: trail.canUndo,
    canRedo: trail.canRedo,
    undo: trail.undo,
    redo: trail.redo,
    dismissRefusal: () => setRefusal(undefined),
    step: (step) => change((current) => ({ draft: applyStep(current, step), sparql: undefined })),
    stepAt: (column, step) => change((current) => ({ draft: stepAside(current, column, step) })),
    open: (next) => change(() => ({ draft: next, sparql: undefined, view: undefined, notes: undefined })),
    amend: (parts) => change(() => parts),
    type: (sparql) => change(() => ({ sparql })),
    setting: (name) => [trail.link().view?.[name] ?? []].flat(),
    set,
  };
}

function stepAside(draft: Draft, column: ColumnId, step: Step): Draft {
  const next = applyStep(applyStep(draft, { kind: 'at', column }), step);
  return zipperAt(next.query, draft.focus) ? { ...next, focus: draft.focus } : next;
}
