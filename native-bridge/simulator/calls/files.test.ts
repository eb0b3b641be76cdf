import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { Code } from '#app/card/error-codes';
import { hasShared, sharedPath } from '#app/testing/shared';
import { PCI_1245E } from '../descriptions';
import { ok, openRig } from '../testing/rig';

const folder = mkdtempSync(join(tmpdir(), 'simulator-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

describe('DevLoadConfig', () => {
  const NEEDED =
    'PlsPerUnit=10 PlsOutMde=1 ExtPulseNum=1 ExtPresetNum=1 MaxVel=9000 MaxAcc=90000 MaxDec=90000 HomeCrossDis=5';
  const config = (...axes) =>
    axes.map((keys, axis) => `[AXIS ${axis} Config] ${keys} ${NEEDED}`.replace(/ (?=\w+=)/g, '\r\n')).join('\r\n');
  const SOUND = 'velhigh=1,5 SwMelValue=-7 OrgLogic=0 OrgReact=1';

  test('it reads keys in any case up to a foreign character, and a missing one as 0', async () => {
    const rig = await openRig();
    ok(await rig.driver.DevLoadConfig(rig.dev, file('A.BIN', config(SOUND, SOUND, SOUND, SOUND))));
    const names = ['CFG_AxPPU', 'PAR_AxVelHigh', 'CFG_AxSwMelValue', 'CFG_AxElEnable', 'CFG_AxOrgReact'];
    expect(names.map((name) => rig.get(3, name))).toEqual([10, 1, -7, 0, 0]);
  });

  test("a refusal leaves its axis partly set, and only the last axis's is returned", async () => {
    const rig = await openRig();
    ok(await rig.driver.DevLoadConfig(rig.dev, file('a.cfg', config('AlmEnable=2', SOUND, SOUND, SOUND))));
    expect([rig.get(0, 'CFG_AxPPU'), rig.get(0, 'CFG_AxMaxVel'), rig.get(1, 'CFG_AxMaxVel')]).toEqual([
      10, 500_000, 9000,
    ]);
    expect(await rig.driver.DevLoadConfig(rig.dev, file('b.cfg', config(SOUND, SOUND)))).toBe(Code.InvalidInputParam);
    expect(await rig.driver.DevLoadConfig(rig.dev, folder)).toBe(Code.OpenFileFailed);
  });

  function image(head, record, fields) {
    const bytes = Buffer.alloc(head + 4 * record);
    for (let start = head; start < bytes.length; start += record) {
      for (const offset of [0, 84, ...fields.counts]) bytes.writeUInt32LE(1, start + offset);
      for (const offset of [8, 16, 24, 40, fields.cross]) bytes.writeDoubleLE(4321, start + offset);
    }
    return bytes;
  }

  test("it takes the 2014 layout wherever the path holds '.bin', and refuses the manual's", async () => {
    const rig = await openRig();
    ok(
      await rig.driver.DevLoadConfig(rig.dev, file('new.bin.cfg', image(16, 440, { counts: [296, 304], cross: 176 }))),
    );
    expect(rig.get(3, 'PAR_AxVelHigh')).toBe(4321);
    const old = file('old.bin', image(8, 280, { counts: [236, 244], cross: 168 }));
    expect(await rig.driver.DevLoadConfig(rig.dev, old)).toBe(Code.InvalidInputParam);
  });

  test.skipIf(!hasShared)('a real file with placeholders loads on the PCI-1245E but not on the PCI-1245', async () => {
    const path = file('real.cfg', readFileSync(sharedPath('samples/pci1245x-121keys.cfg')));
    const [economy, full] = [await openRig(PCI_1245E), await openRig()];
    ok(await economy.driver.DevLoadConfig(economy.dev, path));
    expect(await full.driver.DevLoadConfig(full.dev, path)).toBe(Code.Dsp_InvalidAxPptValue);
    expect([economy.get(0, 'CFG_AxMaxVel'), full.get(0, 'CFG_AxMaxVel')]).toEqual([1_000_000, 5_000_000]);
  });
});

describe('firmware', () => {
  const image = file('firmware.out', 'any bytes');

  test.each([1, 100])('a DSP download runs to %i, bars motion meanwhile and ends in a new version', async (scale) => {
    const rig = await openRig();
    const { driver, dev } = rig;
    rig.machine.apply({ firmwareProgressScale: scale, firmwareDurationMs: 2000 });
    ok(await driver.DevDownLoadDSPFrmWare_STP1(dev));
    const writing = driver.DevDownLoadDSPFrmWare_STP2(dev, image);
    rig.advance(500);
    await vi.waitFor(() => expect(rig.read('GetDSPFrmWareDwnLoadRate', Float64Array, dev)).toBe(scale / 4), 30_000);
    expect(driver.AxMoveRel(rig.ax[0], 1)).toBe(Code.FWDownLoading);
    expect(await driver.DownLoadCPLD_ST1(dev, 0)).toBe(Code.Dsp_FwIsDownloading);
    rig.advance(1500);
    ok(await writing);
    expect([rig.read('GetDSPFrmWareDwnLoadRate', Float64Array, dev), rig.get(dev, 'CFG_DevFwVersion')]).toEqual([
      scale,
      '1.0.0.3.',
    ]);
    ok(await driver.DevDownLoadDSPFrmWare_STP3(dev));
    expect(rig.get(dev, 'CFG_DevFwVersion')).toBe('1.0.0.4.');
  });

  test('steps out of order, and a missing or empty file, are refused', async () => {
    const { driver, dev } = await openRig();
    expect(await driver.DevDownLoadDSPFrmWare_STP2(dev, image)).toBe(Code.Dsp_FwDownloadStepError);
    ok(await driver.DevDownLoadDSPFrmWare_STP1(dev));
    expect(await driver.DevDownLoadDSPFrmWare_STP2(dev, join(folder, 'none'))).toBe(Code.OpenFileFailed);
    expect(await driver.DevDownLoadDSPFrmWare_STP2(dev, file('empty', ''))).toBe(Code.InvalidFileLength);
    expect(await driver.DevDownLoadDSPFrmWare_STP3(dev)).toBe(Code.Dsp_FwDownloadStepError);
  });

  test('each FPGA has its own version, and a card lost midway keeps the old one', async () => {
    const rig = await openRig();
    const { driver, dev, machine } = rig;
    ok(await driver.DownLoadCPLD_ST1(dev, 0));
    const interrupted = driver.DownLoadCPLD_ST2(dev, 0, image);
    machine.apply({ answering: false });
    expect(await interrupted).toBe(Code.DownloadFileFailed);
    machine.apply({ answering: true, firmwareDurationMs: 0 });
    ok(await driver.DownLoadCPLD_ST1(dev, 1));
    ok(await driver.DownLoadCPLD_ST2(dev, 1, image));
    expect([rig.get(dev, 'CFG_DevCPLDVersion'), rig.get(dev, 'CFG_DevCPLD_1Version')]).toEqual([
      '1.0.0.1.',
      '1.0.0.2.',
    ]);
  });
});
