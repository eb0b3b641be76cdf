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

  it.each([
    [['config', 'show'], '缺少引數 <file>'],
    [['config', 'show', 'my', 'file.cfg'], '「show」的引數過多'],
    [['config', 'shwo'], '沒有「shwo」這個命令。--help 可列出所有命令。是否要輸入 show？'],
    [['config', 'save', 'a.bin', '--layout', '2013'], '--layout：「2013」無效，可用的值為 2012, 2014'],
    [['devices', '--jsno'], '沒有「--jsno」這個選項。--help 可列出所有選項。是否要輸入 --json？'],
    [['devices', '--device'], '選項 --device <number> 缺少值'],
    [['firmware', 'download', 'a.bin'], '必須指定選項 --target <dsp|u2|u7>'],
  ])('refuses %j in one line of the system’s language', async (args, cause) => {
    const { status, stderr } = await runCli(args, { env: { LC_ALL: 'zh_TW.UTF-8' } });
    expect([status, stderr.trimEnd().split('\n')]).toEqual([2, [expect.stringContaining(cause)]]);
  });

  it('answers a command that lacks its subcommand with its help alone', async () => {
    expect(await runCli(['cam'])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^Usage:.*print help\n$/s),
    });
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
