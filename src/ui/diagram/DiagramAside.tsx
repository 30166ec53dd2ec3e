import { createEffect, createMemo, createSignal, For, Index, type JSX, on, onMount, Show } from 'solid-js';
import { isEvaluated } from '../../query/evaluated.ts';
import { isWithin } from '../../query/zipper.ts';
import { Skeleton } from '../controls/Blank.tsx';
import { Button } from '../controls/Button.tsx';
import { saveSvg } from '../pictures/svg.ts';
import { useWorkspace } from '../state/workspace.ts';
import { useWords } from '../words/context.ts';
import { type Caption, INDENT, type Layout, LINE, layoutOf, PADDING, type Wire } from './layout.ts';
import { diagramOf } from './model.ts';
import { diagramWords } from './words.ts';
import './diagram.css';

/** The query as boxes and links. */
export default function DiagramAside(): JSX.Element {
  const { session, explorer, sentence } = useWorkspace();
  const words = diagramWords(useWords().language);
  const [font, setFont] = createSignal<string>();
  let area: HTMLDivElement | undefined;
  onMount(() => area && setFont(`600 13px ${getComputedStyle(area).fontFamily || 'sans-serif'}`));

  const ruler = document.createElement('canvas').getContext('2d');
  const layout = createMemo(() => {
    sentence(); // It changes when more is learnt of the query's words.
    const [current, query, style] = [explorer(), session.query(), font()];
    if (!current || !ruler || !style) return undefined;
    ruler.font = style;
    const heads = diagramOf(query, current.grammar, current.lexicon(query), words);
    return layoutOf(heads, (text) => ruler.measureText(text).width);
  });

  // Only the diagram scrolls to keep the focus in view, never the page.
  createEffect(
    on([session.draft, layout], () => {
      const part = area?.querySelector('[aria-current="true"]')?.getBoundingClientRect();
      const room = area?.getBoundingClientRect();
      if (!part || !room) return;
      const past = (before: number, after: number): number => Math.min(before - 20, Math.max(0, after + 20));
      area?.scrollBy(
        past(part.left - room.left, part.right - room.right),
        past(part.top - room.top, part.bottom - room.bottom),
      );
    }),
  );

  function save(): void {
    const picture = area?.querySelector<SVGSVGElement>('.diagram > svg');
    if (picture) saveSvg(picture, words.file);
  }

  return (
    <>
      <div ref={area} class="diagram" role="toolbar" aria-label={words.title} onKeyDown={onArrow}>
        <Show when={layout()} fallback={<Skeleton />}>
          {(current) => <Drawing layout={current()} />}
        </Show>
      </div>
      <div class="diagram-tools">
        <p>{words.help}</p>
        <Button label={words.save} icon="download" look="quiet" disabled={!layout()} onClick={save} />
      </div>
    </>
  );
}

function onArrow(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  const parts = [...event.currentTarget.querySelectorAll<SVGElement>('[role="button"]')];
  const at = parts.indexOf(event.target as SVGElement);
  const [back, on] = [Math.max(at - 1, 0), Math.min(at + 1, parts.length - 1)];
  const to = { ArrowLeft: back, ArrowUp: back, ArrowRight: on, ArrowDown: on, Home: 0, End: -1 }[event.key];
  if (to === undefined) return;
  event.preventDefault();
  parts.at(to)?.focus();
}

function Drawing(props: { layout: Layout }): JSX.Element {
  const { session } = useWorkspace();
  /** The part that stands for the focus: the nearest that holds it, else the first within it. */
  const current = createMemo(() => {
    const { focus } = session.draft();
    const { captions } = props.layout;
    const around = captions.filter(({ label }) => isWithin(focus, label.path));
    const [nearest] = around.sort((a, b) => b.label.path.length - a.label.path.length);
    if (!focus.length || nearest?.label.path.length === focus.length) return nearest;
    const within = captions.find(({ label }) => isWithin(label.path, focus));
    return nearest?.kind === 'link' ? nearest : (within ?? nearest);
  });
  return (
    <svg width={props.layout.width} height={props.layout.height} role="presentation">
      <For each={props.layout.wires}>{(wire) => <Line wire={wire} />}</For>
      <For each={props.layout.frames}>
        {({ kind, rules, x, y, width, height }) => (
          <g data-box={kind}>
            <rect x={x} y={y} width={width} height={height} rx={kind === 'junction' ? 14 : 6} />
            <For each={rules}>{(level) => <path d={`M${x} ${level}h${width}`} />}</For>
          </g>
        )}
      </For>
      <Index each={props.layout.captions}>
        {(caption, index) => (
          <Part
            caption={caption()}
            isCurrent={caption() === current()}
            isStop={current() ? caption() === current() : !index}
          />
        )}
      </Index>
    </svg>
  );
}

const TIPS = { trunk: '', link: 'l-8-4v8z', cycle: 'l7-3.5v7z' };

function Line(props: { wire: Wire }): JSX.Element {
  const end = (): string => `M${props.wire.points.at(-1)?.join(' ')}`;
  return (
    <g data-wire={props.wire.mode} data-kind={props.wire.kind}>
      <polyline points={props.wire.points.join(' ')} />
      <path d={end() + TIPS[props.wire.kind]} />
    </g>
  );
}

function Part(props: { caption: Caption; isCurrent: boolean; isStop: boolean }): JSX.Element {
  const { session } = useWorkspace();
  const focus = (): void => session.step({ kind: 'focus', path: props.caption.label.path });
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    focus();
  }
  const top = (): number => (props.caption.height - props.caption.lines.length * LINE) / 2;
  return (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no button
    <g
      role="button"
      data-part={props.caption.kind}
      transform={`translate(${props.caption.x} ${props.caption.y})`}
      tabindex={props.isStop ? 0 : -1}
      aria-current={props.isCurrent}
      aria-label={props.caption.label.spans.map(({ text }) => text).join('')}
      onClick={focus}
      onKeyDown={onKeyDown}
    >
      <Show when={props.caption.kind === 'link'}>
        <rect class="backing" x={5} width={props.caption.width - 10} height={props.caption.height} />
      </Show>
      <rect class="unsaved" width={props.caption.width} height={props.caption.height} rx={5} />
      <Index each={props.caption.lines}>
        {(spans, index) => (
          <text
            classList={{ waiting: !isEvaluated(session.draft(), props.caption.label.path) }}
            x={
              props.caption.kind === 'link' ? props.caption.width / 2 : PADDING.x + props.caption.label.indent * INDENT
            }
            y={top() + index * LINE + 12.5}
            text-anchor={props.caption.kind === 'link' ? 'middle' : undefined}
          >
            <Index each={spans()}>{(span) => <tspan data-role={span().role}>{span().text}</tspan>}</Index>
          </text>
        )}
      </Index>
    </g>
  );
}
