import type { Box, Label } from './model.ts';
import type { Mode, Span } from './phrases.ts';

export interface Area {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** A label in its place, broken into lines. */
export interface Caption extends Area {
  readonly label: Label;
  readonly kind: 'title' | 'row' | 'link';
  readonly lines: readonly Label['spans'][];
}

export interface Frame extends Area {
  readonly kind: Box['kind'];
  /** Where its title ends and its results begin, if anything stands below those. */
  readonly rules: readonly number[];
}

type Corner = readonly [x: number, y: number];

export interface Wire {
  readonly mode: Mode;
  /** A trunk joins a box to its links. */
  readonly kind: 'trunk' | 'link' | 'cycle';
  /** Its corners. */
  readonly points: readonly Corner[];
}

export interface Layout {
  readonly width: number;
  readonly height: number;
  readonly frames: readonly Frame[];
  readonly wires: readonly Wire[];
  /** In reading order. */
  readonly captions: readonly Caption[];
}

export const LINE = 16;
export const INDENT = 12;
export const PADDING = { x: 10, y: 4 };
const TITLE_PADDING = 7;
const WIDEST = { title: 230, row: 230, link: 140 };
const NARROWEST = 84;
const MARGIN = 8;
const GAP = 14;
/** How far from a column its links branch, and cycles run. */
const [TRUNK, CYCLE] = [20, 11];

/** Sets each pattern out as a tree that grows to the right, with a column for each depth. */
export function layoutOf(heads: readonly Box[], measure: (text: string) => number): Layout {
  function sized(label: Label, kind: Caption['kind']): Caption {
    const lines = wrapped(label.spans, WIDEST[kind] - label.indent * INDENT, measure);
    const longest = Math.max(0, ...lines.map((line) => measure(line.map(({ text }) => text).join(''))));
    const width = Math.ceil(longest) + label.indent * INDENT + 2 * PADDING.x;
    const height = lines.length * LINE + 2 * (kind === 'title' ? TITLE_PADDING : PADDING.y);
    return { label, kind, lines, width, height, x: 0, y: 0 };
  }
  const contentOf = (box: Box): Caption[] => [
    sized(box.title, 'title'),
    ...[...box.rows, ...box.results].map((row) => sized(row, 'row')),
  ];

  const columns: { x: number; width: number }[] = [];
  for (let [level, x] = [heads, MARGIN]; level.length; ) {
    const width = Math.max(NARROWEST, ...level.flatMap(contentOf).map((caption) => caption.width));
    const links = level.flatMap((box) => box.links);
    columns.push({ x, width });
    x += width + TRUNK + Math.max(0, ...links.map((link) => sized(link.label, 'link').width)) + 22;
    level = links.map((link) => link.box);
  }

  const frames = new Map<Box, Frame>();
  const wires: Wire[] = [];
  const captions: Caption[] = [];
  const middle = LINE / 2 + TITLE_PADDING;

  /** Gives the lowest point that the box and all behind it take. */
  function place(box: Box, depth: number, top: number): number {
    const { x, width } = columns[depth] ?? { x: 0, width: 0 };
    const rules: number[] = [];
    let y = top;
    for (const [index, caption] of contentOf(box).entries()) {
      if (index === 1 || index === 1 + box.rows.length) rules.push(y);
      captions.push({ ...caption, x, y, width });
      y += caption.height;
    }
    frames.set(box, { kind: box.kind, x, y: top, width, height: y - top, rules });

    const [trunk, end] = [x + width + TRUNK, columns[depth + 1]?.x ?? 0];
    let next = top;
    for (const link of box.links) {
      const caption = sized(link.label, 'link');
      const level = next + middle;
      wires.push({
        mode: link.mode,
        kind: 'link',
        points: [
          [trunk, level],
          [end, level],
        ],
      });
      if (link === box.links.at(-1)) {
        wires.push({
          mode: 'plain',
          kind: 'trunk',
          points: [
            [x + width, top + middle],
            [trunk, top + middle],
            [trunk, level],
          ],
        });
      }
      const at = { x: Math.round((trunk + end - caption.width - 4) / 2), y: level - LINE / 2 - PADDING.y };
      if (caption.lines.length) captions.push({ ...caption, ...at });
      next = Math.max(place(link.box, depth + 1, next), at.y + caption.height) + GAP;
    }
    return Math.max(y, next - GAP);
  }
  let bottom = heads.reduce((top, head) => place(head, 0, top + 2 * GAP), MARGIN - 2 * GAP);

  // A cycle goes round under everything, keeping close to the columns so that it crosses no words.
  for (const [box, from] of frames) {
    for (const { to, mode } of box.cycles) {
      const target = frames.get(to);
      if (!target) continue;
      const [[x1, y1], [x2, y2]] = [footOf(from), footOf(target)];
      if (x1 !== x2) bottom += GAP;
      const round =
        x1 === x2
          ? []
          : ([
              [x1 + CYCLE, bottom],
              [x2 + CYCLE, bottom],
            ] as const);
      wires.push({ mode, kind: 'cycle', points: [[x1, y1], [x1 + CYCLE, y1], ...round, [x2 + CYCLE, y2], [x2, y2]] });
    }
  }

  const right = Math.max(...columns.map(({ x, width }) => x + width));
  return { width: right + CYCLE + MARGIN, height: bottom + MARGIN, frames: [...frames.values()], wires, captions };
}

function footOf({ x, y, width, height }: Area): Corner {
  return [x + width, y + height - 7];
}

/** Breaks between words, and within one only if it is longer than a line. */
function wrapped(spans: Label['spans'], width: number, measure: (text: string) => number): Label['spans'][] {
  const pieces = spans.flatMap(({ text, role }) =>
    (text.match(/\S+\s*|\s+/g) ?? [])
      .flatMap((word) => (measure(word) > width ? [...word] : word))
      .map((piece) => ({ text: piece, role })),
  );
  const lines: Span[][] = [];
  for (const piece of pieces) {
    const line = lines.at(-1);
    const last = line?.at(-1);
    const text = line?.map((span) => span.text).join('') + piece.text.trimEnd();
    if (!line || measure(text) > width) lines.push([piece]);
    else if (last?.role === piece.role) line.splice(-1, 1, { ...last, text: last.text + piece.text });
    else line.push(piece);
  }
  return lines;
}
