import { createMemo, type JSX, Show } from 'solid-js';
import { isEmpty } from '../../query/columns.ts';
import { Failure } from '../controls/Notice.tsx';
import { createTask } from '../state/task.ts';
import { useWorkspace } from '../state/workspace.ts';
import { useWords } from '../words/context.ts';
import type { Picker } from './picker.ts';

/** How the focused numbers or dates are spread. It asks after the suggestions have come, so as not to delay them. */
export function Spread(props: { picker: Picker }): JSX.Element {
  const { session, explorer } = useWorkspace();
  const words = useWords();
  const isDue = createMemo(() => !props.picker.isOutdated() && !isEmpty(session.query()));
  const hasRoom = (): boolean => !props.picker.text() && ['filters', undefined].includes(props.picker.section());
  const spread = createTask(
    () => (isDue() ? { source: explorer(), draft: session.draft() } : undefined),
    async ({ source, draft }, signal) => {
      const distribution = await source?.distribution(draft, signal);
      return distribution && { distribution, ...(await import('./Histogram.tsx')) };
    },
  );
  return (
    <>
      <Show when={hasRoom() && spread.status() === 'idle' && spread.value()} keyed>
        {(found) => <found.Histogram distribution={found.distribution} />}
      </Show>
      <Show when={spread.status() === 'failed'}>
        <Failure title={words.spread.failed} error={spread.error()} />
      </Show>
    </>
  );
}
