import { type Accessor, batch, createComputed, createMemo, createSignal, on, untrack } from 'solid-js';
import type { Explorer } from '../../explore/explorer.ts';
import type { Section, Suggestion } from '../../explore/suggestion.ts';
import type { Draft } from '../../query/tree.ts';
import { termKey, type Value } from '../../rdf/term.ts';
import { createDimming } from '../state/lasting.ts';
import { createJob, createTask, type Task } from '../state/task.ts';
import type { Workspace } from '../state/workspace.ts';
import { yielding } from '../state/yielding.ts';
import { type Entry, entriesOf, isOption, type Shelf, shelvesOf, tickable } from './entries.ts';

interface Request {
  readonly explorer: Explorer;
  readonly draft: Draft;
  readonly search: string;
  /** How many values to load, once the first are not enough. */
  readonly limit?: number;
}

/** The state of the search box and its list. */
export interface Picker {
  readonly text: Accessor<string>;
  readonly offer: Task<Request>;
  readonly shelves: Accessor<readonly Shelf[]>;
  /** The section that is listed alone. */
  readonly section: Accessor<Section | undefined>;
  readonly entries: Accessor<readonly Entry[]>;
  /** It changes when the entries are another list, and not when the list grows. */
  readonly listing: Accessor<unknown>;
  /** The position of the entry that Enter picks, or -1. */
  readonly active: Accessor<number>;
  /** The list is that of an earlier draft, so nothing in it can be picked. */
  readonly isOutdated: Accessor<boolean>;
  readonly isDimmed: Accessor<boolean>;
  readonly ticked: Accessor<readonly Value[]>;
  /** Why the line that was entered is no step. */
  readonly refusal: Accessor<unknown>;
  setText(text: string): void;
  setSection(section: Section | undefined): void;
  move(by: number): void;
  /** Loads further values, if there may be any. */
  loadMore(): void;
  pick(entry: Entry): void;
  enter(): void;
  isTicked(value: Value): boolean;
  tick(entry: Entry | undefined): void;
  applyTicked(): void;
  clearTicked(): void;
}

/** Milliseconds without a keystroke before the source is searched. */
const TYPING_PAUSE = 90;

function isSameList(a: Request | undefined, b: Request | undefined): boolean {
  return a?.explorer === b?.explorer && a?.draft === b?.draft && a?.search === b?.search;
}

export function createPicker({ session, explorer }: Workspace): Picker {
  const [text, setText] = createSignal('');
  const [wantedSection, setSection] = createSignal<Section>();
  const [ticked, setTicked] = createSignal<readonly Value[]>([]);
  const [active, setActive] = createSignal(-1);
  const entering = createJob();
  /** Lines that were entered before their suggestions came, in order. */
  const typedAhead: string[] = [];

  createComputed(
    on(session.draft, () => {
      setSection(undefined);
      setTicked([]);
    }),
  );

  const search = createMemo(() => text().trim());
  const [longer, setLonger] = createSignal<Request>();
  function request(): Request | undefined {
    const current = explorer();
    const asked = current && { explorer: current, draft: session.draft(), search: search() };
    return isSameList(asked, longer()) ? longer() : asked;
  }
  const offer = createTask(request, async (current, signal) => {
    if (current.search) await new Promise((resolve) => setTimeout(resolve, TYPING_PAUSE));
    const options = { search: current.search || undefined, limit: current.limit, signal };
    const suggestions = await yielding(signal, () => current.explorer.suggest(current.draft, options));
    return { ...current, shelves: shelvesOf(suggestions) };
  });

  const shelves = (): readonly Shelf[] => offer.value()?.shelves ?? [];
  const section = createMemo(() => shelves().find((shelf) => shelf.section === wantedSection())?.section);
  const entries = createMemo(() => entriesOf(shelves().filter((shelf) => !section() || shelf.section === section())));
  const isOutdated = createMemo(() => offer.value()?.draft !== session.draft());
  const isDimmed = createDimming(() => isOutdated());
  const isFresh = (): boolean => !isOutdated() && offer.value()?.search === search() && typedAhead.length === 0;
  const listed = createMemo(offer.value, undefined, { equals: isSameList });
  const listing = createMemo(() => [listed(), section()]);
  createComputed(on(listing, () => setActive(offer.value()?.search ? entries().findIndex(isOption) : -1)));

  /** A source that gave fewer than it was asked for has no more to give without a search. */
  function loadMore(): void {
    const [current, count] = [offer.value(), shelves().find((shelf) => shelf.section === 'values')?.items.length];
    if (!current || !count || offer.status() !== 'idle' || count < (current.limit ?? 0)) return;
    setLonger({ ...current, limit: 3 * count });
  }

  function take(suggestion: Suggestion): void {
    if (suggestion.step) session.step(suggestion.step);
    else setText(`${suggestion.line.trimEnd()} `);
  }

  function pick(entry: Entry): void {
    if (isOutdated()) return;
    if (entry.kind === 'all') setSection(entry.shelf.section);
    if (entry.kind !== 'suggestion') return;
    batch(() => {
      if (ticked().length && tickable(entry.suggestion)) return tick(entry);
      type('');
      take(entry.suggestion);
    });
  }

  /** Each line gets what Enter would have given it, had its list been there. */
  async function followTypedAhead(signal: AbortSignal): Promise<void> {
    const source = explorer();
    for (let line = typedAhead[0]; source && line !== undefined; line = typedAhead[0]) {
      try {
        const draft = session.draft();
        const { items } = await source.suggest(draft, { search: line, signal });
        const first = items.find((item) => item.section === wantedSection()) ?? items[0];
        const step = first ? first.step : await source.resolve(draft, line, signal);
        if (draft !== session.draft()) return void typedAhead.splice(0);
        typedAhead.shift();
        if (step) session.step(step);
        else if (first) take(first);
      } catch (error) {
        typedAhead.splice(0);
        if (!signal.aborted && !text()) setText(line);
        throw error;
      }
    }
  }

  function enter(): void {
    const [entry, line] = [entries()[active()], search()];
    if (entry && isFresh()) pick(entry);
    else if (!line) applyTicked();
    else if (!ticked().length) {
      setText('');
      if (typedAhead.push(line) === 1) untrack(() => entering.start(followTypedAhead));
    }
  }

  function type(next: string): void {
    if (entering.status() === 'failed') entering.reset();
    setText(next);
  }

  function move(by: number): void {
    const options = entries().flatMap((entry, index) => (isOption(entry) ? [index] : []));
    const at = options.indexOf(active());
    setActive((at < 0 && by < 0 ? options.at(-1) : options[Math.max(0, Math.min(at + by, options.length - 1))]) ?? -1);
  }

  const isTicked = (value: Value): boolean => ticked().some((other) => termKey(other) === termKey(value));

  function tick(entry: Entry | undefined): void {
    const value = entry?.kind === 'suggestion' && !isOutdated() ? tickable(entry.suggestion) : undefined;
    if (!value) return;
    setTicked(isTicked(value) ? ticked().filter((other) => termKey(other) !== termKey(value)) : [...ticked(), value]);
    type('');
  }

  function applyTicked(): void {
    if (!ticked().length) return;
    batch(() => {
      type('');
      session.step({ kind: 'keep', condition: { kind: 'is', values: ticked() } });
    });
  }

  return {
    text,
    offer,
    shelves,
    section,
    entries,
    listing,
    loadMore,
    active,
    isOutdated,
    isDimmed,
    ticked,
    refusal: entering.error,
    setText: type,
    setSection,
    move,
    pick,
    enter,
    isTicked,
    tick,
    applyTicked,
    clearTicked: () => setTicked([]),
  };
}
