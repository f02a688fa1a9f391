import { exec, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { createInterface } from 'node:readline';
import { ROOT } from '../../apps/e2e/support/product';

export const MANUAL = readFileSync(join(ROOT, 'docs/library.md'), 'utf8');

// `npm run` adds the checkout's tools to the path, and names the checkout as the project.
const env = {
  ...process.env,
  PATH: process.env.PATH?.replaceAll(join(ROOT, 'node_modules'), join(ROOT, 'absent')),
  npm_config_local_prefix: undefined,
  NODE_PATH: undefined,
};

/** What a shell command prints. A failure carries all of its output. */
export function run(command: string, cwd: string) {
  return new Promise<string>((resolve, reject) =>
    exec(command, { cwd, env }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    ),
  );
}

/** Copies a checkout's example and tarballs under `parent`, laid out as there, and builds it. */
export async function installExample(parent: string, checkout = ROOT) {
  const filter = (path: string) => !['node_modules', 'dist', '.data'].includes(basename(path));
  for (const folder of ['examples/bookshop', 'dist/packages'])
    cpSync(join(checkout, folder), join(parent, folder), { recursive: true, filter });
  const dir = join(parent, 'examples/bookshop');
  await installAndBuild(dir);
  return dir;
}

export async function installAndBuild(dir: string) {
  await run('npm install --include=dev --ignore-scripts --no-audit --prefer-offline', dir);
  await run('npm run build', dir);
}

export async function startExample(dir: string, databaseUrl: string) {
  const child = spawn(process.execPath, ['dist/server/main.js'], {
    cwd: dir,
    env: { ...env, DATABASE_URL: databaseUrl, PORT: '0' },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const ended = once(child, 'close');
  const url = await new Promise<string>((resolve, reject) => {
    createInterface(child.stdout).on('line', (line) => {
      const printed = /running at (\S+)/.exec(line)?.[1];
      if (printed) resolve(printed);
    });
    void ended.then(() => reject(new Error(`The example ended: ${output}`)));
  });
  return { url, stop: () => (child.kill(), ended) };
}
