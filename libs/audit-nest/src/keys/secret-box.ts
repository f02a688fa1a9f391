import { Injectable } from '@nestjs/common';
import { AuditKeys } from './audit-keys';
import { Cipher } from './cipher';

const PREFIX = 'v1.';

/** Encrypts a host's secrets that must be read back, under a key that is never in the database. */
@Injectable()
export class SecretBox {
  private readonly cipher: Cipher;

  constructor(keys: AuditKeys) {
    this.cipher = new Cipher(keys.encryption);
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

  /** The old ciphertext if the secret is the same or wasn't sent, so that a diff sees no change. */
  next(old: string, secret: string | undefined): string;
  next(old: string | null, secret: string | null | undefined): string | null;
  next(old: string | null, secret: string | null | undefined): string | null {
    if (secret === undefined) return old;
    if (secret === null) return null;
    return old !== null && this.open(old) === secret ? old : this.seal(secret);
  }
}
