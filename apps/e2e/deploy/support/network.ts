import { once } from 'node:events';
import { type IncomingMessage, request, type RequestOptions } from 'node:http';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { text } from 'node:stream/consumers';

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Unlike `fetch`, this can choose the address that it calls from. */
export async function open(url: string, options: RequestOptions & { body?: unknown } = {}) {
  const headers = { 'content-type': 'application/json', ...options.headers };
  const sent = request(url, { agent: false, ...options, headers });
  const [response] = await once(sent.end(JSON.stringify(options.body)), 'response');
  return response as IncomingMessage;
}

export async function send(...args: Parameters<typeof open>) {
  const response = await open(...args);
  return { status: response.statusCode, headers: response.headers, text: await text(response) };
}

/** A stretch of cable to a loopback port. Each connection stalls after `allowance` bytes of answer. */
export async function startRelay(port: number, allowance = Infinity) {
  const sockets = new Set<Socket>();
  const server = createServer({ noDelay: true }, (near) => {
    const far = connect({ port, host: '127.0.0.1', noDelay: true });
    let left = allowance;
    near.pipe(far);
    far.on('data', (bytes: Buffer) => {
      near.write(bytes.subarray(0, left));
      left = Math.max(0, left - bytes.length);
    });
    far.on('close', () => near.end());
    near.on('close', () => far.destroy());
    for (const socket of [near, far]) {
      sockets.add(socket);
      socket.on('error', () => undefined).on('close', () => sockets.delete(socket));
    }
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const cut = () => sockets.forEach((socket) => socket.destroy());
  /** Like a name that has moved: open connections stay where they are. */
  const moveTo = (next: number) => void (port = next);
  return {
    port: (server.address() as AddressInfo).port,
    cut,
    moveTo,
    stop: () => (server.close(), cut()),
  };
}
