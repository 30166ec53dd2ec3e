import { createMemo, For, type JSX, Show, untrack } from 'solid-js';
import { sentenceText } from '../../language/grammar.ts';
import { evaluatedQuery } from '../../query/evaluated.ts';
import { Button } from '../controls/Button.tsx';
import type { ViewProps } from '../state/answered.ts';
import { CHART_KINDS, type Chart, chartsFor, keysOf } from './charts.ts';
import { fieldsOf } from './fields.ts';
import { Chooser, createChoice, createReading, Picture, textIn } from './Picture.tsx';
import { plot } from './plot.ts';
import { pointsOf, selectionOf } from './points.ts';
import { createSize } from './size.ts';
import { saveSvg } from './svg.ts';
import { type PictureWords, usePictureWords } from './words.ts';

/** The setting that names the chart. */
const CHART = 'chart';
const LIMIT = 20_000;

export default function ChartView(props: ViewProps): JSX.Element {
  const words = usePictureWords();
  const answered = untrack(() => props.answered);
  const charts = chartsFor(fieldsOf(answered));
  const kinds = CHART_KINDS.flatMap((kind) => charts.find((chart) => chart.kind === kind) ?? []);
  const [chosen, choose] = createChoice(CHART, charts, keysOf);
  const reading = createReading(answered, chosen, ({ value, across, labels }) => ({
    values: across ? [value, across] : [value],
    beside: labels,
    limit: LIMIT,
  }));

  const drawn = createMemo(() => {
    const read = reading.value();
    if (!read) return undefined;
    const chart = read.option;
    const all = pointsOf(chart, read.rows, (row) => textIn(answered, row, chart.labels));
    const { points, part } = selectionOf(chart, all);
    const lacking = read.lacking + read.rows.length - all.length;
    const notes = [
      read.isCut && words.cut(LIMIT),
      part && words.chart.part(part),
      lacking && words.chart.lacking(lacking),
    ];
    return { chart, points, title: titleOf(chart, words), notes: notes.filter((note) => typeof note === 'string') };
  });

  const [size, measure] = createSize();
  const svg = createMemo(() => {
    const [current, room] = [drawn(), size()];
    if (!current || !room) return undefined;
    const made = plot({ ...current, ...room, words, text: ({ row }, field) => textIn(answered, row, [field]) });
    const kind = words.chart.kinds[current.chart.kind];
    made.setAttribute('role', 'img');
    made.setAttribute('aria-label', words.chart.spoken(kind, current.title, current.points.length));
    return made;
  });

  function save(): void {
    const [current, picture] = [drawn(), svg()];
    if (!current || !picture) return;
    const { explorer, question, answer } = answered;
    const asked = 'draft' in question ? sentenceText(explorer.sentence(evaluatedQuery(question.draft))) : '';
    const caption = [current.title, ...asked.split('\n'), ...current.notes, answer.shortfall ?? ''];
    saveSvg(picture, current.title, caption.filter(Boolean));
  }

  /** Another kind of chart keeps to the same figure where it can. */
  const alike = (other: Chart): Chart =>
    charts.find(({ kind, value }) => kind === other.kind && value === chosen()?.value) ?? other;

  return (
    <Picture
      task={reading}
      title={drawn()?.title}
      notes={drawn()?.notes ?? []}
      tools={
        <>
          <Chooser
            options={charts.filter(({ kind }) => kind === chosen()?.kind)}
            chosen={chosen()}
            label={(chart) => titleOf(chart, words)}
            onChoose={choose}
          />
          <Show when={kinds.length > 1}>
            <fieldset aria-label={words.chart.kind}>
              <For each={kinds}>
                {(first) => (
                  <Button
                    label={words.chart.kinds[first.kind]}
                    look="quiet"
                    aria-pressed={first.kind === chosen()?.kind}
                    onClick={() => choose(alike(first))}
                  />
                )}
              </For>
            </fieldset>
          </Show>
          <Button label={words.save} icon="download" look="quiet" bare="narrow" disabled={!svg()} onClick={save} />
        </>
      }
    >
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <section ref={measure} class="chart" tabindex={0} aria-label={drawn()?.title}>
        {svg()}
      </section>
    </Picture>
  );
}

function titleOf({ kind, value, across, labels }: Chart, { chart }: PictureWords): string {
  const keys = [...(across ? [across] : []), ...labels].map(({ name }) => name);
  const title = {
    bars: chart.by(value.name, keys),
    lines: chart.by(value.name, keys),
    scatter: chart.against(value.name, across?.name ?? ''),
    histogram: chart.spread(value.name),
  }[kind];
  return title.charAt(0).toUpperCase() + title.slice(1);
}
