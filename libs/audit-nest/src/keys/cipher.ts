import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';

const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/** AES-256-GCM, stored as the nonce, the ciphertext and the tag. */
export class Cipher {
  constructor(private readonly key: Buffer) {}

  /** A cipher with a key derived for one purpose, so that its output is valid for no other. */
  static forPurpose(masterKey: Buffer, purpose: string): Cipher {
    return new Cipher(Buffer.from(hkdfSync('sha256', masterKey, '', `auditrail ${purpose}`, 32)));
  }

  encrypt(text: string): Buffer {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv('aes-256-gcm', this.key, nonce);
    return Buffer.concat([nonce, cipher.update(text, 'utf8'), cipher.final(), cipher.getAuthTag()]);
  }

  /** Throws unless `encrypt` made these bytes. */
  decrypt(bytes: Buffer): string {
    const decipher = createDecipheriv('aes-256-gcm', this.key, bytes.subarray(0, NONCE_BYTES), {
      authTagLength: TAG_BYTES,
    });
    decipher.setAuthTag(bytes.subarray(-TAG_BYTES));
    const text = decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES));
    return Buffer.concat([text, decipher.final()]).toString();
  }
}
