import { parse, stringify } from 'devalue';
import { PacketLink, SOCKET, type Link, type ReplyPacket } from '#app/contract/link';
import { message, Problem } from '#app/message';

const RECONNECT_MS = 1000;

/**
 * Settles once the first connection has opened or failed. While there is none, requests are refused, never
 * kept: a move must not start long after it was asked for. Each new connection is a new session.
 */
export function openSocketLink(pageAddress: string): Promise<Link> {
  const address = new URL(SOCKET.path, pageAddress).href.replace(/^http/, 'ws');
  let socket: WebSocket | undefined;
  const packets = new PacketLink((packet) => {
    if (socket?.readyState !== WebSocket.OPEN) throw new Problem('link.lost');
    socket.send(stringify(packet));
  });

  function connect(settled: () => void): void {
    const attempt = new WebSocket(address);
    socket = attempt;
    // Counted in beats, not by the clock, so that a busy page does not take its own silence for the server's.
    let missedBeats = 0;
    const watch = setInterval(() => {
      if (attempt.readyState === WebSocket.OPEN && ++missedBeats > SOCKET.missedBeats) drop();
    }, SOCKET.beatMs);

    function drop(): void {
      clearInterval(watch);
      attempt.onmessage = null;
      attempt.onclose = null;
      attempt.close();
      packets.failAll(message('link.lost'));
      settled();
      setTimeout(() => connect(settled), RECONNECT_MS);
    }

    attempt.onopen = settled;
    attempt.onclose = drop;
    attempt.onmessage = ({ data }: MessageEvent<string>) => {
      missedBeats = 0;
      if (data !== '') packets.receive(parse(data) as ReplyPacket);
    };
  }

  // A page that the browser keeps for its Back button must not keep its axes running.
  addEventListener('pagehide', () => socket?.close());
  return new Promise((resolve) => connect(() => resolve(packets)));
}
