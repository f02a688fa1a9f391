// Ends the process with one line unless this Node is within `engines`. Old Nodes must be able to parse it.
const { engines } = require('../package.json');

const [major, minor] = process.versions.node.split('.').map(Number);

/** `range` is `^20.19` or `>=24.11`. */
function isWithin(range) {
  const [firstMajor, firstMinor] = range.match(/\d+/g).map(Number);
  return major === firstMajor ? minor >= firstMinor : major > firstMajor && range.startsWith('>=');
}

const ranges = engines.node.split(' || ');
if (!ranges.some(isWithin)) {
  const wanted = ranges.map((range) =>
    range.replace(/^\^((\d+).*)/, '$1 or a later $2.x').replace(/^>=(.*)/, 'or $1 and later'),
  );
  console.error(`Auditrail needs Node ${wanted.join(', ')}; this is ${process.versions.node}.`);
  // Not 1, which from `verify` means that the log was tampered with.
  process.exit(2);
}
