// node tools/corpus.mjs CORPUS_FOLDER [MONDIAL.ttl]
// Checks the import of real queries and links, as docs/import.md describes. It contacts no endpoint.
import { join } from 'node:path';
import { createServer } from 'vite';

const [folder, mondial] = process.argv.slice(2);
if (!folder) {
  console.error('Usage: node tools/corpus.mjs CORPUS_FOLDER [MONDIAL.ttl]');
  process.exit(2);
}
// Vite only compiles the TypeScript here, and listens on no port.
const server = { middlewareMode: true, ws: false, watch: null };
const vite = await createServer({ configFile: false, server, optimizeDeps: { noDiscovery: true } });
try {
  const { checkCorpus } = await vite.ssrLoadModule(join(import.meta.dirname, 'corpus/checks.mjs'));
  process.exitCode = (await checkCorpus(folder, mondial ?? join(folder, '../data/mondial.ttl'))) ? 1 : 0;
} finally {
  await vite.close();
}
