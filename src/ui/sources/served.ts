import type { Origin } from '../../query/origin.ts';

/** The source that `querent serve` was started with. */
export interface Served {
  readonly origin: Origin;
  /** Where to send queries in place of the endpoint's own URL. */
  readonly relay?: string;
  /** Where to fetch the origin's local files. */
  readonly files?: readonly { readonly name: string; readonly url: string }[];
}

export function readServed(): Served | undefined {
  const content = document.querySelector<HTMLMetaElement>('meta[name="querent-source"]')?.content;
  return content ? (JSON.parse(content) as Served) : undefined;
}
