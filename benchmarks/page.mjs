// One part of the benchmark "page", on a daemon of its own.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  find,
  idle,
  launchBrowser,
  painted,
  pixels,
  screenshot,
  setOption,
  settled,
  startRamify,
  writeTown,
} from '../.ci/browser/support.js';

/** The time from a selection to the press of its button, in which the page reads ahead. */
const HAND_MILLIS = 700;

function summary(label, millis) {
  const sorted = millis.map(Math.round).sort((one, other) => one - other);
  console.log(`${label}: median ${sorted[sorted.length >> 1]} ms, worst ${sorted.at(-1)} ms, of ${sorted.length}`);
}

/** Clicks a button, and returns the milliseconds until the page rests and the next frame shows its map. */
const timeClick = (button) =>
  button.evaluate(async (element) => {
    const frame = () => new Promise(requestAnimationFrame);
    const busy = () =>
      document.getElementById('activity').textContent || document.getElementById('map').ariaBusy === 'true';
    const began = performance.now();
    element.click();
    do await frame();
    while (busy());
    await frame();
    if (!document.getElementById('trouble').hidden) throw new Error(document.getElementById('trouble').textContent);
    return performance.now() - began;
  });

/** Makes nine edits, after a Stop or while the search runs. Two in three forbid a street of the ring. */
async function edit(page, stops) {
  const millis = [];
  for (let i = 0; i < 9; i++) {
    await page.waitForTimeout(1500);
    const stop = await page.waitForSelector('#solve:text-is("Stop")');
    if (stops) await stop.click().then(() => settled(page));
    if (i % 3 === 2) {
      await find(page, `home ${100 + i}`);
    } else {
      await page.click('#fit');
      const ring = await pixels(page, 'ring');
      let next = Math.floor((ring.length * (i + 1)) / 10);
      do {
        await page.press('#map', 'Escape');
        await page.mouse.click(...ring[next++]);
      } while (!(await page.isVisible('#selection-facts:has-text(", ring")')));
    }
    await page.waitForTimeout(HAND_MILLIS);
    await painted(page);
    millis.push(await timeClick(page.locator('#selection button', { hasText: i % 3 === 2 ? 'Important' : 'Forbid' })));
  }
  console.log(stops ? 'after a Stop:' : 'during the search:');
  summary(
    'from Forbid to the new plan on screen',
    millis.filter((_, i) => i % 3 < 2),
  );
  summary(
    'from Important to the new plan on screen',
    millis.filter((_, i) => i % 3 === 2),
  );
}

async function draw(page) {
  await page.click('#solve');
  await settled(page);
  await painted(page);
  const repaints = [];
  for (let i = 0; i < 7; i++) repaints.push(await timeClick(page.locator('#fit')));
  summary('painting the whole map anew', repaints);
  await page.evaluate(() => {
    window.frameTimes = [];
    const note = (time) => {
      window.frameTimes.push(time);
      requestAnimationFrame(note);
    };
    requestAnimationFrame(note);
  });
  for (let i = 0; i < 6; i++) {
    await page.mouse.move(400, 450);
    await page.mouse.down();
    await page.mouse.move(i % 2 ? 250 : 550, 450, { steps: 30 });
    await page.mouse.up();
    await page.mouse.wheel(0, i < 3 ? -100 : 100);
    await page.waitForTimeout(600);
  }
  const times = await page.evaluate(() => window.frameTimes);
  const frames = times.slice(1).map((time, i) => time - times[i]);
  summary('frames while dragging and zooming', frames);
  console.log(`frames of over 50 ms: ${frames.filter((millis) => millis > 50.5).length}`);
}

const part = process.argv[2];
const folder = mkdtempSync(join(tmpdir(), 'ramify-benchmark-'));
const files = part === 'draw' ? writeTown(folder, 170, 23_000) : writeTown(folder, 71, 5000);
const daemon = await startRamify(['ui', ...files, '--no-browser', '--http-port', '0', '--data-dir', folder]);
const browser = await launchBrowser();
try {
  const page = await browser.newPage({ viewport: { width: 1360, height: 820 } });
  await page.goto(daemon.url);
  await page.waitForSelector('#solve:enabled');
  await setOption(page, 'rate', '60');
  await setOption(page, 'important', 'type=school');
  await idle(page);
  console.log(await page.locator('#notes-list li', { hasText: 'ducts:' }).textContent());
  await page.click('#solve');
  await page.waitForSelector('#totals :text("Cost to build")');
  await (part === 'draw' ? draw(page) : edit(page, part === 'edit'));
  await screenshot(page, `benchmark-${part}`);
} finally {
  await browser.close();
  await daemon.stop();
  rmSync(folder, { recursive: true });
}
