import { useWords } from '../words/context.ts';
import type { ChartKind } from './charts.ts';
import type { Selection } from './points.ts';

type Part = NonNullable<Selection['part']>;

const DAY = 86_400_000;

function figuresIn(language: string): {
  figure(value: number): string;
  short(value: number): string;
  edge(value: number | Date): string;
  tick(date: Date): string;
} {
  const figure = (value: number): string => value.toLocaleString(language, { maximumSignificantDigits: 12 });
  return {
    figure,
    short: (value) => value.toLocaleString(language, { notation: 'compact', maximumSignificantDigits: 6 }),
    edge: (value) =>
      typeof value === 'number' ? figure(value) : value.toLocaleDateString(language, { timeZone: 'UTC' }),
    tick(date) {
      const [day, month] = [date.getUTCDate() > 1, date.getUTCMonth() > 0];
      if (date.getTime() % DAY) return date.toLocaleTimeString(language, { timeZone: 'UTC', timeStyle: 'short' });
      if (!day && !month) return String(date.getUTCFullYear());
      const parts = { year: 'numeric', month: 'short', day: day ? 'numeric' : undefined } as const;
      return date.toLocaleDateString(language, { timeZone: 'UTC', ...parts });
    },
  };
}

const en = figuresIn('en');
const english = {
  figure: en.figure,
  short: en.short,
  tick: en.tick,
  save: 'Save as SVG',
  working: 'Reading the answer…',
  failed: 'The answer could not be read.',
  cut: (count: number): string => `Drawn from only the first ${en.figure(count)} rows of the answer.`,
  choose: 'What to show',
  chart: {
    lacking: (count: number): string => `Left out: ${en.figure(count)} with no value to draw.`,
    kind: 'Kind of chart',
    kinds: { bars: 'Bars', lines: 'Lines', scatter: 'Scatter', histogram: 'Histogram' } as Record<ChartKind, string>,
    by: (value: string, keys: readonly string[]): string => `${value} by ${new Intl.ListFormat('en').format(keys)}`,
    against: (value: string, across: string): string => `${value} against ${across}`,
    spread: (value: string): string => `spread of ${value}`,
    values: 'values',
    numberOf: (plural: string): string => `number of ${plural}`,
    logarithmic: (name: string): string => `${name} (logarithmic scale)`,
    span: (from: number | Date, to: number | Date): string => `From ${en.edge(from)} to before ${en.edge(to)}`,
    part: ({ kept, count, of }: Part): string =>
      `Only the ${kept === 'first' ? `first ${count}` : `${count} ${kept}`} of ${en.figure(of)} are drawn.`,
    spoken: (kind: string, title: string, count: number): string =>
      `${kind}: ${title}, from ${en.figure(count)} values. The table has the same figures.`,
  },
  map: {
    places: (count: number): string => `${en.figure(count)} ${count === 1 ? 'place' : 'places'}`,
    sized: (name: string): string => `, sized by ${name}`,
    spoken: 'Map. Arrow keys move it, + and − zoom. The table has the same places.',
    lacking: (count: number): string => `Left out: ${en.figure(count)} with no position on Earth.`,
    zoomIn: 'Zoom in',
    zoomOut: 'Zoom out',
    tiles: 'Street map',
    tilesHelp: 'Loads map tiles from openstreetmap.org',
    tilesFailed: 'The street map did not load.',
  },
  gallery: {
    pictures: (count: number): string => `${en.figure(count)} ${count === 1 ? 'picture' : 'pictures'}`,
    lacking: (count: number): string => `Left out: ${en.figure(count)} with no picture.`,
    more: 'Show more',
    broken: 'This picture did not load.',
  },
};

export type PictureWords = typeof english;

const fr = figuresIn('fr');
const french: PictureWords = {
  figure: fr.figure,
  short: fr.short,
  tick: fr.tick,
  save: 'Enregistrer en SVG',
  working: 'Lecture de la réponse…',
  failed: 'La réponse n’a pas pu être lue.',
  cut: (count) => `Seules les ${fr.figure(count)} premières lignes de la réponse sont prises en compte.`,
  choose: 'Que montrer',
  chart: {
    lacking: (count) => `Omis, faute de valeur à tracer : ${fr.figure(count)}.`,
    kind: 'Type de graphique',
    kinds: { bars: 'Barres', lines: 'Courbes', scatter: 'Nuage', histogram: 'Histogramme' },
    by: (value, keys) => `${value} par ${new Intl.ListFormat('fr').format(keys)}`,
    against: (value, across) => `${value} selon ${across}`,
    spread: (value) => `répartition : ${value}`,
    values: 'valeurs',
    numberOf: (plural) => `nombre ${/^[aeiouéèêâîô]/i.test(plural) ? 'd’' : 'de '}${plural}`,
    logarithmic: (name) => `${name} (échelle logarithmique)`,
    span: (from, to) => `De ${fr.edge(from)} à ${fr.edge(to)} exclu`,
    part: ({ kept, count, of }) =>
      `Seules les ${count} ${{ highest: 'plus hautes', lowest: 'plus basses', first: 'premières' }[kept]} sur ${fr.figure(of)} sont tracées.`,
    spoken: (kind, title, count) =>
      `${kind} : ${title}, d’après ${fr.figure(count)} valeurs. Le tableau donne les mêmes chiffres.`,
  },
  map: {
    places: (count) => `${fr.figure(count)} ${count > 1 ? 'lieux' : 'lieu'}`,
    sized: (name) => `, taille selon ${name}`,
    spoken: 'Carte. Les flèches la déplacent, + et − zooment. Le tableau donne les mêmes lieux.',
    lacking: (count) => `Omis, faute de position sur Terre : ${fr.figure(count)}.`,
    zoomIn: 'Zoomer',
    zoomOut: 'Dézoomer',
    tiles: 'Plan des rues',
    tilesHelp: 'Charge des tuiles depuis openstreetmap.org',
    tilesFailed: 'Le plan des rues n’a pas pu être chargé.',
  },
  gallery: {
    pictures: (count) => `${fr.figure(count)} ${count > 1 ? 'images' : 'image'}`,
    lacking: (count) => `Omis, faute d’image : ${fr.figure(count)}.`,
    more: 'Afficher plus',
    broken: 'Cette image n’a pas pu être chargée.',
  },
};

export function usePictureWords(): PictureWords {
  return useWords().language === 'fr' ? french : english;
}
