import type { IncomingHttpHeaders } from 'node:http';
import type { TLSSocket } from 'node:tls';
import type { FastifyReply } from 'fastify';

const SESSION_COOKIE = 'auditrail_session';
const IN_COOKIE = new RegExp(`(?:^|;) *${SESSION_COOKIE}=([^;]+)`);

/** The JWT or API key of a request. A bearer token comes before the cookie. */
export function presentedToken({ authorization, cookie }: IncomingHttpHeaders): string | undefined {
  return (/^Bearer +(.*)$/i.exec(authorization ?? '') ?? IN_COOKIE.exec(cookie ?? ''))?.[1];
}

/** Gives the browser its token, or with null takes it away. */
export function setSessionCookie(reply: FastifyReply, token: string | null): void {
  const { headers, socket } = reply.request.raw;
  // Believed from any peer: a false claim only makes the claimant's own cookie stricter.
  const overHttps =
    (socket as TLSSocket).encrypted ||
    /^https\b/i.test(String(headers['x-forwarded-proto'] ?? headers.origin));
  const attributes = [`${SESSION_COOKIE}=${token ?? ''}`, 'Path=/', 'HttpOnly', 'SameSite=Strict'];
  if (overHttps) attributes.push('Secure');
  if (token === null) attributes.push('Max-Age=0');
  void reply.header('Set-Cookie', attributes.join('; ')).header('Cache-Control', 'no-store');
}
