import { feature } from 'topojson-client';
import atlas from 'world-atlas/countries-50m.json?raw';
import type { Position } from './places.ts';

type Topology = Parameters<typeof feature>[0];

/** The polygons of the world's countries, each as its rings. */
export function outline(): Position[][][] {
  const topology: Topology = JSON.parse(atlas);
  const { countries } = topology.objects;
  if (countries?.type !== 'GeometryCollection') throw new Error('The atlas has no countries.');
  return feature(topology, countries)
    .features.flatMap(({ geometry }) => {
      if (geometry.type === 'Polygon') return [geometry.coordinates];
      return geometry.type === 'MultiPolygon' ? geometry.coordinates : [];
    })
    .map((rings) => rings.map(unbroken));
}

/** The atlas is drawn on a sphere. On a flat map, a ring must run on past 180° rather than jump across the world. */
function unbroken(ring: readonly (readonly number[])[]): Position[] {
  let last = ring[0]?.[0] ?? 0;
  const positions = ring.map(([longitude = 0, latitude = 0]): Position => {
    last = longitude + 360 * Math.round((last - longitude) / 360);
    return [latitude, last];
  });
  const longitudes = positions.map(([, longitude]) => longitude);
  const turns = Math.round((Math.min(...longitudes) + Math.max(...longitudes)) / 720);
  return positions.map(([latitude, longitude]) => [latitude, longitude - 360 * turns]);
}
