import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

/** Lets a server's webhooks reach the receiver. */
export const LOCAL_WEBHOOKS = { AUDITRAIL_WEBHOOK_ALLOWED_TARGETS: '127.0.0.1' };

export type Receiver = Awaited<ReturnType<typeof startReceiver>>;

/** A webhook receiver that answers 503, and so builds up a queue, except during `open`. */
export async function startReceiver() {
  let taken: { body: string; headers: Record<string, string> }[] | undefined;
  const server = createServer(async (request, response) => {
    const body = await text(request);
    taken?.push({ body, headers: request.headers as Record<string, string> });
    response.writeHead(taken ? 200 : 503).end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    async open(work: (messages: NonNullable<typeof taken>) => Promise<void>) {
      await work((taken = [])).finally(() => (taken = undefined));
    },
    stop: () => server.close().closeAllConnections(),
  };
}
