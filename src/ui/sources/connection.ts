import { type Accessor, createComputed, createMemo, createSignal, on, onCleanup, untrack } from 'solid-js';
import type { Explorer } from '../../explore/explorer.ts';
import type { Grammar } from '../../language/grammar.ts';
import type { Origin } from '../../query/origin.ts';
import type { Progress } from '../../source/file.ts';
import { type Credentials, parseAddress } from '../../source/network.ts';
import { same } from '../state/same.ts';
import type { Trail } from '../state/session.ts';
import { createJob, type Job } from '../state/task.ts';
import { byName, encodedAs, type Means, meansOf, missingFiles } from './means.ts';
import { open, reopen } from './open.ts';
import type { Served } from './served.ts';

/** The open source, which follows the link. A source that the user chooses enters the link only once it is open. */
export interface Connection {
  readonly origin: Accessor<Origin>;
  /** Absent while the link's origin is not open. */
  readonly explorer: Accessor<Explorer | undefined>;
  /** The local files that the link names and the user has yet to give. */
  readonly missing: Accessor<readonly string[]>;
  readonly opening: Pick<Job, 'status' | 'error' | 'cancel' | 'reset'>;
  /** What is being opened, or was last. */
  readonly target: Accessor<Origin>;
  readonly progress: Accessor<Progress | undefined>;
  /** Tries the link's origin again. */
  reopen(): void;
  /** Tries the target again, with an encoding for its files that are not Unicode. */
  readAs(encoding: string): void;
  /** Opens the demo, or a source that was open before. */
  openOrigin(origin: Origin): void;
  openFiles(files: readonly File[]): void;
  openUrl(address: string): void;
  openEndpoint(address: string, options: { credentials?: Credentials; graphs?: readonly string[] }): void;
  /** Without any, all of the source. */
  setGraphs(graphs: readonly string[]): void;
}

/** What outlives the page of the sources that were open. Neither call fails. */
export interface Memory {
  /** Adds the copies that it has of the origin's missing files. */
  recall(origin: Origin, means: Means): Promise<Means>;
  remember(origin: Origin, means: Means): Promise<void>;
}

export const DEMO: Origin = { kind: 'demo' };

/** An origin and what it takes to open it. */
interface Choice {
  readonly origin: Origin;
  readonly means: Means;
}

interface Opened extends Choice {
  readonly explorer: Explorer;
}

export function createConnection(
  trail: Trail,
  grammar: Accessor<Grammar>,
  memory: Memory,
  served?: Served,
): Connection {
  const language = createMemo(() => grammar());
  const origin = createMemo(() => trail.link().origin ?? DEMO, DEMO, { equals: same });
  const [means, setMeans] = createSignal(meansOf(served));
  const [opened, setOpened] = createSignal<Opened>();
  const [attempt, setAttempt] = createSignal<Choice>({ origin: DEMO, means: meansOf(served) });
  const [progress, setProgress] = createSignal<Progress>();
  const opening = createJob();
  const isOpen = (): boolean => same(opened()?.origin, origin());
  const isTranslated = (): boolean => opened()?.explorer.grammar === language();
  const explorer = createMemo(() => (isOpen() && isTranslated() ? opened()?.explorer : undefined));
  const missing = createMemo(() => (isOpen() ? [] : missingFiles(origin(), means())));
  onCleanup(() => opened()?.explorer.source.close());

  function start({ origin, means: given }: Choice): void {
    setAttempt({ origin, means: given });
    setProgress(undefined);
    opening.start(
      async (signal): Promise<Choice | Opened> => {
        const means = await memory.recall(origin, given);
        if (missingFiles(origin, means).length) return { origin, means };
        const onProgress = (next: Progress): void => void (signal.aborted || setProgress(next));
        return { origin, means, explorer: await open(origin, means, untrack(language), { signal, onProgress }) };
      },
      (next) => ('explorer' in next ? enter(next) : askForFiles(next)),
    );
  }

  function askForFiles(choice: Choice): void {
    setMeans(choice.means);
    if (!same(choice.origin, origin())) trail.push({ origin: choice.origin });
  }

  /** Other data starts a new question, with the old one a step back, unless the question is waiting for data. */
  function enter(next: Opened): void {
    const earlier = opened();
    const keepsQuery = !isOpen() || same({ ...next.origin, graphs: undefined }, { ...origin(), graphs: undefined });
    setMeans(next.means);
    setOpened(next);
    if (!same(next.origin, origin())) trail.push({ ...(keepsQuery ? trail.link() : {}), origin: next.origin });
    earlier?.explorer.source.close();
    void memory.remember(next.origin, next.means);
  }

  /** Another language needs other labels, but not the data again. */
  function translate(current: Opened): void {
    setAttempt(current);
    opening.start(
      (signal) => reopen(current.explorer, untrack(language), signal),
      (explorer) => setOpened({ ...current, explorer }),
    );
  }

  function follow(): void {
    const current = opened();
    if (current && isOpen() && !isTranslated()) translate(current);
    else if (isOpen()) opening.reset();
    else start({ origin: origin(), means: means() });
  }
  createComputed(on([origin, language], follow));

  /** Files answer a link's request for its own, if it is making one; under other names, they take their place. */
  function openFiles(files: readonly File[]): void {
    if (!files.length) return;
    const given = byName(files);
    const names = [...given.keys()];
    const next = encodedAs({ ...means(), files: new Map([...means().files, ...given]) }, names, undefined);
    if (!names.every((name) => missing().includes(name))) {
      start({ origin: { kind: 'files', files: names.map((name) => ({ name })) }, means: next });
    } else if (missingFiles(origin(), next).length) setMeans(next);
    else start({ origin: origin(), means: next });
  }

  /** Credentials stay with the URL that they were typed for, and those in the URL itself never reach the link. */
  function openAddress(address: string, originAt: (url: URL) => Origin, credentials?: Credentials): void {
    try {
      const { url, authorization } = parseAddress(address);
      const access = new Map(means().access);
      if (credentials || authorization) access.set(url.href, { address, credentials });
      start({ origin: originAt(url), means: { ...means(), access } });
    } catch (error) {
      opening.fail(error);
    }
  }

  return {
    origin,
    explorer,
    missing,
    opening,
    progress,
    openFiles,
    target: () => attempt().origin,
    reopen: follow,
    readAs(encoding) {
      const { origin: tried, means: given } = attempt();
      const names = tried.kind === 'files' ? tried.files.map(({ name }) => name) : [];
      start({ origin: tried, means: encodedAs(given, names, encoding) });
    },
    openOrigin: (chosen) => start({ origin: chosen, means: means() }),
    openUrl: (address) =>
      openAddress(address, ({ href, pathname, host }) => ({
        kind: 'files',
        files: [{ name: pathname.split('/').findLast(Boolean) ?? host, url: href }],
      })),
    openEndpoint: (address, { credentials, graphs }) =>
      openAddress(address, ({ href }) => ({ kind: 'endpoint', url: href, graphs }), credentials),
    setGraphs(graphs) {
      const current = origin();
      if (current.kind === 'demo') return;
      start({ origin: { ...current, graphs: graphs.length ? graphs : undefined }, means: means() });
    },
  };
}
