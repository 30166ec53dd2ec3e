import { type Accessor, createComputed, createMemo, createSignal, onCleanup } from 'solid-js';

/**
 * True once `holds` has been true for so many milliseconds on end, so that quick work shows no sign of waiting.
 * A delay in CSS would look the same, but has the browser draw frames all through it.
 */
export function createLasting(holds: Accessor<boolean>, milliseconds: number): Accessor<boolean> {
  const [hasLasted, setLasted] = createSignal(false);
  const isHolding = createMemo(holds);
  createComputed(() => {
    if (!isHolding()) return void setLasted(false);
    const timer = setTimeout(() => setLasted(true), milliseconds);
    onCleanup(() => clearTimeout(timer));
  });
  return hasLasted;
}

/** Whether to dim what belongs to an earlier request. */
export function createDimming(isStale: Accessor<boolean>): Accessor<boolean> {
  return createLasting(isStale, 250);
}
