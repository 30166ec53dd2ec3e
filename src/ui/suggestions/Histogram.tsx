import { createMemo, createSignal, Index, type JSX } from 'solid-js';
import { type Bin, type Distribution, rangeStep } from '../../explore/distribution.ts';
import type { Literal } from '../../rdf/term.ts';
import { Button } from '../controls/Button.tsx';
import { useWorkspace } from '../state/workspace.ts';
import { useWords } from '../words/context.ts';
import './spread.css';

/** A range is picked by a click or a drag on the bars, or from the two lists under them. */
export function Histogram(props: { distribution: Distribution }): JSX.Element {
  const { session, explorer, focused } = useWorkspace();
  const say = useWords().spread;
  const bins = (): Distribution['bins'] => props.distribution.bins;
  const last = (): number => bins().length - 1;
  const tallest = createMemo(() => Math.max(...bins().map(({ count }) => count)));
  const [picked, setPicked] = createSignal<readonly [number, number]>();
  const from = (): number => picked()?.[0] ?? 0;
  const to = (): number => picked()?.[1] ?? last();
  const text = (edge: Literal): string => explorer()?.grammar.literal(edge, focused()) ?? edge.value;
  const told = ({ low, high, count }: Bin): string => say.bin(text(low), text(high), count);
  let anchor = 0;

  function onPointer(event: PointerEvent & { currentTarget: HTMLElement }): void {
    const bars = event.currentTarget;
    const { left, width } = bars.getBoundingClientRect();
    const at = Math.max(0, Math.min(last(), Math.floor(((event.clientX - left) / width) * bins().length)));
    if (event.type === 'pointerdown') {
      bars.setPointerCapture(event.pointerId);
      if (!event.shiftKey) anchor = at;
    }
    if (bars.hasPointerCapture(event.pointerId)) setPicked([Math.min(anchor, at), Math.max(anchor, at)]);
  }

  function keep(event: Event): void {
    event.preventDefault();
    const [first, final] = [bins()[from()], bins()[to()]];
    if (first && final) session.step(rangeStep(first, final));
  }

  return (
    <form class="spread" aria-label={say.title(focused()?.name ?? '')} onSubmit={keep}>
      <p>
        <strong>{say.title(focused()?.name ?? '')}</strong>
        {[props.distribution.partial && say.partial, props.distribution.logarithmic && say.logarithmic]
          .filter(Boolean)
          .join(', ') || say.help}
      </p>
      <div
        class="spread-bars"
        role="img"
        aria-label={bins()
          .filter(({ count }) => count)
          .map(told)
          .join('; ')}
        onPointerDown={onPointer}
        onPointerMove={onPointer}
      >
        <Index each={bins()}>
          {(bin, index) => (
            <span
              classList={{ picked: from() <= index && index <= to(), none: bin().count === 0 }}
              style={{ '--share': bin().count / tallest() }}
              title={told(bin())}
            />
          )}
        </Index>
      </div>
      <div class="spread-range">
        <select
          aria-label={say.from}
          onChange={({ currentTarget: { selectedIndex } }) => setPicked([selectedIndex, Math.max(selectedIndex, to())])}
        >
          <Index each={bins()}>{(bin, index) => <option selected={index === from()}>{text(bin().low)}</option>}</Index>
        </select>
        <span aria-hidden="true">–</span>
        <select
          aria-label={say.to}
          onChange={({ currentTarget: { selectedIndex } }) =>
            setPicked([Math.min(selectedIndex, from()), selectedIndex])
          }
        >
          <Index each={bins()}>{(bin, index) => <option selected={index === to()}>{text(bin().high)}</option>}</Index>
        </select>
        <Button type="submit" label={say.keep} look={picked() && 'primary'} disabled={!picked()} />
      </div>
    </form>
  );
}
