import { createHash, generateKeyPairSync, sign } from 'node:crypto';
import { canonicalJson } from '../entries/canonical-json';
import { checkEntryProof, checkpointBody, formatNote, formatVerifierKey, openCheckpoint } from '.';
import { parseVerifierKey, ProofError, treeHasher, verifierKey } from '.';

const hasher = treeHasher();
const base64 = (bytes) => Buffer.from(bytes).toString('base64');

function newLog(name = 'example.net/log') {
  const pair = generateKeyPairSync('ed25519');
  const publicKey = Buffer.from(pair.publicKey.export({ format: 'jwk' }).x, 'base64url');
  const key = verifierKey(name, publicKey);
  const note = (body) => formatNote(body, key, sign(null, Buffer.from(body), pair.privateKey));
  return { key, publicKey, note, checkpoint: (head) => note(checkpointBody(name, head)) };
}

const log = newLog();
const head = { size: 7, root: hasher.empty() };

describe('verifier keys', () => {
  test('are name+id+key, and read back', () => {
    const typed = Buffer.concat([Buffer.of(1), log.publicKey]);
    const id = createHash('sha256').update('example.net/log\n').update(typed).digest('hex');
    const text = formatVerifierKey(log.key);
    expect(text).toBe(`example.net/log+${id.slice(0, 8)}+${base64(typed)}`);
    expect(formatVerifierKey(parseVerifierKey(` ${text}\r\n`))).toBe(text);
  });

  test.each([
    '',
    'a+b+c',
    formatVerifierKey(log.key).slice(0, -4),
    `x${formatVerifierKey(log.key)}`,
  ])('refuse a malformed one (%#)', (text) =>
    expect(() => parseVerifierKey(text)).toThrow(ProofError),
  );
});

describe('checkpoints', () => {
  const text = log.checkpoint(head);

  test('have the C2SP layout, and open with the key', () => {
    expect(text).toMatch(
      /^example\.net\/log\n7\n47DEQpj8HBSa\+\/TImW\+5JCeuQeRkm5NMpJWZG3hSuFU=\n\n— example\.net\/log \S{92}\n$/,
    );
    expect(openCheckpoint(text, log.key)).toEqual(head);
  });

  test("may carry a witness's signature too", () => {
    const witnessed = newLog('witness').note(checkpointBody(log.key.name, head));
    expect(openCheckpoint(`${witnessed}${text.split('\n\n')[1]}`, log.key).size).toBe(7);
  });

  test.each([
    ['another size', text.replace('\n7\n', '\n8\n'), /signature that does not match/],
    ['another key of that name', newLog().checkpoint(head), /not signed by/],
    ['no signature', checkpointBody(log.key.name, head), /not a signed note/],
    ['another origin', log.note(checkpointBody('other', head)), /not a checkpoint/],
    [
      'a padded size',
      log.note(checkpointBody(log.key.name, { ...head, size: '07' })),
      /not a check/,
    ],
  ])('are refused with %s', (_name, given, message) => {
    expect(() => openCheckpoint(given, log.key)).toThrow(message);
  });
});

describe('checkEntryProof', () => {
  const entry = {
    id: '2',
    username: 'مدير',
    changes: [{ old: '0.00', new: '25.00' }],
    reason: null,
  };
  const leaf = Buffer.from(canonicalJson({ ...entry, v: 1, actor_scope: 0, search_text: '' }));
  const sibling = hasher.leaf(Buffer.from('first'));
  const checkpoint = log.checkpoint({ size: 2, root: hasher.node(sibling, hasher.leaf(leaf)) });
  const response = { leaf: base64(leaf), index: 1, proof: [base64(sibling)], checkpoint };
  const key = formatVerifierKey(log.key);

  test('holds for the sealed values', () => {
    expect(checkEntryProof(entry, response, key)).toEqual({ holds: true, index: 1, size: 2 });
  });

  test('could not check a leaf of a later version', () => {
    const later = Buffer.from(canonicalJson({ ...entry, v: 3 }));
    const checkpoint = log.checkpoint({ size: 1, root: hasher.leaf(later) });
    expect(
      checkEntryProof(entry, { leaf: base64(later), index: 0, proof: [], checkpoint }, key),
    ).toEqual({ holds: false, unchecked: true, reason: expect.stringMatching(/^Couldn't check/) });
  });

  test.each([
    [{ ...entry, username: 'ann', reason: '' }, response, key, /differs in: reason, username/],
    [{ ...entry, changes: [] }, response, key, /differs in: changes/],
    [entry, { ...response, leaf: base64('{}') }, key, /not the one that was sealed/],
    [entry, { ...response, index: 0 }, key, /not the one that was sealed/],
    [entry, { ...response, proof: null }, key, /proof is malformed/],
    [entry, response, formatVerifierKey(newLog().key), /checkpoint is not signed/],
    [entry, response, 'junk', /verifier key is not/],
  ])('says why it does not hold (%#)', (shown, given, givenKey, reason) => {
    expect(checkEntryProof(shown, given, givenKey)).toEqual({
      holds: false,
      reason: expect.stringMatching(reason),
    });
  });
});
