import { createSignal } from 'solid-js';
import { encodeLink } from '../../query/link.ts';
import type { Stop, Trail } from '../state/session.ts';

interface Steps {
  readonly behind: readonly Stop[];
  readonly link: Stop;
  readonly ahead: readonly Stop[];
}

/** A trail in memory, whose every link is `amended`. Like the address bar, it refuses what no link can hold. */
export function createTrail(amended: (stop: Stop) => Stop): Trail {
  const [steps, setSteps] = createSignal<Steps>({ behind: [], link: {}, ahead: [] });
  function go(next: Steps): void {
    encodeLink(next.link);
    setSteps({ ...next, link: amended(next.link) });
  }
  return {
    link: () => steps().link,
    canUndo: () => steps().behind.length > 0,
    canRedo: () => steps().ahead.length > 0,
    push: (link) => go({ behind: [steps().link, ...steps().behind], link, ahead: [] }),
    replace: (link) => go({ ...steps(), link }),
    undo() {
      const [link, ...behind] = steps().behind;
      if (link) go({ behind, link, ahead: [steps().link, ...steps().ahead] });
    },
    redo() {
      const [link, ...ahead] = steps().ahead;
      if (link) go({ behind: [steps().link, ...steps().behind], link, ahead });
    },
  };
}
