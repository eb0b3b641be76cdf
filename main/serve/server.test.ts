import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { parse, stringify } from 'devalue';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { WebSocket } from 'ws';
import { tempFolder } from '#app/testing/temp-folder';
import { startServer } from './server';

async function serving(port = 0) {
  const folder = tempFolder();
  mkdirSync(join(folder, 'page'));
  writeFileSync(join(folder, 'page/index.html'), 'the page');
  writeFileSync(join(folder, 'outside.html'), 'not the page');
  const sessions = [];
  const connect = () => {
    const session = { request: vi.fn(async (name, args) => ({ ok: true, value: { name, args } })), close: vi.fn() };
    sessions.push(session);
    return session;
  };
  const server = await startServer({ port, pageFolder: join(folder, 'page'), connect });
  onTestFinished(() => server.close());
  const url = new URL(server.address);

  async function fetchPath(path, headers = {}) {
    const [response] = await once(get({ host: url.hostname, port: url.port, path, headers }), 'response');
    return { status: response.statusCode, headers: response.headers, body: (await response.toArray()).join('') };
  }
  async function openSocket(options = {}, path = `${url.pathname}link`) {
    const socket = new WebSocket(`ws://${url.host}${path}`, { origin: url.origin, ...options });
    await once(socket, 'open');
    return socket;
  }
  return { url, sessions, fetchPath, openSocket };
}

describe('the page server', () => {
  it('listens on the loopback address, with a new token for each run', async () => {
    const [first, second] = [await serving(), await serving()];
    expect(first.url.href).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\da-f]{48}\/$/);
    expect(first.url.pathname).not.toBe(second.url.pathname);
    await expect(serving(Number(first.url.port))).rejects.toThrow('serve.portInUse');
  });

  it('serves the page under a strict policy, with no way for the token to travel on', async () => {
    const { url, fetchPath } = await serving();
    const { status, headers, body } = await fetchPath(url.pathname);
    expect([status, body]).toEqual([200, 'the page']);
    expect(headers['content-security-policy']).toMatch(/^default-src 'none';.*frame-ancestors 'none'/);
    expect(headers['content-security-policy']).not.toContain('unsafe');
    expect(headers['cross-origin-opener-policy']).toBe('same-origin');
    expect([headers['referrer-policy'], headers['set-cookie']]).toEqual(['no-referrer', undefined]);
    expect((await fetchPath(url.pathname, { host: `localhost:${url.port}` })).status).toBe(200);
  });

  it('refuses a request with a wrong token, Host or Origin, and gives nothing away', async () => {
    const { url, fetchPath } = await serving();
    for (const [path, headers] of [
      ['/'],
      ['/index.html'],
      [`/${'0'.repeat(48)}/`],
      [url.pathname, { host: `other.invalid:${url.port}` }],
      [url.pathname, { origin: 'http://other.invalid' }],
    ]) {
      const response = await fetchPath(path, headers);
      expect(response.status).toBe(403);
      expect(JSON.stringify(response)).not.toContain(url.pathname.slice(1, -1));
    }
  });

  it.each(['../outside.html', '%2e%2e/outside.html', '..%2foutside.html', '..\\outside.html', 'missing.js'])(
    'has no file %s',
    async (path) => {
      const { url, fetchPath } = await serving();
      expect((await fetchPath(url.pathname + path)).status).toBe(404);
    },
  );

  it('refuses a socket with a wrong token, Host or Origin', async () => {
    const { url, sessions, openSocket } = await serving();
    for (const [options, path] of [
      [{}, '/link'],
      [{}, `/${'0'.repeat(48)}/link`],
      [{ origin: undefined }],
      [{ origin: 'null' }],
      [{ origin: 'http://127.0.0.1:1' }],
      [{ origin: `http://other.invalid:${url.port}`, headers: { host: `other.invalid:${url.port}` } }],
    ]) {
      await expect(openSocket(options, path)).rejects.toThrow('403');
    }
    expect(sessions).toEqual([]);
  });
});

describe('a page’s socket', () => {
  it('carries typed arrays and NaN both ways', async () => {
    const socket = await (await serving()).openSocket();
    const args = { samples: Float64Array.of(0.1, -0), gap: NaN, bytes: Uint8Array.of(1, 2, 3).subarray(1) };
    const reply = new Promise((resolve) =>
      socket.on('message', (data: Buffer) => data.length > 0 && resolve(parse(data.toString()))),
    );
    socket.send(stringify({ id: 7, name: 'echo', args }));
    expect(await reply).toEqual({ id: 7, reply: { ok: true, value: { name: 'echo', args } } });
  });

  it('does not obey a command that has waited out a stall of the server', async () => {
    const { sessions, openSocket } = await serving();
    const socket = await openSocket();
    socket.send(stringify({ id: 1, name: 'axis.moveOn' }));
    const clock = vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 10_000);
    onTestFinished(() => clock.mockRestore());
    await once(socket, 'close');
    expect(sessions[0].request).not.toHaveBeenCalled();
  });

  it.each([
    ['closes', {}, (socket) => socket.close()],
    ['breaks', {}, (socket) => socket.terminate()],
    ['falls silent', { autoPong: false }, () => {}],
    ['sends what is not a packet', {}, (socket) => socket.send('{')],
    ['sends what is not a request', {}, (socket) => socket.send(stringify({ id: 1 }))],
  ])('ends its own session, and no other, when it %s', async (_how, options, act) => {
    const { sessions, openSocket } = await serving();
    await openSocket();
    act(await openSocket(options));
    await vi.waitFor(() => expect(sessions[1].close).toHaveBeenCalled(), { timeout: 30_000 });
    expect(sessions[1].request).not.toHaveBeenCalled();
    expect(sessions[0].close).not.toHaveBeenCalled();
  });
});
