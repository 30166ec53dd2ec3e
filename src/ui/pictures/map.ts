import * as L from 'leaflet';
import { outline } from './outline.ts';
import type { Position } from './places.ts';
import type { PictureWords } from './words.ts';

export interface Place {
  readonly position: Position;
  /** Its name, then what else there is to say. */
  readonly lines: readonly string[];
  readonly size?: number;
}

export interface WorldMap {
  show(places: readonly Place[]): void;
  showTiles(isOn: boolean): void;
  resize(): void;
  destroy(): void;
}

const TILES = 'https://tile.openstreetmap.org/{z}/{x}/{y}.png';
const credit = (url: string, name: string): string => `<a href="${url}" target="_blank" rel="noreferrer">${name}</a>`;
/** One colour that shows on the light map, the dark one and the tiles. */
const DOT = { color: '#ffffff', weight: 0.6, opacity: 0.7, fillColor: '#5a61e8', fillOpacity: 0.8 };
const CROWD = 300;
const [SMALLEST, PLAIN, LARGEST] = [2.5, 5, 18];

export function createMap(parent: HTMLElement, words: PictureWords['map'], onTileError: () => void): WorldMap {
  const map = L.map(parent, { zoomControl: false, zoomSnap: 0.25, maxZoom: 18, zoomAnimation: false });
  map.attributionControl.setPrefix(credit('https://leafletjs.com/', 'Leaflet'));
  L.control.zoom({ zoomInTitle: words.zoomIn, zoomOutTitle: words.zoomOut }).addTo(map);
  map.createPane('outline').style.zIndex = '100';
  const attribution = credit('https://www.naturalearthdata.com/', 'Natural Earth');
  L.layerGroup(
    outline().map((rings) => L.polygon(rings, { pane: 'outline', className: 'land', interactive: false })),
    { attribution },
  ).addTo(map);
  const tiles = L.tileLayer(TILES, {
    attribution: `© ${credit('https://www.openstreetmap.org/copyright', 'OpenStreetMap')}`,
    noWrap: true,
    bounds: L.latLngBounds([-90, -180], [90, 180]),
  }).on('tileerror', onTileError);
  const dots = L.featureGroup().addTo(map);
  const renderer = L.canvas({ tolerance: 3 });

  return {
    show(places) {
      const largest = places.reduce((most, { size = 0 }) => Math.max(most, size), 0);
      const plain = places.length > CROWD ? SMALLEST : PLAIN;
      // A dot's area follows its size, and small dots lie on top of large ones.
      const radiusOf = ({ size = 0 }: Place): number =>
        largest ? Math.max(SMALLEST, LARGEST * Math.sqrt(Math.max(0, size) / largest)) : plain;
      dots.clearLayers();
      if (!places.length) return void map.fitWorld();
      const bounds = L.latLngBounds(places.map(({ position }) => position));
      map.fitBounds(bounds, { padding: [28, 28], maxZoom: 6, animate: false });
      for (const place of places.toSorted((a, b) => radiusOf(b) - radiusOf(a))) {
        const dot = L.circleMarker(place.position, { ...DOT, renderer, radius: radiusOf(place) });
        dots.addLayer(dot.bindTooltip(() => tooltip(place), { direction: 'top' }));
      }
    },
    showTiles: (isOn) => void (isOn ? tiles.addTo(map) : tiles.remove()),
    resize: () => void map.invalidateSize({ animate: false }),
    destroy: () => void map.remove(),
  };
}

/** Leaflet would read a string as HTML. */
function tooltip({ lines }: Place): HTMLElement {
  return Object.assign(document.createElement('div'), { textContent: lines.filter(Boolean).join('\n') });
}
