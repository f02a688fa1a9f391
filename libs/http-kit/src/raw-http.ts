import type { IncomingMessage, ServerResponse } from 'node:http';

// Fastify wraps Node's objects; Express extends them.

export function rawRequest(request: object): IncomingMessage {
  return (request as { raw?: IncomingMessage }).raw ?? (request as IncomingMessage);
}

export function rawResponse(response: object): ServerResponse {
  return (response as { raw?: ServerResponse }).raw ?? (response as ServerResponse);
}

/** RFC 9110 has every 401 say how to sign in. A challenge that the host has set stays. */
export function addBearerChallenge(response: ServerResponse): void {
  if (!response.hasHeader('WWW-Authenticate')) response.setHeader('WWW-Authenticate', 'Bearer');
}
