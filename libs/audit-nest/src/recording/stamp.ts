import { hash } from 'node:crypto';

const [BLOCK_BYTES, DIGEST_BYTES] = [64, 32];

/** The RFC 6962 hash of a leaf, from `leafText`. */
export function hashLeafText(text: string): Buffer {
  return hash('sha256', `\0${text}`, 'buffer');
}

/**
 * Computes stamps: HMAC-SHA-256 of a leaf's hash, which shows that a holder of the keys wrote the
 * entry. Verification needs millions, so the padded keys are made once, and digests are latin1
 * strings: `createHmac`, or a Buffer for each, would take longer than the hashing.
 */
export class Stamper {
  private readonly inner: Buffer;
  private readonly outer: Buffer;

  /** The key must be at most 64 bytes long. */
  constructor(hmacKey: Buffer) {
    const padded = (pad: number): Buffer =>
      Buffer.from(
        Buffer.alloc(BLOCK_BYTES + DIGEST_BYTES).map((_, at) => (hmacKey[at] ?? 0) ^ pad),
      );
    [this.inner, this.outer] = [padded(0x36), padded(0x5c)];
  }

  stamp(leafHash: string): string {
    return digestAfter(this.outer, digestAfter(this.inner, leafHash));
  }
}

function digestAfter(block: Buffer, digest: string): string {
  for (let at = 0; at < DIGEST_BYTES; at++) block[BLOCK_BYTES + at] = digest.charCodeAt(at);
  return hash('sha256', block, 'binary');
}
