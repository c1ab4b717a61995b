import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { POLICY } from '../site/policy';

export interface Server {
  url: string;
  close(): void;
}

/** Serves a folder on loopback only. Port 0 takes any free one. */
export async function serveFolder(folder: string, port: number): Promise<Server> {
  const files = sirv(folder, {
    etag: true,
    setHeaders(response, path) {
      response.setHeader('Cache-Control', 'no-cache');
      response.setHeader('Content-Security-Policy', POLICY);
      // tesseract.js unpacks its languages itself.
      if (path.endsWith('.gz')) response.setHeader('Content-Encoding', 'identity');
    },
  });
  const server = createServer(files).listen(port, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close: () => server.close().closeAllConnections(),
  };
}
