// Builds the package into dist/. With --if-changed, only if something that it is made from has changed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const INPUTS = [
  'src',
  'public',
  'tools',
  'index.html',
  'vite.config.ts',
  'tsconfig.types.json',
  'package.json',
  'package-lock.json',
];
const STAMP = 'dist/.inputs';
const VITE = 'node_modules/vite/bin/vite.js';

function filesIn(path) {
  if (!existsSync(path)) return [];
  return statSync(path).isDirectory() ? readdirSync(path).flatMap((name) => filesIn(join(path, name))) : [path];
}

function digest() {
  const hash = createHash('sha256');
  for (const file of INPUTS.flatMap(filesIn).sort()) {
    hash.update(file).update(readFileSync(file));
  }
  return hash.digest('hex');
}

/** What it prints goes to standard error, since `npm pack` prints its result on standard output. */
function run(...args) {
  const { status } = spawnSync(process.execPath, args, { stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

if (!existsSync(VITE)) {
  console.error('Querent was not built, because its build tools are not installed. Run "npm run setup".');
  // An install that leaves them out on purpose has not failed.
  process.exit(['ci', 'install'].includes(process.env.npm_command) ? 0 : 1);
}

if (!(process.argv.includes('--if-changed') && existsSync(STAMP) && readFileSync(STAMP, 'utf8') === digest())) {
  console.error('Building Querent…');
  rmSync('dist', { recursive: true, force: true });
  run('tools/demo/build.mjs');
  const inputs = digest();
  for (const flags of [[], ['--ssr'], ['--mode', 'browser']]) run(VITE, 'build', '--logLevel', 'error', ...flags);
  run('node_modules/typescript/bin/tsc', '--project', 'tsconfig.types.json');
  writeFileSync(STAMP, inputs);
}
