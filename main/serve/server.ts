import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import { SOCKET } from '#app/contract/link';
import { LANGUAGES } from '#app/languages';
import { errorCode, message, Problem } from '#app/message';
import { translate } from '#locales/translate';
import { causeOf } from '../files/failure';
import type { PageSession } from '../host/host';
import { PAGE_HEADERS, pageResponse } from '../host/page-files';
import { carrySession } from './connection';
import { Gate, LOOPBACK } from './gate';

/** Room for a firmware image in base64. */
const MAX_PACKET_BYTES = 128 * 2 ** 20;

/** The window has no opener to cut off, and there this would cost a second page process at each start. */
const NO_OPENER = { 'cross-origin-opener-policy': 'same-origin' };

interface ServerOptions {
  /** 0 takes any free port. */
  port: number;
  pageFolder: string;
  connect: () => PageSession;
}

interface PageServer {
  /** With the run's token. */
  address: string;
  close(): void;
}

export async function startServer({ port, pageFolder, connect }: ServerOptions): Promise<PageServer> {
  const server = createServer();
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    if (errorCode(error) === 'EADDRINUSE') throw new Problem('serve.portInUse', { port });
    throw new Problem('serve.cannotListen', { port, cause: causeOf(error) });
  }
  const gate = new Gate((server.address() as AddressInfo).port);
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_PACKET_BYTES });

  server.on('request', (request, response) => {
    const path = gate.admit(request);
    if (path === undefined) {
      response.writeHead(403, { ...PAGE_HEADERS, 'content-type': 'text/plain; charset=utf-8' });
      response.end(LANGUAGES.map((language) => translate(language, message('serve.forbidden'))).join('\n'));
      return;
    }
    void pageResponse(pageFolder, path).then(({ status, headers, body }) =>
      response.writeHead(status, { ...headers, ...NO_OPENER }).end(body),
    );
  });

  server.on('upgrade', (request, stream, head) => {
    if (gate.admit(request) === `/${SOCKET.path}`) {
      sockets.handleUpgrade(request, stream, head, (socket) => carrySession(socket, connect()));
      return;
    }
    stream.on('error', () => stream.destroy());
    stream.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => stream.destroy());
  });

  return {
    address: gate.address,
    close() {
      server.close().closeAllConnections();
      for (const socket of sockets.clients) socket.terminate();
    },
  };
}
