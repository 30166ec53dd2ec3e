/** How many outer rows a key passes over. */
const JUMPS: Readonly<Record<string, number>> = { PageDown: 10, PageUp: -10 };
const COMMAND_JUMPS: Readonly<Record<string, number>> = { End: Infinity, Home: -Infinity };

/**
 * Moves the keyboard's focus among a grid's stops. Nested rows have no common numbering, so it goes by where the
 * stops lie on the page. `jump` reaches the rows that are not on it.
 */
export function moveInGrid(event: KeyboardEvent, grid: HTMLElement, jump: (by: number) => void): void {
  const { key } = event;
  const from = (event.target as HTMLElement).closest<HTMLElement>('[data-stop]');
  const isCommand = event.ctrlKey || event.metaKey;
  const by = (isCommand ? COMMAND_JUMPS : JUMPS)[key];
  if (!from || event.altKey || !(by || (!isCommand && /^(Arrow|Home|End)/.test(key)))) return;
  event.preventDefault();
  if (by) {
    jump(by);
    return;
  }
  const forward = key === 'ArrowDown' || key === 'ArrowRight' || key === 'End';
  const move = key === 'ArrowDown' || key === 'ArrowUp' ? inColumn : key.startsWith('Arrow') ? inRow : atEnd;
  const to = move(from, forward, grid);
  to?.focus({ preventScroll: true });
  to?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

function atEnd(from: HTMLElement, forward: boolean): HTMLElement {
  const next = inRow(from, forward);
  return next ? atEnd(next, forward) : from;
}

function stopsIn(element: Element | null): HTMLElement[] {
  return [...(element?.querySelectorAll<HTMLElement>('[data-stop]') ?? [])];
}

function inColumn(from: HTMLElement, forward: boolean, grid: HTMLElement): HTMLElement | undefined {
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
    return stop === from || across < -2
      ? []
      : [{ stop, across: Math.round(across / 8), along: Math.abs(box.top - start.top) }];
  });
  return candidates.sort((a, b) => a.across - b.across || a.along - b.along)[0]?.stop;
}
