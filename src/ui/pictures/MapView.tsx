import leafletCss from 'leaflet/dist/leaflet.css?inline';
import { createEffect, createMemo, createSignal, type JSX, on, onCleanup, untrack } from 'solid-js';
import { Button } from '../controls/Button.tsx';
import type { ViewProps } from '../state/answered.ts';
import type { Session } from '../state/session.ts';
import { useWorkspace } from '../state/workspace.ts';
import { type Field, fieldsOf, haveSameOwners, labelsOf } from './fields.ts';
import { createMap, type Place } from './map.ts';
import { Chooser, createChoice, createReading, Picture, textIn } from './Picture.tsx';
import { isCoordinate, type Locator, locatorsIn, positionIn } from './places.ts';
import { measure } from './points.ts';
import { createSize } from './size.ts';
import { usePictureWords } from './words.ts';

/** The setting that names the columns on the map. */
const MAP = 'map';
const LIMIT = 20_000;

/** Those who have asked for tiles. A link never asks, since its reader would not have. */
const withTiles = new WeakSet<Session>();

export default function MapView(props: ViewProps): JSX.Element {
  const { session } = useWorkspace();
  const words = usePictureWords();
  const answered = untrack(() => props.answered);
  const fields = fieldsOf(answered);
  const locators = locatorsIn(fields);
  const [chosen, choose] = createChoice(MAP, locators, (locator) => locator.map(({ key }) => key));
  /** The last figure that the places have, unless they have several values for it. */
  const sizeOf = ([first]: Locator): Field[] =>
    fields
      .filter((field) => field.scale === 'number' && !isCoordinate(field) && haveSameOwners(field, first))
      .filter((field) => field.sample.length <= first.sample.length)
      .slice(-1);
  const reading = createReading(answered, chosen, (locator) => ({
    values: locator,
    beside: [...labelsOf(locator[0]), ...sizeOf(locator)],
    limit: LIMIT,
  }));

  const drawn = createMemo(() => {
    const read = reading.value();
    if (!read) return undefined;
    const [labels, [size]] = [labelsOf(read.option[0]), sizeOf(read.option)];
    const places = read.rows.flatMap((row): Place[] => {
      const position = positionIn(row, read.option);
      const detail = size && row[size.name] ? `${size.name}: ${textIn(answered, row, [size])}` : '';
      const lines = [textIn(answered, row, labels.length ? labels : read.option), detail];
      return position ? [{ position, lines, size: size && measure(row[size.name], size) }] : [];
    });
    const lacking = read.lacking + read.rows.length - places.length;
    const notes = [...(read.isCut ? [words.cut(LIMIT)] : []), ...(lacking ? [words.map.lacking(lacking)] : [])];
    return { places, notes, title: words.map.places(places.length) + (size ? words.map.sized(size.name) : '') };
  });

  const [hasTiles, setHasTiles] = createSignal(withTiles.has(session));
  const [tilesFailed, setTilesFailed] = createSignal(false);
  function toggleTiles(): void {
    if (!withTiles.delete(session)) withTiles.add(session);
    setTilesFailed(false);
    setHasTiles(withTiles.has(session));
  }

  return (
    <Picture
      task={reading}
      title={drawn()?.title}
      notes={[...(drawn()?.notes ?? []), ...(tilesFailed() ? [words.map.tilesFailed] : [])]}
      tools={
        <>
          <Chooser
            options={locators}
            chosen={chosen()}
            label={(locator) => [...labelsOf(locator[0]), ...locator].map(({ name }) => name).join(' · ')}
            onChoose={choose}
          />
          <Button
            label={words.map.tiles}
            title={words.map.tilesHelp}
            icon="map"
            look="quiet"
            aria-pressed={hasTiles()}
            onClick={toggleTiles}
          />
        </>
      }
    >
      <Canvas places={drawn()?.places ?? []} hasTiles={hasTiles()} onTileError={() => setTilesFailed(true)} />
    </Picture>
  );
}

function Canvas(props: { places: readonly Place[]; hasTiles: boolean; onTileError: () => void }): JSX.Element {
  const words = usePictureWords();
  const [size, measure] = createSize();
  const parent = (<section ref={measure} class="map" aria-label={words.map.spoken} />) as HTMLElement;
  const hasRoom = createMemo(() => size() !== undefined);
  createEffect(() => {
    if (!hasRoom()) return;
    const map = createMap(parent, words.map, () => props.onTileError());
    onCleanup(map.destroy);
    createEffect(() => map.show(props.places));
    createEffect(() => map.showTiles(props.hasTiles));
    createEffect(on(size, map.resize, { defer: true }));
  });
  // Leaflet's styles come with its code, so that they reach into the element's shadow root too.
  return (
    <>
      <style>{leafletCss}</style>
      {parent}
    </>
  );
}
