import { measureElement, type Virtualizer } from '@tanstack/solid-virtual';

/**
 * For a virtual list. Asking a new line for its height would lay the page out once for each line, so it keeps its
 * estimate until the browser reports the height, which it does before it paints.
 */
export function measureWhenLaidOut(
  line: HTMLElement,
  report: ResizeObserverEntry | undefined,
  list: Virtualizer<HTMLElement, HTMLElement>,
): number {
  if (report) return measureElement(line, report, list);
  const index = list.indexFromElement(line);
  return list.measurementsCache[index]?.size ?? list.options.estimateSize(index);
}
