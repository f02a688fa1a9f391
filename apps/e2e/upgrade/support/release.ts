import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { realpathSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../../support/product';

const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'auditrail/releases');

export type Release = ReturnType<typeof buildRelease>;

/** A release's server and packed libraries, built from its own source once and then kept. */
export function buildRelease(commit: string) {
  const dir = join(CACHE, commit);
  if (!existsSync(dir) || !meetsLockfile(dir, dir)) build(commit, dir);
  return {
    commit,
    dir,
    /** For the `bin` option of `auditrail`, `startServer` and the `serve` fixture. */
    bin: join(dir, 'bin/auditrail.js'),
    /** Loads from its packed libraries, as in `load('@auditrail/core/proofs')`. */
    load: createRequire(join(dir, 'dist/index.js')),
  };
}

function build(commit: string, target: string) {
  if (spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: ROOT }).status !== 0) {
    throw new Error(
      `The upgrade tests build release ${commit}, which is not in this checkout's history. ` +
        'Use a full git clone, or run git fetch --unshallow in a shallow one.',
    );
  }
  mkdirSync(CACHE, { recursive: true });
  // Moved into place when whole, so that an interrupted build is never used.
  const dir = mkdtempSync(`${target}-`);
  // Under `npm run`, this variable would name the checkout as the project.
  const env = { ...process.env, NODE_ENV: 'production', npm_config_local_prefix: undefined };
  const run = (command: string, ...args: string[]) =>
    execFileSync(command, args, { cwd: dir, env, encoding: 'utf8', stdio: 'pipe' });
  try {
    run('git', '-C', ROOT, 'archive', '--output', join(dir, 'source.tar'), commit);
    run('tar', '-xf', 'source.tar');
    if (meetsLockfile(dir, ROOT)) {
      symlinkSync(realpathSync(join(ROOT, 'node_modules')), join(dir, 'node_modules'));
    } else {
      run('npm', 'ci', '--include=dev', '--ignore-scripts', '--no-audit', '--prefer-offline');
    }
    run('npm', 'run', 'build:api');
    run('npm', 'run', 'pack:libs');
    unpackLibraries(join(dir, 'dist/packages'), join(dir, 'dist'));
    rmSync(target, { recursive: true, force: true });
    renameSync(dir, target);
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}

/** Puts each tarball of a folder where npm would, without its dependencies. */
function unpackLibraries(packages: string, project: string) {
  for (const tarball of readdirSync(packages)) {
    const dir = join(project, 'node_modules/@auditrail', tarball.split('-')[1]);
    mkdirSync(dir, { recursive: true });
    execFileSync('tar', ['-xzf', join(packages, tarball), '--strip-components=1'], { cwd: dir });
  }
}

/** Whether `project` has every package installed in the very version that the release locked. */
function meetsLockfile(release: string, project: string) {
  const read = (path: string) => existsSync(path) && JSON.parse(readFileSync(path, 'utf8'));
  const { packages } = read(join(release, 'package-lock.json'));
  return Object.entries<any>(packages).every(([path, { version, optional }]) => {
    const installed = path === '' ? { version } : read(join(project, path, 'package.json'));
    return installed ? installed.version === version : optional;
  });
}
