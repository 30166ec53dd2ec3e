// Writes the demo graph to public/demo/world.ttl.gz, unless that is newer than all that it is made from.
import { mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

const here = (path) => new URL(path, import.meta.url);
const modified = (url) => statSync(url, { throwIfNoEntry: false })?.mtimeMs ?? 0;

const target = here('../../public/demo/world.ttl.gz');
const inputs = [...readdirSync(here('.')), '../../package-lock.json'].map(here);

if (inputs.some((input) => modified(input) >= modified(target))) {
  const { world } = await import('./world.mjs');
  const draft = new URL(`${target}.${process.pid}`);
  mkdirSync(new URL('.', target), { recursive: true });
  writeFileSync(draft, gzipSync(`${readFileSync(here('vocabulary.ttl'), 'utf8')}\n${world()}`, { level: 9 }));
  renameSync(draft, target);
}
