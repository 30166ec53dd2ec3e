import { type Accessor, createComputed, createMemo, createSignal, on } from 'solid-js';
import type { Explorer } from '../../explore/explorer.ts';
import type { Grammar } from '../../language/grammar.ts';
import { encodeLink } from '../../query/link.ts';
import type { Origin } from '../../query/origin.ts';
import { same } from '../state/same.ts';
import { createSession, type Session, type Stop } from '../state/session.ts';
import { createJob, createTask, type Task } from '../state/task.ts';
import { type Attributes, onSource, openingOf, originIn } from './attributes.ts';
import { createSource } from './source.ts';
import { createTrail } from './trail.ts';

/** A session and its source, which follow an element's attributes. */
export interface Question {
  readonly session: Session;
  /** Absent until the attributes have been read. */
  readonly origin: Accessor<Origin | undefined>;
  readonly source: Task<Explorer>;
  /** The session does not yet hold what the attributes ask. */
  readonly isPending: Accessor<boolean>;
  /** What is wrong with the attributes. */
  readonly fault: Accessor<unknown>;
}

export function createQuestion(attributes: Accessor<Attributes>, grammar: Accessor<Grammar | undefined>): Question {
  let published: Origin | undefined;
  const trail = createTrail((stop) => onSource(stop, published));
  const origin = createMemo(() => trail.link().origin, undefined, { equals: same });
  const source = createSource(() => origin(), grammar);

  /** A link that the host hands back after a change is no new step. */
  function enter(stop: Stop): void {
    if (!trail.link().origin) trail.replace(stop);
    else if (encodeLink(onSource(stop, published)) !== encodeLink(trail.link())) trail.push(stop);
  }

  const [steps, setSteps] = createSignal<readonly string[]>();
  const reading = createJob();
  function read(current: Attributes): void {
    setSteps(undefined);
    reading.start(
      async () => {
        published = originIn(current);
        return openingOf(current.query, published);
      },
      (opening) => {
        if (!opening.steps || !same(trail.link().origin, onSource({}, published).origin)) enter(opening.stop);
        setSteps(opening.steps);
      },
    );
  }
  const asked = createMemo(() => ({ ...attributes(), lang: '' }), undefined, { equals: same });
  createComputed(on(asked, read));

  const following = createTask(
    () => {
      const [lines, explorer] = [steps(), source.value()];
      return lines && explorer && { lines, explorer };
    },
    ({ lines, explorer }, signal) => explorer.follow(lines, undefined, signal),
  );
  createComputed(
    on(following.value, (draft) => {
      if (!draft) return;
      const stop = { draft, view: trail.link().view };
      // The first question has nothing before it to go back to.
      if (trail.canUndo() || trail.link().draft) enter(stop);
      else trail.replace(stop);
      setSteps(undefined);
    }),
  );

  return {
    session: createSession(trail),
    origin,
    source,
    isPending: () => reading.status() === 'pending' || (steps() !== undefined && following.status() !== 'failed'),
    fault: () => reading.error() ?? following.error(),
  };
}
