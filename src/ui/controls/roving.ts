/** Moves the keyboard among a toolbar's buttons with the arrows, Home and End. */
export function rove(event: KeyboardEvent & { currentTarget: HTMLElement }, selector: string): void {
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  const buttons = [...event.currentTarget.querySelectorAll<HTMLElement>(selector)];
  const at = buttons.indexOf(event.target as HTMLElement);
  const [back, on] = [Math.max(at - 1, 0), Math.min(at + 1, buttons.length - 1)];
  const to = { ArrowLeft: back, ArrowUp: back, ArrowRight: on, ArrowDown: on, Home: 0, End: -1 }[event.key];
  if (to === undefined) return;
  event.preventDefault();
  buttons.at(to)?.focus();
}
