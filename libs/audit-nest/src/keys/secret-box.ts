import { createHmac } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { AuditKeys } from './audit-keys';
import { Cipher } from './cipher';

const PREFIX = 'v1.';

/** Lets a host protect its own secrets with the keys of `keys.json`, which are never in the database. */
@Injectable()
export class SecretBox {
  private readonly cipher: Cipher;

  constructor(private readonly keys: AuditKeys) {
    this.cipher = new Cipher(keys.encryption);
  }

  /** 32 bytes to sign the host's session tokens with. The log itself doesn't use them. */
  get tokenKey(): Uint8Array {
    return Uint8Array.from(this.keys.token);
  }

  /** A keyed hash in hex, which is the same on every node and can't be computed without the keys. */
  digest(text: string): string {
    return createHmac('sha256', this.keys.encryption).update(`digest ${text}`).digest('hex');
  }

  /** Gives text to store, which is different each time. */
  seal(secret: string): string {
    return PREFIX + this.cipher.encrypt(secret).toString('base64url');
  }

  /** Throws if the text was altered, or sealed under another key. */
  open(sealed: string): string {
    if (!sealed.startsWith(PREFIX)) throw new Error('This text was not sealed by a SecretBox');
    return this.cipher.decrypt(Buffer.from(sealed.slice(PREFIX.length), 'base64url'));
  }

  /**
   * The text to store after an update. It is `old` if the secret is the same or wasn't sent, so
   * that a diff sees no change.
   */
  next(old: string, secret: string | undefined): string;
  next(old: string | null, secret: string | null | undefined): string | null;
  next(old: string | null, secret: string | null | undefined): string | null {
    if (secret === undefined) return old;
    if (secret === null) return null;
    return old !== null && this.open(old) === secret ? old : this.seal(secret);
  }
}
