import { describe, expect, test } from 'vitest';
import { AxisState } from '#app/card/constants';
import { Code } from '#app/card/error-codes';
import { PCI_1245, PCI_1265 } from '#bridge/simulator/testing/device-numbers';
import { openRig } from '../testing/rig';

const device = PCI_1245;
const CRAWL = { velLow: 100, velHigh: 100, acc: 1000, dec: 1000, curve: 0 };
const crawling = { device, axis: 0, direction: 1, speeds: CRAWL };

async function isMoving(rig) {
  const position = () => rig.machine.state().axes[0].position;
  const before = position();
  await rig.advance(200);
  return position() !== before;
}

describe('a stop that the card refuses for a moment', () => {
  const STOPS = {
    'Stop All': (rig) => rig.refusal('stop.all'),
    'the axis’s own': (rig) => rig.refusal('axis.stop', { device, axis: 0 }),
    'the end of the page': (rig) => rig.service.endSession(1),
    'a jog’s release': (rig) => rig.run('jog.release'),
  };

  test.each(Object.keys(STOPS))('is given again: %s', async (way) => {
    const rig = await openRig();
    if (way.includes('jog')) await rig.run('jog.start', { ...crawling, travel: 100_000 });
    else await rig.run('axis.moveOn', crawling);
    await rig.advance(100);
    rig.machine.apply({ failNext: { call: 'AxStopDec', code: Code.ERR_SYS_TIME_OUT, times: 7 } });
    await STOPS[way](rig);
    await rig.advance(1000);
    expect(await isMoving(rig)).toBe(false);
  });

  test('does not end the next move', async () => {
    const rig = await openRig();
    await rig.run('axis.moveOn', crawling);
    rig.machine.apply({ failNext: { call: 'AxStopDec', code: Code.ERR_SYS_TIME_OUT, times: 3 } });
    await rig.refusal('stop.all');
    await rig.run('stop.all', { emergency: true });
    await rig.run('axis.moveOn', crawling);
    await rig.advance(1000);
    expect(rig.state(0)).toBe(AxisState.ContiMotion);
  });
});

describe('a card that is lost in mid-move', () => {
  async function lostRig() {
    const rig = await openRig();
    await rig.run('axis.moveOn', crawling);
    rig.machine.apply({ answering: false });
    await rig.advance(500);
    return rig;
  }

  test('is stopped once it answers again, also after Reopen has failed', async () => {
    const rig = await lostRig();
    expect(await rig.refusal('card.open', { device })).toBeDefined();
    await rig.advance(3000);
    rig.machine.apply({ answering: true });
    await rig.advance(3000);
    expect(await isMoving(rig)).toBe(false);
  });

  test('does not let a stop seem to have worked after Reopen has failed', async () => {
    const rig = await lostRig();
    await rig.refusal('card.open', { device });
    expect(await rig.refusal('stop.all')).toMatchObject({ key: 'stop.failed' });
    expect(await rig.refusal('axis.stop', { device, axis: 0 })).toMatchObject({ key: 'stop.failed' });
  });

  test('is not given up by Refresh without a word, and is not opened again', async () => {
    const rig = await lostRig();
    await rig.refusal('card.open', { device });
    await rig.refusal('cards.refresh');
    expect(rig.notices.at(-1)).toMatchObject({ key: 'stop.abandoned', params: { axis: '0' } });
    rig.machine.apply({ answering: true });
    await rig.advance(3000);
    expect(rig.card()).toBeUndefined();
  });
});

test.each(['quitting', 'Refresh'])('%s stops the axis although another card’s opening hangs', async (way) => {
  let hangs = false;
  let reached = false;
  const wrapDriver = (driver) => ({
    ...driver,
    DevOpen: (...args) => (hangs ? new Promise(() => (reached = true)) : driver.DevOpen(...args)),
  });
  const rig = await openRig(device, { wrapDriver });
  await rig.run('axis.moveOn', crawling);
  hangs = true;
  void rig.service.request(1, 'card.open', { device: PCI_1265 });
  await rig.run('axis.setServo', { device, axis: 1, on: true });
  expect(reached).toBe(true);
  void (way === 'quitting' ? rig.service.shutdown() : rig.service.request(1, 'cards.refresh', {}));
  await new Promise(setImmediate);
  await rig.advance(1000);
  expect(await isMoving(rig)).toBe(false);
});
