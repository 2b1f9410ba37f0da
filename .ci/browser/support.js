// What the tests and the benchmark share. RAMIFY and CHROMIUM name the two programs.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { basename, join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';

const COLOURS = {
  ring: [11, 99, 182],
  spur: [224, 138, 0],
  alarm: [196, 22, 42],
  important: [91, 42, 157],
  exchange: [28, 39, 51],
  added: [143, 227, 136],
};

export const example = (name) => fileURLToPath(new URL(`../../examples/${name}`, import.meta.url));

export function launchBrowser(...more) {
  const args = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];
  return chromium.launch({ executablePath: process.env.CHROMIUM, args: [...args, ...more] });
}

/** Runs `ramify ui` or `ramify serve` until it has printed the page's address. */
export async function startRamify(args, env = {}) {
  const child = spawn(process.env.RAMIFY, args, { env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
  const exited = once(child, 'exit');
  const daemon = {
    pid: child.pid,
    errors: '',
    exited,
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      return (await exited)[0];
    },
  };
  child.stderr.on('data', (text) => {
    daemon.errors += text;
  });
  for await (const line of createInterface({ input: child.stdout })) {
    daemon.server ??= line.match(/^listening on (.*)/)?.[1];
    if (line.startsWith('page on ')) return Object.assign(daemon, { url: line.slice('page on '.length) });
  }
  throw new Error(`ramify ${args.join(' ')} did not start: ${daemon.errors}`);
}

export async function screenshot(page, name) {
  if (!process.env.SCREENSHOTS) return;
  await painted(page);
  await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`), fullPage: true });
}

/** Waits until the map, if there is one, rests and shows the latest scene. */
export const painted = (page) =>
  page.waitForSelector('#picture[hidden], #map[aria-busy=false]:not(:has(.leaflet-zoom-anim, .leaflet-pan-anim))', {
    state: 'attached',
  });

/** Returns the place on the page of each pixel of the map that has a colour and is not covered. */
export async function pixels(page, colour) {
  await painted(page);
  return page.evaluate((wanted) => {
    const canvas = document.querySelector('#map canvas');
    const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
    copy.drawImage(canvas, 0, 0);
    const { data } = copy.getImageData(0, 0, canvas.width, canvas.height);
    const { left, top } = canvas.getBoundingClientRect();
    const found = [];
    for (let i = 0; i < data.length / 4 && found.length < 2000; i++) {
      if (data[4 * i + 3] > 150 && wanted.every((value, channel) => Math.abs(data[4 * i + channel] - value) < 4)) {
        const place = [left + (i % canvas.width), top + Math.floor(i / canvas.width)];
        if (document.elementFromPoint(...place)?.id === 'map') found.push(place);
      }
    }
    return found;
  }, COLOURS[colour]);
}

export async function tipOver(page, colour) {
  const found = await pixels(page, colour);
  assert.ok(found.length > 10, `nothing is drawn as ${colour}`);
  const tips = [];
  for (const share of [0.1, 0.3, 0.5, 0.7, 0.9]) {
    await page.mouse.move(...found[Math.floor(share * found.length)]);
    tips.push(await page.textContent('#tip'));
  }
  return tips.join('\n');
}

/** Returns the name and the facts of the selection. */
export async function selection(page) {
  return `${await page.textContent('#selection-name')}\n${await page.textContent('#selection-facts')}`;
}

export async function find(page, name) {
  await page.fill('#find', name);
  await page.press('#find', 'Enter');
  return selection(page);
}

export const legend = (page) => page.locator('#legend li').allTextContents();

/** Returns a figure of the header or the totals. */
export const figureOn = (page, label) =>
  page
    .locator('dl > div', { has: page.locator(`dt:text-is("${label}")`) })
    .locator('dd')
    .textContent();

export const toNumber = (text) => Number.parseFloat(text.replaceAll(',', '').replace('\u2212', '-'));

/** Waits until the page has no task left, and its search has ended. */
export const settled = (page) =>
  page.waitForFunction(
    () => !document.getElementById('activity').textContent && document.getElementById('solve').textContent !== 'Stop',
  );

/**
 * Writes a town into a folder: a bent grid of junctions with a tenth of its side streets missing, and some homes, of
 * which 12 are schools. Street "Row 3/7" leads east from the seventh junction of the third row.
 */
export function writeTown(folder, side, homes) {
  let seed = 1;
  const random = () => {
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647;
  };
  const degrees = (x, y) => [+(9 + x * 0.0014).toFixed(7), +(50 + y * 0.0009).toFixed(7)];
  const places = Array.from({ length: side * side }, (_, v) => [
    (v % side) + 0.4 * random(),
    Math.floor(v / side) + 0.4 * random(),
  ]);
  const features = [];
  function street(name, from, to) {
    const [[x1, y1], [x2, y2]] = [places[from], places[to]];
    const bend = degrees((x1 + x2) / 2 + 0.06 * random(), (y1 + y2) / 2 + 0.06 * random());
    const geometry = { type: 'LineString', coordinates: [degrees(x1, y1), bend, degrees(x2, y2)] };
    features.push({ type: 'Feature', properties: { name }, geometry });
  }
  for (let v = 0; v < side * side; v++) {
    const [column, row] = [v % side, Math.floor(v / side)];
    if (column + 1 < side) street(`Row ${row}/${column}`, v, v + 1);
    if (row + 1 < side && random() > 0.1) street(`Column ${column}/${row}`, v, v + side);
  }
  const sites = ['name,type,root,lon,lat', `Exchange,exchange,yes,${degrees(side / 2, side / 2)}`];
  for (let i = 0; i < homes; i++) {
    const kind = i < 12 ? 'school' : 'home';
    sites.push(`${kind} ${i},${kind},,${degrees((side - 1) * random(), (side - 1) * random())}`);
  }
  const files = [join(folder, 'town.geojson'), join(folder, 'homes.csv')];
  writeFileSync(files[0], JSON.stringify({ type: 'FeatureCollection', features }));
  writeFileSync(files[1], sites.join('\n'));
  return files;
}

/** Types a value into the field of a flag. */
export async function setOption(page, flag, value) {
  await page.click('#input-tab');
  await page.fill(`#option-${flag}`, value);
  await page.press(`#option-${flag}`, 'Tab');
}

/** Waits until the page has no task left, whether or not a search runs. */
export const idle = (page) => page.waitForSelector('#activity:empty', { state: 'attached' });

/** Drags files onto the page. */
export async function dropFiles(page, paths) {
  const files = paths.map((path) => [basename(path), readFileSync(path, 'base64')]);
  const dataTransfer = await page.evaluateHandle((all) => {
    const transfer = new DataTransfer();
    for (const [name, text] of all) {
      transfer.items.add(new File([Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0))], name));
    }
    return transfer;
  }, files);
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}

/** Returns a port of loopback that was free a moment ago. */
export async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const found = probe.address().port;
  await once(probe.close(), 'close');
  return String(found);
}
