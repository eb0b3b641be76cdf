import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { parse, stringify } from 'devalue';
import { WebSocket } from 'ws';
import { PacketLink } from '#app/contract/link';
import { ROOT } from '../../build/setup/run';
import { expect } from './fixture';
import { test as base } from './outside-card';
import { testEnv } from './utility';

const PROGRAM = join(ROOT, 'out/main/cli.cjs');

/** `cli` starts the built command line, on the simulator unless the arguments name a driver. */
export const test = base.extend({
  cli: async ({ folder }, provide) => {
    const started = [];
    await provide((args: string[], { env = {} } = {}) => {
      const child = spawn(process.execPath, [PROGRAM, '--driver=simulator', ...args], { env: testEnv(folder, env) });
      let printed = '';
      for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (printed += text));
      const exited = once(child, 'exit').then(([status]) => status);
      started.push({ child, exited });
      async function prints(pattern: RegExp) {
        await expect.poll(() => printed).toMatch(pattern);
        return pattern.exec(printed)![0];
      }
      return { child, exited, prints, address: () => prints(/http:\S+(?=\r?\n)/) };
    });
    for (const { child, exited } of started) {
      child.kill();
      await exited;
    }
  },
});

/** Connects to `serve` as its page would. `request` gives a command's value, and throws a refusal. */
export async function connectAsPage(address: string) {
  const socket = new WebSocket(`${address.replace('http', 'ws')}link`, { origin: new URL(address).origin });
  const link = new PacketLink((packet) => socket.send(stringify(packet)));
  socket.on('message', (data: Buffer) => data.length > 0 && link.receive(parse(data.toString())));
  await once(socket, 'open');
  async function request(name: string, args = {}) {
    const reply = await link.request(name, args);
    if (!reply.ok) throw new Error(`${name}: ${JSON.stringify(reply.problem)}`);
    return reply.value;
  }
  return { socket, request };
}
