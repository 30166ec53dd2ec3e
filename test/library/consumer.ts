import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const RESOLUTIONS = { nodenext: 'nodenext', bundler: 'esnext' };

export function runIn(folder, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd: folder, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} gave ${status}:\n${stdout}${stderr}`);
  return stdout;
}

/** Compiles a user's files as strictly as a user may, the package's own declarations included. */
export function compile(folder, files, resolution, more = {}) {
  const compilerOptions = {
    ...{ strict: true, noUncheckedIndexedAccess: true, exactOptionalPropertyTypes: true, skipDefaultLibCheck: true },
    ...{ target: 'es2022', module: RESOLUTIONS[resolution], moduleResolution: resolution, types: [] },
    ...more,
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
  runIn(folder, process.execPath, resolve('node_modules/typescript/bin/tsc'));
}
