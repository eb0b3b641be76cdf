import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DEVICES } from './support/devices';
import { expect, test } from './support/fixture';
import { enter } from './support/screen';

const device = DEVICES['PCI-1245'];

async function openCard(launch, panel) {
  const utility = await launch({ settings: { theme: 'light', panel } });
  await utility.page.getByRole('button', { name: /^Open PCI-1245\b/ }).click();
  return utility;
}

/** The range of a curve or of the x axis, from the chart's accessible description. */
async function rangeOf(chart, name) {
  const summary = (await chart.getAttribute('aria-description')) ?? '';
  const [, from, to] = summary.split(`${name}: `)[1]?.match(/^(\S+) to (\S+)\./) ?? [];
  return [Number(from), Number(to)];
}

/** Reads an uncompressed RGBA strip, by the TIFF 6.0 specification. */
function decodeTiff(file: Buffer) {
  expect(file.toString('latin1', 0, 4)).toBe('MM\0*');
  const directory = file.readUInt32BE(4);
  const tags = {};
  for (let entry = 0; entry < file.readUInt16BE(directory); entry++) {
    const at = directory + 2 + 12 * entry;
    tags[file.readUInt16BE(at)] =
      file.readUInt16BE(at + 2) === 3 ? file.readUInt16BE(at + 8) : file.readUInt32BE(at + 8);
  }
  expect(tags).toMatchObject({ 259: 1, 262: 2, 277: 4, 278: tags[257] });
  return { width: tags[256], height: tags[257], rgba: file.subarray(tags[273], tags[273] + tags[279]) };
}

/** Chromium's decoders share nothing with the libraries that write GIF and BMP. */
async function decodeInPage(page, file: Buffer) {
  const { pixels, ...size } = await page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))]));
    const { width, height } = image;
    const context = new OffscreenCanvas(width, height).getContext('2d');
    context.drawImage(image, 0, 0);
    const bytes = context.getImageData(0, 0, width, height).data;
    return { width, height, pixels: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')) };
  }, file.toString('base64'));
  return { ...size, rgba: Buffer.from(pixels, 'base64') };
}

function countPixels({ width, rgba }, [left, top, right, bottom], matches) {
  let count = 0;
  for (let y = top; y < bottom; y++) {
    for (let x = left; x < right; x++)
      count += Number(matches(rgba.subarray(4 * (y * width + x), 4 * (y * width + x + 1))));
  }
  return count;
}

test('the Speed Chart follows a move, then holds still, zooms, stops and clears', async ({ launch }) => {
  const utility = await openCard(launch, 'single-axis');
  const { page } = utility;
  const section = page.getByRole('region', { name: 'Speed Chart' });
  const chart = section.getByRole('img', { name: 'Speed Chart' });
  const button = (name) => section.getByRole('button', { name });
  const span = async () => (await rangeOf(chart, 'Time (s)')).reduce((from, to) => to - from);
  await expect(chart).toHaveAccessibleDescription(/Speed: 0 to 0\./);
  await button('Chart settings').click();
  await enter(section.getByLabel('Time length'), '301');
  await expect(page.getByText('Time length is 301; it must be from 0.1 to 300.').first()).toBeVisible();
  await enter(section.getByLabel('Time length'), '200');

  await utility.request('axis.moveBy', { device, axis: 0, distance: 14_000 });
  await expect(chart).toHaveAccessibleDescription(
    'Time (s): 0 to 200. Speed: 0 to 8000. Command: 0 to 14000. Feedback: 0 to 14000.',
  );

  const drawsInASecond = () =>
    chart.locator('canvas').evaluate(async (canvas) => {
      const context = canvas.getContext('2d');
      let draws = 0;
      context.clearRect = (...area) => (draws++, CanvasRenderingContext2D.prototype.clearRect.apply(context, area));
      await new Promise((resolve) => setTimeout(resolve, 1000));
      return draws;
    });
  await expect.poll(drawsInASecond).toBe(0);
  await utility.request('axis.moveOn', { device, axis: 0, direction: -1 });
  await expect.poll(drawsInASecond).toBeGreaterThan(0);
  await utility.request('axis.stop', { device, axis: 0 });

  const box = await chart.boundingBox();
  await page.mouse.move(box.x + 0.4 * box.width, box.y + 0.3 * box.height);
  await page.mouse.down();
  await page.mouse.move(box.x + 0.6 * box.width, box.y + 0.6 * box.height);
  await page.mouse.up();
  await expect.poll(span).toBeLessThan(100);
  await button('Reset zoom').click();
  await expect.poll(span).toBe(200);
  await chart.press('+');
  await expect.poll(() => rangeOf(chart, 'Time (s)')).toEqual([30, 170]);
  await chart.press('ArrowLeft');
  await expect.poll(() => rangeOf(chart, 'Time (s)')).toEqual([16, 156]);
  await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
  await page.mouse.wheel(0, -300);
  await expect.poll(span).toBeLessThan(100);

  await section.getByRole('checkbox', { name: 'Feedback' }).uncheck();
  await button('Stop drawing').click();
  await button('Clear chart').click();
  await expect(chart).toHaveAccessibleDescription('Time (s): 0 to 200. Speed: no data. Command: no data.');
  await button('Start drawing').click();
  await expect(chart).toHaveAccessibleDescription(/Command: -?\d+ to /);
});

test('Motion DAQ acquires a move, and saves it as CSV and in five image formats', async ({ launch, folder }) => {
  const utility = await openCard(launch, 'motion-daq');
  const { page } = utility;
  const chart = page.getByRole('img', { name: 'Motion DAQ' });
  const button = (name) => page.getByRole('button', { name, exact: true });
  const status = page.getByLabel('Channel 0 Status');

  await enter(page.getByLabel('Period'), '255');
  await page.getByLabel('Channel 0 Trigger').selectOption('Axis 0 starts');
  await page.getByLabel('Channel 0 Colour').selectOption('Red');
  await page.getByLabel('Channel 1 Trigger').selectOption('Axis 0 starts');
  await page.getByLabel('Channel 1 Data').selectOption('Actual');
  await page.getByLabel('Channel 1 Axis').selectOption('Axis 2');
  await enter(page.getByLabel('Channel 1 Count'), '3');
  await button('MDAQ Start').click();
  await expect(status).toHaveText('Wait Trigger');
  await button('Move +').click();
  await expect.poll(async () => (await rangeOf(chart, 'Ch 0 Axis 0 Command'))[1]).toBe(10_000);
  await expect(status).toHaveText('Started');
  await button('MDAQ Stop').click();
  await expect(status).toHaveText('Ready');

  async function save(name, ask) {
    const path = join(folder, name);
    await utility.answerDialogs(path);
    await ask();
    await expect(page.getByText(`Saved ${name}.`).first()).toBeVisible();
    return readFileSync(path);
  }

  const csv = await save('daq.csv', () => button('Export CSV').click());
  const lines = csv.toString().trim().split('\r\n');
  const recorded = Number(await page.getByLabel('Channel 0 CurCount').textContent());
  expect(lines[0]).toBe('time_ms,ch0_axis0_command_pulses,ch1_axis2_actual_pulses');
  expect(lines[1]).toMatch(/^255,8\d\d,0$/);
  expect(lines.slice(recorded)).toEqual([`${255 * recorded},10000,`]);

  const signatures = { png: '\x89PNG', jpg: '\xff\xd8\xff', gif: 'GIF89a', tif: 'MM', bmp: 'BM' };
  const sizes = new Set();
  for (const [format, signature] of Object.entries(signatures)) {
    const file = await save(`daq.${format}`, async () => {
      await button('Save image').press('Enter');
      await page.getByRole('menuitem', { name: format.toUpperCase() }).press('Enter');
    });
    expect(file.toString('latin1', 0, signature.length)).toBe(signature);
    const image = format === 'tif' ? decodeTiff(file) : await decodeInPage(page, file);
    const { width, height } = image;
    sizes.add(`${width} x ${height}`);
    const isWhite = (pixel) => Math.min(...pixel) > 240;
    const isRed = ([red, green, blue]) => red - green > 70 && blue > green;
    const isInk = (pixel) => Math.max(...pixel.subarray(0, 3)) < 170;
    expect(countPixels(image, [0, 0, 4, 4], isWhite), `${format} background`).toBe(16);
    expect(countPixels(image, [0, 0, width, height - 60], isRed), `${format} curve`).toBeGreaterThan(200);
    expect(countPixels(image, [0, height - 26, 30, height], isRed), `${format} legend`).toBeGreaterThan(15);
    expect(countPixels(image, [0, 40, 70, height - 70], isInk), `${format} axis`).toBeGreaterThan(50);
  }
  expect(sizes.size).toBe(1);

  await button('Clear').click();
  await expect(chart).toBeHidden();
  await expect(page.getByLabel('Channel 0 CurCount')).toHaveText('0');
});

test('the XY plot draws any of its axes against another, in the ranges set', async ({ launch }) => {
  const utility = await openCard(launch, 'sync');
  const { page } = utility;
  const section = page.getByRole('region').filter({ has: page.getByRole('button', { name: 'Chart settings' }) });
  const chart = section.getByRole('img');
  const horizontal = section.getByRole('group', { name: 'Horizontal' });
  const vertical = section.getByRole('group', { name: 'Vertical' });
  await section.getByRole('button', { name: 'Chart settings' }).click();
  await horizontal.getByLabel('Horizontal').selectOption('Axis 0');
  await vertical.getByLabel('Vertical').selectOption('Axis 1');
  await expect(chart).toHaveAccessibleDescription(/Trace: 0 to 0\./);

  await utility.request('axis.moveBy', { device, axis: 0, distance: 3000 });
  await utility.request('axis.moveBy', { device, axis: 1, distance: -2000 });
  await expect(chart).toHaveAccessibleDescription(/Trace: -2000 to 0\./);
  await vertical.getByLabel('Vertical').selectOption('Axis 0');
  await expect(chart).toHaveAccessibleDescription(/Trace: 0 to 3000\./);

  await section.getByLabel('Equal scale').check();
  await horizontal.getByLabel('Position type').selectOption('Feedback');
  await enter(horizontal.getByLabel('Min'), '-100');
  await enter(horizontal.getByLabel('Max'), '-200');
  await expect(page.getByText('Horizontal: Min (-100) must be less than Max (-200).').first()).toBeVisible();
  await enter(horizontal.getByLabel('Max'), '5000');
  await expect.poll(() => rangeOf(chart, 'Axis 0 Feedback (pulse)')).toEqual([-100, 5000]);
  await expect(section.getByLabel('Equal scale')).not.toBeChecked();
});

test('the Speed Chart zooms upright and pans, and a typed scale ends the zoom', async ({ launch }) => {
  const utility = await openCard(launch, 'single-axis');
  const { page } = utility;
  const section = page.getByRole('region', { name: 'Speed Chart' });
  const chart = section.getByRole('img', { name: 'Speed Chart' });
  const reset = section.getByRole('button', { name: 'Reset zoom' });
  async function drag() {
    const { x, y, width, height } = await chart.boundingBox();
    await page.mouse.move(x + width * 0.6, y + height * 0.2);
    await page.mouse.down();
    await page.mouse.move(x + width * 0.4, y + height * 0.5, { steps: 3 });
    await page.mouse.up();
  }
  await section.getByRole('button', { name: 'Chart settings' }).click();
  await enter(section.getByLabel('Time length'), '200');
  await expect.poll(() => rangeOf(chart, 'Time (s)')).toEqual([0, 200]);

  await section.getByLabel('H Zoom').uncheck();
  await section.getByLabel('V Zoom').check();
  await drag();
  await expect(reset).toBeVisible();
  await enter(section.getByLabel('Speed max'), '9000');
  await expect(reset).toBeHidden();
  await section.getByLabel('Speed max').fill('-1');
  await expect(section.getByLabel('Speed max')).toHaveAccessibleDescription(/Speed max is -1; it must be from/);
  await enter(section.getByLabel('Speed max'), '');
  await expect(section.getByLabel('Speed max')).toHaveValue('');
  await expect(section.getByLabel('Speed max')).toHaveAttribute('aria-invalid', 'false');

  await page.keyboard.down('Shift');
  await drag();
  await page.keyboard.up('Shift');
  await expect.poll(async () => (await rangeOf(chart, 'Time (s)'))[0]).toBeGreaterThan(30);
  await enter(section.getByLabel('Time length'), '250');
  await expect.poll(() => rangeOf(chart, 'Time (s)')).toEqual([0, 250]);
});

test('Motion DAQ still shows its curves after the card is lost', async ({ launch }) => {
  const utility = await openCard(launch, 'motion-daq');
  const { page } = utility;
  const chart = page.getByRole('img', { name: 'Motion DAQ' });
  await expect(page.getByRole('button', { name: 'MDAQ Start' })).toBeEnabled();
  await utility.request('motionDaq.setChannel', { device, channel: 0, change: { method: 3, count: 100 } });
  await page.getByRole('button', { name: 'MDAQ Start' }).click();
  await utility.request('axis.moveBy', { device, axis: 0, distance: 500 });
  await expect(chart).toHaveAccessibleDescription(/Command: \d+ to 500\./);

  await page.getByRole('tab', { name: 'Log' }).click();
  await utility.request('machine.change', { device, change: { answering: false } });
  await expect(page.getByRole('button', { name: 'Reopen' })).toBeVisible();
  await page.getByRole('tab', { name: 'Motion DAQ' }).click();
  await expect(chart).toHaveAccessibleDescription(/Command: \d+ to 500\./);
});
