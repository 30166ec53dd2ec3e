import type { Origin } from '../../query/origin.ts';
import type { Credentials } from '../../source/network.ts';
import type { Served } from './served.ts';

/** How to reach one URL of an origin. It lives in memory alone. */
export interface Access {
  /** A relay, or the URL as it was typed, with any user and password in it. */
  readonly address: string;
  readonly credentials?: Credentials;
}

/** What it takes to open an origin, beyond what a link holds. */
export interface Means {
  /** Local files by name, or the addresses at which `querent serve` offers them. */
  readonly files: ReadonlyMap<string, File | string>;
  readonly access: ReadonlyMap<string, Access>;
  /** By name, those of the files which are not Unicode. */
  readonly encodings: ReadonlyMap<string, string | undefined>;
}

/** The server reaches its source for the page, which the source's own server may not let in. */
export function meansOf(served: Served | undefined): Means {
  const { origin, relay, files: offered = [] } = served ?? {};
  const files = new Map<string, string>();
  const access = new Map<string, Access>();
  if (origin?.kind === 'endpoint' && relay) access.set(origin.url, { address: new URL(relay, document.baseURI).href });
  for (const [index, { name, url }] of (origin?.kind === 'files' ? origin.files : []).entries()) {
    const address = offered[index]?.url;
    if (address && url) access.set(url, { address });
    else if (address) files.set(name, address);
  }
  return { files, access, encodings: new Map() };
}

/** The names of the origin's local files that the user must give again. */
export function missingFiles(origin: Origin, { files }: Means): string[] {
  if (origin.kind !== 'files') return [];
  return origin.files.flatMap(({ name, url }) => (url === undefined && !files.has(name) ? [name] : []));
}

/** The means with one encoding for all these files. */
export function encodedAs(means: Means, names: readonly string[], encoding: string | undefined): Means {
  return { ...means, encodings: new Map([...means.encodings, ...names.map((name) => [name, encoding] as const)]) };
}

/** Files from different folders may share a name. The later ones get a number, so that none is lost. */
export function byName(files: readonly File[]): Map<string, File> {
  const named = new Map<string, File>();
  for (const file of files) {
    let name = file.name;
    for (let number = 2; named.has(name); number++) name = `(${number}) ${file.name}`;
    named.set(name, file);
  }
  return named;
}
