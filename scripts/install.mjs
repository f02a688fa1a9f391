// Installs the dependencies unless they match the lockfile, so that one command works on a fresh clone.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import '../bin/check-node.js';

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));

function isInstalled([path, { version, optional }]) {
  if (!path.startsWith('node_modules/') || optional) return true;
  return existsSync(`${path}/package.json`) && read(`${path}/package.json`).version === version;
}

// npm writes this file last, so an interrupted installation lacks it.
const finished = existsSync('node_modules/.package-lock.json');
// `npm ci` would empty a linked folder, which belongs to another checkout.
const linked = lstatSync('node_modules', { throwIfNoEntry: false })?.isSymbolicLink();
if (
  !linked &&
  !(finished && Object.entries(read('package-lock.json').packages).every(isInstalled))
) {
  console.error('Installing dependencies…');
  // No package needs its install script, and the build follows separately.
  const command =
    'npm ci --include=dev --ignore-scripts --no-audit --loglevel=error --global=false --dry-run=false --prefix=.';
  process.exitCode = spawnSync(command, { shell: true, stdio: 'inherit' }).status ?? 1;
}
