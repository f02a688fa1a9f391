import { hash, randomUUID, subtle, type webcrypto } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { jwtVerify, SignJWT } from 'jose';
import { AuditContext, SecretBox } from '@auditrail/nest';

export const SESSION_SECONDS = 12 * 3_600;
/** How far the clock of the node that signed a token may be ahead of this one. */
const CLOCK_SKEW_SECONDS = 3_600;
const MAX_REMEMBERED = 10_000;

export interface Session {
  id: string;
  /** The person who signed in, also while impersonating. */
  userId: number;
  username: string;
  /** Their `session_version` at the time. */
  version: number;
  /** In seconds since 1970. */
  expires: number;
  /** The user acted as, and the admin's own session, with which this one ends. */
  impersonation?: { userId: number; ownSessionId: string };
  /** Missing if it was begun by a release that gave sessions no row. */
  stored?: true;
}

/** The `context.session` of a sign-in and its impersonations. It's a hash, so it hides the id. */
export function sessionName({ id, impersonation }: Session): string {
  return hash('sha256', `session name ${impersonation?.ownSessionId ?? id}`).slice(0, 24);
}

/** A session that would last beyond this was begun while the clock was ahead. */
export function latestExpiry(now: Date): Date {
  return new Date(now.getTime() + (SESSION_SECONDS + CLOCK_SKEW_SECONDS) * 1_000);
}

export function isCurrent({ expires }: Session, now: Date): boolean {
  const expiry = new Date(expires * 1_000);
  return expiry > now && expiry <= latestExpiry(now);
}

interface Claims {
  jti: string;
  sub: string;
  exp: number;
  name: string;
  ver: number;
  imp?: Session['impersonation'];
  row?: true;
}

/** Turns sessions into JWTs and back. Whether a session still counts is for `SessionCheck`. */
@Injectable()
export class SessionTokens {
  private readonly key: Promise<webcrypto.CryptoKey>;
  /**
   * Caches verified tokens, since checking a signature would queue behind Argon2 in the thread
   * pool.
   */
  private readonly verified = new Map<string, Session>();

  constructor(
    secrets: SecretBox,
    private readonly context: AuditContext,
  ) {
    const algorithm = { name: 'HMAC', hash: 'SHA-256' };
    this.key = subtle.importKey('raw', secrets.tokenKey, algorithm, false, ['sign', 'verify']);
  }

  start(user: { id: number; username: string; session_version: number }): Session {
    return {
      id: randomUUID(),
      userId: user.id,
      username: user.username,
      version: user.session_version,
      expires: Math.floor(this.context.now().getTime() / 1_000) + SESSION_SECONDS,
      stored: true,
    };
  }

  async sign(session: Session): Promise<string> {
    const claims = {
      jti: session.id,
      sub: String(session.userId),
      exp: session.expires,
      name: session.username,
      ver: session.version,
      imp: session.impersonation,
      row: session.stored,
    } satisfies Claims;
    return new SignJWT(claims).setProtectedHeader({ alg: 'HS256' }).sign(await this.key);
  }

  /** Null unless this installation signed the token and its 12 hours are running. */
  async read(token: string): Promise<Session | null> {
    const session = this.verified.get(token) ?? (await this.verify(token));
    return session && isCurrent(session, this.context.now()) ? session : null;
  }

  private async verify(token: string): Promise<Session | null> {
    const options = { algorithms: ['HS256'], currentDate: this.context.now() };
    const result = await jwtVerify<Claims>(token, await this.key, options).catch(() => null);
    if (!result) return null;
    const { jti, sub, exp, name, ver, imp, row } = result.payload;
    const session: Session = {
      id: jti,
      userId: Number(sub),
      username: name,
      version: ver,
      expires: exp,
      impersonation: imp,
      stored: row,
    };
    if (this.verified.size >= MAX_REMEMBERED) this.verified.clear();
    this.verified.set(token, session);
    return session;
  }
}
