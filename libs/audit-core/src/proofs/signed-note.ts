// C2SP signed notes (c2sp.org/signed-note), with Ed25519 keys.
import { ed25519 } from '@noble/curves/ed25519';
import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex, concatBytes, utf8ToBytes } from '@noble/hashes/utils';
import { fromBase64, sameBytes, toBase64 } from './bytes';

const ED25519 = 0x01;
const KEY_ID_BYTES = 4;

/**
 * A key, note or checkpoint that can't be accepted. The message has no subject ("is not a signed
 * note"), so that the caller can put the file's name before it.
 */
export class ProofError extends Error {}

export interface VerifierKey {
  name: string;
  id: Uint8Array;
  publicKey: Uint8Array;
}

export function verifierKey(name: string, publicKey: Uint8Array): VerifierKey {
  const digest = sha256(concatBytes(utf8ToBytes(`${name}\n`), Uint8Array.of(ED25519), publicKey));
  return { name, id: digest.subarray(0, KEY_ID_BYTES), publicKey };
}

export function formatVerifierKey({ name, id, publicKey }: VerifierKey): string {
  return `${name}+${bytesToHex(id)}+${toBase64(concatBytes(Uint8Array.of(ED25519), publicKey))}`;
}

export function parseVerifierKey(text: string): VerifierKey {
  const [, name, id, encoded = ''] = /^([^\s+]+)\+([0-9a-f]{8})\+(\S+)$/.exec(text.trim()) ?? [];
  const bytes = fromBase64(encoded);
  if (!name || bytes?.length !== 33 || bytes[0] !== ED25519) {
    throw new ProofError('is not a verifier key, which looks like name+1a2b3c4d+AbC…');
  }
  const key = verifierKey(name, bytes.subarray(1));
  if (bytesToHex(key.id) !== id) throw new ProofError('is mistyped: its parts do not agree');
  return key;
}

/** `body` must end in a newline, and `signature` be Ed25519 over its UTF-8. */
export function formatNote(body: string, key: VerifierKey, signature: Uint8Array): string {
  return `${body}\n— ${key.name} ${toBase64(concatBytes(key.id, signature))}\n`;
}

/** The body of a note that `key` has signed. Other signatures, as of witnesses, are skipped. */
export function openNote(note: string, key: VerifierKey): string {
  const [, body, lines] = /^([^]*\n)\n((?:— \S+ \S+\n)+)$/.exec(note) ?? [];
  if (!body || !lines) throw new ProofError('is not a signed note');
  for (const line of lines.trimEnd().split('\n')) {
    const [, name, encoded = ''] = line.split(' ');
    const bytes = fromBase64(encoded);
    if (name !== key.name || !bytes || !sameBytes(bytes.subarray(0, KEY_ID_BYTES), key.id))
      continue;
    const signature = bytes.subarray(KEY_ID_BYTES);
    const holds =
      signature.length === 64 &&
      ed25519.verify(signature, utf8ToBytes(body), key.publicKey, { zip215: false });
    if (holds) return body;
    throw new ProofError('has a signature that does not match its text');
  }
  throw new ProofError(`is not signed by the key of ${key.name}`);
}
