// A server that only this machine, and only the studio's own page, can use.
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WrongCall } from '../diagnostics/refusal.js';

const LOOPBACK = '127.0.0.1';
/** Any port, since a tunnel may change it. A web site that points its own name here sends that name. */
const OWN_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;
const PORTS_TRIED = 20;

export interface Reply {
  readonly status?: number;
  readonly type: string;
  readonly body: string | Uint8Array;
}

export type Handler = (path: string, query: URLSearchParams, response: ServerResponse) => void;

export const plain = (status: number, body: string): Reply => ({
  status,
  type: 'text/plain; charset=utf-8',
  body,
});

export function send(response: ServerResponse, { status = 200, type, body }: Reply): void {
  response.writeHead(status, { 'Content-Type': type, 'Content-Length': Buffer.byteLength(body) }).end(body);
}

function objection({ method, headers }: IncomingMessage): Reply | null {
  const { host = '', origin = `http://${host}` } = headers;
  if (!OWN_HOST.test(host) || origin !== `http://${host}`)
    return plain(403, 'The studio answers only its own page, at the address that “sumwhere serve” printed.');
  return method === 'GET' || method === 'HEAD' ? null : plain(405, 'The studio only shows things.');
}

export function guardedServer(handle: Handler): Server {
  return createServer((request, response) => {
    response.setHeader('Cache-Control', 'no-store');
    response.setHeader('X-Content-Type-Options', 'nosniff');
    response.setHeader('X-Frame-Options', 'SAMEORIGIN');
    response.setHeader('Cross-Origin-Resource-Policy', 'same-origin');
    const refusal = objection(request);
    if (refusal) return send(response, refusal);
    const [path = '', query] = (request.url ?? '').split('?');
    handle(path, new URLSearchParams(query), response);
  });
}

/** Listens on that port, or if it is taken on the next that is free. */
export async function listen(server: Server, wanted: number): Promise<{ port: number; address: string }> {
  const next = Array.from({ length: PORTS_TRIED }, (_, i) => wanted + i).filter((port) => port < 2 ** 16);
  for (const tried of [...next, 0]) {
    try {
      await once(server.listen(tried, LOOPBACK), 'listening');
      const { port } = server.address() as AddressInfo;
      return { port, address: `http://${LOOPBACK}:${port}/` };
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') break;
    }
  }
  throw new WrongCall(
    `The system does not let the studio use port ${wanted}.`,
    'Choose another with --port, above 1023.',
  );
}
