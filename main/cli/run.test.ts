import { describe, expect, it } from 'vitest';
import { runCli, spawnCli } from './testing/cli';

describe('the command line', () => {
  it('prints help with status 0, in the system’s language', async () => {
    expect(await runCli(['--help'])).toMatchObject({ status: 0, stdout: expect.stringContaining('list the cards') });
    expect((await runCli(['--help'], { env: { LC_ALL: 'zh_TW.UTF-8' } })).stdout).toContain('列出軸卡');
  });

  it.each([
    [['nonsense'], 'nonsense'],
    [['devices', '--nonsense'], '--nonsense'],
    [['devices', 'extra'], 'too many arguments'],
    [['serve', '--port', '65536'], 'from 0 to 65535'],
    [['devices', '--driver', 'missing-library.so'], 'missing-library.so'],
    [['devices', '--device'], '--device'],
    [['devices', '--device', '12x'], '“12x” is not a device number'],
    [['devices', '--device', '0x100000000'], '0xFFFFFFFF'],
  ])('refuses %j with status 2 and the cause on standard error', async (args, cause) => {
    expect(await runCli(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
  });

  it.each([[['devices', '--json']], [['--json', 'devices']]])('lists the cards for %j', async (args) => {
    const { status, stdout } = await runCli(args);
    expect([status, JSON.parse(stdout)]).toEqual([
      0,
      [
        { number: 0x27000000, name: expect.stringMatching(/^PCI-1245 .*\(simulated\)$/), axes: 4, simulated: true },
        { number: 0x29001000, name: expect.stringMatching(/^PCI-1245E .*\(simulated\)$/), axes: 4, simulated: true },
        { number: 0x28002000, name: expect.stringMatching(/^PCI-1265 .*\(simulated\)$/), axes: 6, simulated: true },
      ],
    ]);
  });

  it('lists the cards for a person', async () => {
    expect((await runCli(['devices'])).stdout).toMatch(/^Number +Name +Axes\n0x27000000 +PCI-1245 .* 4\n/);
  });

  it('gives its status to the system', async () => {
    expect((await spawnCli(['nonsense']).ended).status).toBe(2);
  });
});
