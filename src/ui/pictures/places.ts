import { NUMBER_PATTERN } from '../../rdf/datatypes.ts';
import type { Solution, Term } from '../../rdf/term.ts';
import { type Field, haveSameOwners } from './fields.ts';

/** The columns that give a position: a WKT point, or a latitude and a longitude. */
export type Locator = readonly [point: Field] | readonly [latitude: Field, longitude: Field];

/** In degrees. */
export type Position = [latitude: number, longitude: number];

const LATITUDE = /\blat(itude|d)?\d*\b/;
const LONGITUDE = /\b(long(itude|d)?|lon|lng)\d*\b/;
const NUMBER = new RegExp(NUMBER_PATTERN);
const POINT = /^\s*(?:<([^>]*)>\s*|SRID=4326;)?POINT\s*(?:ZM?|M)?\s*\(\s*([^\s)]+)\s+([^\s)]+)[^)]*\)\s*$/i;

function degrees(text: string | undefined): number {
  return text !== undefined && NUMBER.test(text.trim()) ? Number(text) : Number.NaN;
}

function holdsDegrees(field: Field, name: RegExp): boolean {
  const isNamed = name.test(field.topic) || name.test(field.name.toLowerCase());
  return isNamed && field.sample.some((term) => Math.abs(degrees(term.value)) <= 360);
}

export function isCoordinate(field: Field): boolean {
  return holdsDegrees(field, LATITUDE) || holdsDegrees(field, LONGITUDE);
}

export function locatorsIn(fields: readonly Field[]): Locator[] {
  return fields.flatMap((field): Locator[] => {
    if (field.sample.some(pointOf)) return [[field]];
    if (!holdsDegrees(field, LATITUDE)) return [];
    const goesWith = (other: Field): boolean => haveSameOwners(field, other) || other.owners.includes(field);
    const longitude = fields.find((other) => other !== field && holdsDegrees(other, LONGITUDE) && goesWith(other));
    return longitude ? [[field, longitude]] : [];
  });
}

/** Nothing for what is no place on Earth. */
export function positionIn(row: Solution, [first, second]: Locator): Position | undefined {
  if (!second) return pointOf(row[first.name]);
  return onEarth(degrees(row[first.name]?.value), degrees(row[second.name]?.value));
}

/** WKT puts the longitude first, but in EPSG:4326. Other systems, and other globes, are not drawn. */
function pointOf(term: Term | undefined): Position | undefined {
  const [, system, x, y] = (term?.kind === 'literal' && POINT.exec(term.value)) || [];
  if (system === undefined || /\/CRS84$/.test(system)) return onEarth(degrees(y), degrees(x));
  return /\/EPSG\/0\/4326$/.test(system) ? onEarth(degrees(x), degrees(y)) : undefined;
}

function onEarth(latitude: number, longitude: number): Position | undefined {
  return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 ? [latitude, longitude] : undefined;
}
