// Builds the projects named in its arguments through Nx, which skips what hasn't changed.
import { spawnSync } from 'node:child_process';

console.error('Building…');
const command = `nx run-many -t build -p ${process.argv.slice(2).join(' ')}`;
const { status, stdout, stderr } = spawnSync(command, { shell: true, encoding: 'utf8' });
// Quiet unless it fails, so that what the next command prints stands out.
if (status !== 0) {
  console.error(stdout, stderr);
  process.exitCode = 1;
}
