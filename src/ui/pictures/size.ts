import { type Accessor, createSignal, onCleanup } from 'solid-js';
import { same } from '../state/same.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The room in the element that is given to the second function. It is absent until there is some. */
export function createSize(): [Accessor<Size | undefined>, (element: Element) => void] {
  const [size, setSize] = createSignal<Size | undefined>(undefined, { equals: same });
  const observer = new ResizeObserver(([entry]) => {
    const { width = 0, height = 0 } = entry?.contentRect ?? {};
    if (width && height) setSize({ width: Math.floor(width), height: Math.floor(height) });
  });
  onCleanup(() => observer.disconnect());
  return [size, (element) => observer.observe(element)];
}
