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
    [['devices', '--device'], '--device'],
    [['devices', '--device', '12x'], '“12x” is not a device number'],
    [['devices', '--device', '0x100000000'], '0xFFFFFFFF'],
  ])('refuses %j with status 2 and the cause on standard error', async (args, cause) => {
    expect(await runCli(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
  });

  it('gives its status to the system', async () => {
    expect((await spawnCli(['nonsense']).ended).status).toBe(2);
  });
});
