/**
 * Moves the keyboard's focus among a grid's stops with the arrow keys. Nested rows have no common numbering,
 * so it goes by where the stops lie on the page.
 */
export function moveInGrid(event: KeyboardEvent, grid: HTMLElement): void {
  const from = (event.target as HTMLElement).closest<HTMLElement>('[data-stop]');
  if (!from || event.altKey || event.ctrlKey || event.metaKey || !event.key.startsWith('Arrow')) return;
  event.preventDefault();
  const forward = event.key === 'ArrowDown' || event.key === 'ArrowRight';
  const vertical = event.key === 'ArrowDown' || event.key === 'ArrowUp';
  const to = vertical ? inColumn(grid, from, forward) : inRow(from, forward);
  to?.focus({ preventScroll: true });
  to?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

function stopsIn(element: Element | null): HTMLElement[] {
  return [...(element?.querySelectorAll<HTMLElement>('[data-stop]') ?? [])];
}

function inColumn(grid: HTMLElement, from: HTMLElement, forward: boolean): HTMLElement | undefined {
  const stops = forward ? stopsIn(grid) : stopsIn(grid).reverse();
  const x = from.getBoundingClientRect().left + 4;
  return stops.slice(stops.indexOf(from) + 1).find((stop) => {
    const { left, right } = stop.getBoundingClientRect();
    return left <= x && x < right;
  });
}

function inRow(from: HTMLElement, forward: boolean): HTMLElement | undefined {
  const start = from.getBoundingClientRect();
  const stops = stopsIn(from.closest('[aria-rowindex]'));
  const candidates = (forward ? stops : stops.reverse()).flatMap((stop) => {
    const box = stop.getBoundingClientRect();
    const across = forward ? box.left - start.right : start.left - box.right;
    return across < -2 ? [] : [{ stop, across: Math.round(across / 8), along: Math.abs(box.top - start.top) }];
  });
  return candidates.sort((a, b) => a.across - b.across || a.along - b.along)[0]?.stop;
}
