import { type Component, For, type JSX, lazy, untrack } from 'solid-js';
import { isFolded, spreadOf } from '../../nest/fold.ts';
import { tablesIn } from '../../nest/schema.ts';
import type { IconName } from '../controls/Icon.tsx';
import { fitsChart, fitsGallery, fitsMap } from '../pictures/offered.ts';
import type { Answered, ViewProps } from '../state/answered.ts';
import type { Words } from '../words/english.ts';
import { Grid } from './Grid.tsx';
import { partsOf } from './parts.ts';
import { createFlatRows, createNesting, createPagedRows } from './rows.ts';

export interface View {
  /** Its name in links, which must never change, and the key of its label. */
  readonly name: keyof Words['views'];
  readonly icon: IconName;
  /** It may be `lazy`. */
  readonly component: Component<ViewProps>;
  /** Whether it is offered for an answer. */
  fits(answered: Answered): boolean;
}

/** The ways to look at an answer. The first is the default. */
export const VIEWS: readonly [View, ...View[]] = [
  { name: 'nested', icon: 'nested', component: NestedView, fits: () => true },
  { name: 'flat', icon: 'flat', component: FlatView, fits: mayNest },
  { name: 'chart', icon: 'chart', component: lazy(() => import('../pictures/ChartView.tsx')), fits: fitsChart },
  { name: 'map', icon: 'map', component: lazy(() => import('../pictures/MapView.tsx')), fits: fitsMap },
  { name: 'gallery', icon: 'picture', component: lazy(() => import('../pictures/GalleryView.tsx')), fits: fitsGallery },
];

/** Where every table is known to fold, the flat view would be the same. */
function mayNest({ answer: { schema, table } }: Answered): boolean {
  const spread = spreadOf(table.rows, schema);
  const nested = tablesIn(schema).slice(1);
  return nested.some((child) => table.rest !== undefined || !isFolded(child, spread));
}

function NestedView(props: ViewProps): JSX.Element {
  return (
    <div class="grids">
      <For each={partsOf(props.answered.answer)}>
        {(part) => {
          const nesting = createNesting(props.answered, part);
          const rows = createPagedRows(props.answered, part, nesting);
          return <Grid answered={props.answered} rows={rows} nesting={nesting} />;
        }}
      </For>
    </div>
  );
}

function FlatView(props: ViewProps): JSX.Element {
  const answered = untrack(() => props.answered);
  const rows = createFlatRows(answered);
  const nesting = createNesting(answered, { schema: rows.schema, table: { rows: [] } });
  return (
    <div class="grids">
      <Grid answered={answered} rows={rows} nesting={nesting} />
    </div>
  );
}
