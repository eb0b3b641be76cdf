import { parse, stringify } from 'devalue';
import type { RawData, WebSocket } from 'ws';
import { SOCKET } from '#app/contract/link';
import { answerPacket } from '../host/answer';
import type { PageSession } from '../host/host';

/** Carries one page's session over its socket. The session ends when the socket closes, breaks or falls silent. */
export function carrySession(socket: WebSocket, session: PageSession): void {
  let missedBeats = 0;
  let beatAt = performance.now();
  // After a stall of ours the page has given this socket up, and told its user so. A move that waits in it is void.
  const stalled = () => performance.now() - beatAt > SOCKET.beatMs * (SOCKET.missedBeats + 1);
  const beat = setInterval(() => {
    if (stalled() || ++missedBeats > SOCKET.missedBeats) return end();
    beatAt = performance.now();
    socket.ping();
    // A page cannot see pings, so it is sent a beat that it can.
    socket.send('');
  }, SOCKET.beatMs);

  function end(): void {
    clearInterval(beat);
    socket.removeAllListeners('message').terminate();
    session.close();
  }

  socket.on('pong', () => (missedBeats = 0));
  socket.on('message', (data) => {
    missedBeats = 0;
    if (stalled() || !answerPacket(session, decode(data), (packet) => socket.send(stringify(packet)))) end();
  });
  socket.on('error', end);
  socket.on('close', end);
}

function decode(data: RawData): unknown {
  try {
    return Buffer.isBuffer(data) ? parse(data.toString()) : undefined;
  } catch {
    return undefined;
  }
}
