import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { AxisState } from '#app/card/constants';
import { codeName } from '#app/card/error-codes';
import { PROPERTIES } from '#app/card/properties';
import { CALLS } from '../../calls';
import { listCards, readCString } from '../../device-list';
import { ARRAY_TYPES } from '../../pointers';

/** What the vendor's driver answered for its virtual card. Each starts on a card just powered up. */
export const RECORDED = join(import.meta.dirname, 'recorded');
export const TRANSCRIPTS = [
  'single-axis.txt',
  'properties.txt',
  'motion-daq.txt',
  'cam.txt',
  'gear-gantry-tangent.txt',
  'groups.txt',
  'paths.txt',
  'pci-1245e.txt',
];
export const readTranscript = (name) => readFileSync(join(RECORDED, name), 'utf8');

const VALUES = { U32: Uint32Array, I32: Int32Array, F64: Float64Array };
const RESTING = [AxisState.Disable, AxisState.Ready, AxisState.ErrorStop];
const POLL_MS = 5;
const LONGEST_WAIT_MS = 20_000;

const result = (code) => (code === 0 ? 'ok' : codeName(code));
const show = (value) => String(Number(value.toPrecision(12)));
const numbersIn = (text) => (text.match(/-?\d+(\.\d+)?/g) ?? []).map(Number);

class Player {
  slots = new Map();
  axes = 0;
  /** A cam's slave may be a pulse off. */
  camSlaves = new Set();
  daqPeriod = 1;

  constructor(driver, options) {
    this.driver = driver;
    this.options = options;
  }

  slot(name) {
    if (!this.slots.has(name)) this.slots.set(name, new BigUint64Array(1));
    return this.slots.get(name);
  }

  handle(name) {
    return /^\d+$/.test(name) ? BigInt(name) : this.slot(name)[0];
  }

  async open(model) {
    const card = listCards(this.driver).find(({ name }) => name.split(' ')[0] === model);
    if (!card) return `no ${model} is listed`;
    let code = await this.driver.DevOpen(card.number, this.slot('dev'));
    this.axes = numbersIn(this.get('dev', 'FT_DevAxesCount'))[0];
    for (let axis = 0; axis < this.axes; axis++)
      code ||= this.driver.AxOpen(this.handle('dev'), axis, this.slot(`ax${axis}`));
    return result(code);
  }

  get(owner, name) {
    const { id, type } = PROPERTIES[name];
    const bytes = new Uint8Array(type === 'TEXT' ? 64 : VALUES[type].BYTES_PER_ELEMENT);
    const code = this.driver.GetProperty(this.handle(owner), id, bytes, Uint32Array.of(bytes.length));
    if (code) return result(code);
    return type === 'TEXT' ? `ok "${readCString(bytes)}"` : `ok ${show(new VALUES[type](bytes.buffer)[0])}`;
  }

  set(owner, name, value) {
    const { id, type } = PROPERTIES[name];
    const bytes = new Uint8Array(VALUES[type].of(Number(value)).buffer);
    return result(this.driver.SetProperty(this.handle(owner), id, bytes, bytes.length));
  }

  async sleep(ms) {
    await this.options.advance(Number(ms));
    return '';
  }

  async wait(owner) {
    const { advance, now } = this.options;
    const start = now?.();
    const state = new Uint16Array(1);
    for (let waited = 0; ; waited += POLL_MS) {
      const code = this.driver[owner.startsWith('gp') ? 'GpGetState' : 'AxGetState'](this.handle(owner), state);
      if (code) return result(code);
      const ms = now ? now() - start : waited;
      if (RESTING.includes(state[0]) || ms > LONGEST_WAIT_MS)
        return `state ${state[0]} after ${(ms / 1000).toFixed(3)} s`;
      await advance(POLL_MS);
    }
  }

  where() {
    const positions = Array.from({ length: this.axes }, (_, axis) => {
      const position = Float64Array.of(NaN);
      this.driver.AxGetCmdPosition(this.handle(`ax${axis}`), position);
      return show(position[0]);
    });
    return `at ${positions.join(' ')}`;
  }

  async call(name, words) {
    const outputs = [];
    const args = CALLS[name].params.map(([type], index) => {
      const word = words[index];
      if (type === 'HAND') return this.handle(word);
      if (type === 'PHAND') return this.slot(word);
      if (type === 'PATH') return join(this.options.folder ?? RECORDED, word);
      if (!(type in ARRAY_TYPES)) return Number(word);
      if (!word.startsWith('out')) return ARRAY_TYPES[type].from([JSON.parse(word)].flat());
      outputs.push(new ARRAY_TYPES[type](Number(word.slice(3) || 1)));
      return outputs.at(-1);
    });
    if (name === 'AxCamInAx') this.camSlaves.add(Number(words[0].slice(2)));
    if (name === 'DevMDaqConfig') this.daqPeriod = Number(words[2]);
    const code = await this.driver[name](...args);
    if (code) return result(code);
    return [
      'ok',
      ...outputs.map((values) => (values.length > 1 ? `[${[...values].map(show).join()}]` : show(values[0]))),
    ].join(' ');
  }

  /** How far the nth number of an answer may be off. */
  tolerance(command, expected, n) {
    if (command === 'wait') return n === 1 ? (this.options.timeTolerance ?? 0.05) : 0;
    if (command === 'where') return this.camSlaves.has(n) ? 1 : 0;
    if (command !== 'DevMDaqGetData') return 0;
    const travel = Math.max(
      ...[expected[n - 1], expected[n + 1]].map((next) => Math.abs((next ?? expected[n]) - expected[n])),
    );
    return (2 * travel) / this.daqPeriod;
  }

  agrees(command, expected, actual) {
    const words = (text) => text.replace(/-?\d+(\.\d+)?/g, '#');
    const wanted = numbersIn(expected);
    return (
      words(expected) === words(actual) &&
      numbersIn(actual).every((value, n) => Math.abs(value - wanted[n]) <= this.tolerance(command, wanted, n))
    );
  }
}

/**
 * Plays a transcript to any Driver and closes what it opened. Answers with the lines that came out differently.
 * Options: `advance(ms)` lets card time pass; `now()` gives card time, where `advance` is not exact;
 * `timeTolerance` is in seconds; `folder` holds `files/`; `skip` is a pattern for lines to leave out.
 */
export async function replay(driver, transcript, options) {
  const player = new Player(driver, options);
  const differences = [];
  for (const [index, line] of transcript.split(/\r?\n/).entries()) {
    if (line === '' || line.startsWith('#') || options.skip?.test(line)) continue;
    const [request, expected = ''] = line.split(' -> ');
    const [command, ...words] = request.split(' ');
    const actual = await (command in CALLS ? player.call(command, words) : player[command](...words));
    if (!player.agrees(command, expected, actual)) differences.push(`line ${index + 1}: ${line}, but got ${actual}`);
  }
  if (player.handle('path')) driver.GpUnloadPath(player.handle('gp'), player.slot('path'));
  if (player.handle('gp')) driver.GpClose(player.slot('gp'));
  for (let axis = 0; axis < player.axes; axis++) driver.AxClose(player.slot(`ax${axis}`));
  driver.DevClose(player.slot('dev'));
  return differences;
}
