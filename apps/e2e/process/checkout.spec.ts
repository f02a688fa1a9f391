import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { satisfies, subset } from 'semver';
import { expect, test } from '../support/process-fixtures';
import { ROOT } from '../support/product';

const readJson = (path: string) => JSON.parse(readFileSync(join(ROOT, path), 'utf8'));
const NODES: string = readJson('package.json').engines.node;

/** Runs a program whose Node, though not npm's own, reports another version. */
function runOnNode(version: string, dir: string, [command, ...args]: string[]) {
  const preload = join(dir, 'version.cjs');
  const change = `Object.defineProperty(process.versions, 'node', { value: '${version}' })`;
  writeFileSync(preload, `if (!/npm(-cli.js)?$/.test(process.argv[1])) ${change}`);
  const env = { ...process.env, NODE_OPTIONS: `--require ${preload}` };
  return spawnSync(command, args, { cwd: ROOT, env, encoding: 'utf8' });
}

test('engines promises no Node that a dependency refuses', () => {
  const refusing = Object.entries<any>(readJson('package-lock.json').packages)
    .filter(([, { engines }]) => engines?.node && !subset(NODES, engines.node))
    .map(([path]) => path);
  // @fastify/static brings this one. It asks for Node 22, and runs on 20 in all of these tests.
  expect(refusing.filter((path) => path !== 'node_modules/content-disposition')).toEqual([]);
  for (const library of ['core', 'nest'])
    expect(readJson(`libs/audit-${library}/package.json`).engines.node).toBe(NODES);
});

test('the check of Node agrees with npm on each side of each bound', ({ dir }) => {
  const versions = '18.20 20.18 20.19 20.20 21.7 22.11 22.12 22.13 23.11 24.10 24.11 25.0 26.1';
  for (const version of versions.split(' ').map((start) => `${start}.0`)) {
    const { status } = runOnNode(version, dir, [process.execPath, 'bin/check-node.js']);
    expect(status, version).toBe(satisfies(version, NODES) ? 0 : 2);
  }
});

test('a wrong Node gets one line, from the program and from the npm scripts', ({ dir }) => {
  const scripts = ['start', 'dev', 'test', 'lint', 'typecheck', 'api-types', 'pack:libs'];
  const program = [process.execPath, 'bin/auditrail.js', 'verify'];
  for (const command of [program, ...scripts.map((name) => ['npm', 'run', '-s', name])]) {
    expect(runOnNode('22.11.0', dir, command), command.join(' ')).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(/^Auditrail needs Node .*22\.13.*; this is 22\.11\.0\.\n$/),
    });
  }
});

// Of the latest commit, without the changes in the work tree.
test('a clone with core.autocrlf has the bytes that were committed', ({ dir }) => {
  const git = (...args: string[]) => execFileSync('git', args, { cwd: dir, encoding: 'utf8' });
  git('clone', '--quiet', '--config', 'core.autocrlf=true', ROOT, '.');
  const files = git('ls-files', '--eol').trim().split('\n');
  expect(files.filter((line) => !/^i\/(\S+) +w\/\1 /.test(line))).toEqual([]);
  // A carriage return in its first line would keep the system from starting it.
  const { stderr } = spawnSync(join(dir, 'bin/auditrail.js'), { encoding: 'utf8' });
  expect(stderr).toContain("Cannot find module '../dist/api/main.js'");
});
