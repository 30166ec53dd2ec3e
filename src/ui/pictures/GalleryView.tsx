import { createMemo, createSignal, Index, type JSX, Show, untrack } from 'solid-js';
import { addressOf, thumbnailOf } from '../answer/display.ts';
import { Button } from '../controls/Button.tsx';
import { Icon } from '../controls/Icon.tsx';
import type { ViewProps } from '../state/answered.ts';
import { type Field, fieldsOf, labelsOf } from './fields.ts';
import { holdsPictures } from './offered.ts';
import { Chooser, createChoice, createReading, Picture, textIn } from './Picture.tsx';
import { usePictureWords } from './words.ts';

/** The setting that names the column of pictures. */
const GALLERY = 'gallery';
const PAGE = 120;
const WIDTH = '330';

interface Card {
  readonly source: string;
  readonly address: string;
  readonly caption: string;
}

export default function GalleryView(props: ViewProps): JSX.Element {
  const words = usePictureWords();
  const answered = untrack(() => props.answered);
  const fields = fieldsOf(answered).filter(holdsPictures);
  const [chosen, choose] = createChoice(GALLERY, fields, ({ key }) => [key]);
  const [limit, setLimit] = createSignal(PAGE);
  function request(): { field: Field; limit: number } | undefined {
    const field = chosen();
    return field && { field, limit: limit() };
  }
  const reading = createReading(answered, request, ({ field, limit }) => ({
    values: [field],
    beside: labelsOf(field),
    limit,
  }));

  const drawn = createMemo(() => {
    const read = reading.value();
    if (!read) return undefined;
    const { field, limit } = read.option;
    const cards = read.rows.flatMap((row): Card[] => {
      const term = row[field.name];
      const [thumbnail, address] = term ? [thumbnailOf(term), addressOf(term)?.href] : [];
      if (!thumbnail || !address) return [];
      const caption = textIn(answered, row, field.owners.length ? labelsOf(field) : [field]);
      return [{ source: thumbnail === address ? address : widened(thumbnail), address, caption }];
    });
    const lacking = read.lacking + read.rows.length - cards.length;
    return {
      cards,
      notes: [...(read.isCut ? [words.cut(limit)] : []), ...(lacking ? [words.gallery.lacking(lacking)] : [])],
    };
  });

  return (
    <Picture
      task={reading}
      title={drawn() && words.gallery.pictures(drawn()?.cards.length ?? 0)}
      notes={drawn()?.notes ?? []}
      tools={<Chooser options={fields} chosen={chosen()} label={({ name }) => name} onChoose={choose} />}
    >
      <div class="gallery">
        <ul>
          <Index each={drawn()?.cards}>{(card) => <Framed card={card()} />}</Index>
        </ul>
        <Show when={reading.value()?.isCut}>
          <Button label={words.gallery.more} onClick={() => setLimit(limit() + PAGE)} />
        </Show>
      </div>
    </Picture>
  );
}

/** A server that scales its files for the table can do so for the gallery. */
function widened(thumbnail: string): string {
  const url = new URL(thumbnail);
  url.searchParams.set('width', WIDTH);
  return url.href;
}

function Framed(props: { card: Card }): JSX.Element {
  const words = usePictureWords();
  const [broken, setBroken] = createSignal<string>();
  return (
    <li>
      <a class="card" href={props.card.address} target="_blank" rel="noreferrer">
        <Show
          when={broken() !== props.card.source}
          fallback={
            <small>
              <Icon name="picture" />
              {words.gallery.broken}
            </small>
          }
        >
          <img
            loading="lazy"
            referrerpolicy="no-referrer"
            src={props.card.source}
            alt=""
            onError={() => setBroken(props.card.source)}
          />
        </Show>
        <span dir="auto">{props.card.caption}</span>
      </a>
    </li>
  );
}
