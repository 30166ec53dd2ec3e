import { type Accessor, createComputed, on, onCleanup } from 'solid-js';
import type { Explorer } from '../../explore/explorer.ts';
import type { Grammar } from '../../language/grammar.ts';
import { DEMO_URL } from '../../library/demo.ts';
import type { Origin } from '../../query/origin.ts';
import { meansOf } from '../sources/means.ts';
import { createTask, type Task } from '../state/task.ts';

/** The demo lies beside the element's own code, not beside the host's page. */
const DEMO: Origin = { kind: 'files', files: [{ name: 'world.ttl.gz', url: DEMO_URL }] };

/** Keeps an origin open, and closes it when it is no longer wanted. It has no value but that of the origin in hand. */
export function createSource(
  origin: Accessor<Origin | undefined>,
  grammar: Accessor<Grammar | undefined>,
): Task<Explorer> {
  function request(): [Origin, Grammar] | undefined {
    const [wanted, spoken] = [origin(), grammar()];
    return wanted && spoken && [wanted, spoken];
  }
  const opening = createTask(request, async ([wanted, spoken], signal) => {
    const { open } = await import('../sources/open.ts');
    return open(wanted.kind === 'demo' ? DEMO : wanted, meansOf(undefined), spoken, { signal, onProgress() {} });
  });
  const value = (): Explorer | undefined => (opening.status() === 'idle' ? opening.value() : undefined);
  createComputed(on(value, (explorer) => onCleanup(() => explorer?.source.close())));
  return { ...opening, value };
}
