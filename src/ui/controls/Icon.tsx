import type { JSX } from 'solid-js';

/** Strokes on a grid of 16. */
const PATHS = {
  alert: 'M8 14.5a6.5 6.5 0 1 0 0-13 6.5 6.5 0 0 0 0 13M8 4.75v3.75M8 11v.1',
  arrow: 'M3 8h10M9 4l4 4-4 4',
  bookmark: 'M4 2h8v12l-4-3-4 3z',
  bulb: 'M6 11.5c0-2-2.2-2.7-2.2-5.6a4.2 4.2 0 0 1 8.4 0c0 2.9-2.2 3.6-2.2 5.6zM6.5 14h3',
  chart: 'M2.5 2v12M2.5 4.5h10M2.5 8h7M2.5 11.5h4',
  check: 'm3 8.5 3.25 3.25L13 4.5',
  close: 'm4 4 8 8M12 4l-8 8',
  code: 'M5 4.5 1.5 8 5 11.5M11 4.5 14.5 8 11 11.5M9 3 7 13',
  copy: 'M5.5 5.5h8v8h-8zM10.5 3.5v-1h-8v8h1',
  data: 'M2.5 4c0-2.7 11-2.7 11 0s-11 2.7-11 0v8c0 2.7 11 2.7 11 0V4M2.5 8c0 2.7 11 2.7 11 0',
  diagram: 'M1.5 6h4v4h-4zM10.5 2h4v4h-4zM10.5 10h4v4h-4zM5.5 8H8M10.5 4H8v8h2.5',
  dots: 'M8 3.1v.4M8 7.8v.4M8 12.5v.4',
  down: 'm4 6 4 4 4-4',
  download: 'M8 2v8M4.5 7 8 10.5 11.5 7M2.5 13.5h11',
  file: 'M9 1.5H3.5v13h9V5zM9 1.5V5h3.5',
  filter: 'M2 3h12L9.5 8.5v4l-3 1.5V8.5z',
  flat: 'M2 3h12v10H2zM2 6.3h12M2 9.7h12M6.5 3v10',
  globe: 'M8 14.5a6.5 6.5 0 1 0 0-13 6.5 6.5 0 0 0 0 13M1.5 8h13M8 1.5c-3.7 3.5-3.7 9.5 0 13 3.7-3.5 3.7-9.5 0-13',
  hide: 'M1.5 8C4.5 2.7 11.5 2.7 14.5 8 11.5 13.3 4.5 13.3 1.5 8M3 13.5l10-11',
  highest: 'M8 3v10M4.5 9.5 8 13l3.5-3.5',
  keys: 'M1.5 4h13v8.5h-13zM4.5 7h.1M8 7h.1M11.5 7h.1M5.5 10h5',
  left: 'm10 4-4 4 4 4',
  link: 'm6.5 9.5 3-3M7 4.5l1-1a3.18 3.18 0 0 1 4.5 4.5l-1 1M9 11.5l-1 1A3.18 3.18 0 0 1 3.5 8l1-1',
  lowest: 'M8 13V3M4.5 6.5 8 3l3.5 3.5',
  map: 'm2 4 4-1.5L10 4l4-1.5V12l-4 1.5L6 12l-4 1.5zM6 2.5V12M10 4v9.5',
  minus: 'M3.5 8h9',
  nested: 'M2 3h12v10H2zM6.5 3v10M6.5 6.3H14M6.5 9.7H14',
  picture: 'M2 3h12v10H2zm0 8.5L6 7.5l5.5 5.5M10.5 6.2v.1',
  play: 'M4.5 2.5v11l8.5-5.5z',
  plus: 'M8 3v10M3 8h10',
  redo: 'm10.5 3 3 3-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h2',
  right: 'm6 4 4 4-4 4',
  search: 'M7 12A5 5 0 1 0 7 2a5 5 0 0 0 0 10M10.7 10.7 14 14',
  trash: 'M2.5 4h11M6 4V2h4v2M4 4l.5 10h7L12 4',
  undo: 'm5.5 3-3 3 3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H8',
  upload: 'M8 10.5v-8M4.5 5.5 8 2l3.5 3.5M2.5 13.5h11',
} as const;

export type IconName = keyof typeof PATHS;

export function Icon(props: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[props.name]} />
    </svg>
  );
}
