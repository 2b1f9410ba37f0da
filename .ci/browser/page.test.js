// The whole way of a planner through `ramify ui`, in order: each test goes on where the one before it ended.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, afterEach, before, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import {
  dropFiles,
  example,
  figureOn,
  find,
  freePort,
  idle,
  launchBrowser,
  legend,
  pixels,
  screenshot,
  selection,
  setOption,
  settled,
  startRamify,
  toNumber,
  writeTown,
} from './support.js';

const folder = mkdtempSync(join(tmpdir(), 'ramify-ui-'));
const [streets, addresses, rates] = ['streets.geojson', 'addresses.csv', 'rates.csv'].map((name) =>
  example(`riverton/${name}`),
);
const trouble = [];
const values = (where, css) => where.locator(css).evaluateAll((all) => all.map((each) => each.value));
let browser, daemon, page, port;

const ui = (args, env) => startRamify(['ui', '--data-dir', folder, '--http-port', port, ...args], env);
const figure = (label) => figureOn(page, label);
const cost = async () => toNumber(await figure('Cost to build'));
const failure = () => page.textContent('#selection-failure');

async function press(text) {
  await page.click(`#selection button:text-is("${text}")`);
  await settled(page);
}

before(async () => {
  port = await freePort();
  daemon = await ui(['--no-browser']);
  browser = await launchBrowser();
  const context = await browser.newContext({ viewport: { width: 1360, height: 820 }, reducedMotion: 'reduce' });
  context.on(
    'request',
    (request) => /^(http:\/\/127\.0\.0\.1:\d+\/|blob:|file:)/.test(request.url()) || trouble.push(request.url()),
  );
  context.on('weberror', (error) => trouble.push(error.error().stack));
  context.on('console', (message) => message.text().startsWith('Failed to load') || trouble.push(message.text()));
  context.setDefaultTimeout(Number(process.env.PATIENCE_MILLIS ?? 60_000));
  page = await context.newPage();
});

afterEach(() => assert.deepEqual(trouble.splice(0), []));

after(async () => {
  await browser?.close();
  await daemon?.stop();
  rmSync(folder, { recursive: true });
});

test('the page is private to whoever has its address', async () => {
  assert.equal((await fetch(new URL('/v1/ListJobs', daemon.url))).status, 401);
  assert.equal(statSync(join(folder, 'ui')).mode & 0o777, 0o700);
  await page.goto(daemon.url);
  await idle(page);
  assert.doesNotMatch(page.url(), /token/);
  await screenshot(page, 'welcome');
});

test('dropped files show the network and the notes, and clicks set the exchange and the important sites', async () => {
  await dropFiles(page, [addresses, rates, streets]);
  await page.waitForSelector('#solve:enabled');
  assert.match(await page.textContent('#notes'), /streets\.geojson: ducts: \d+; sites: 399/);
  assert.deepEqual(await values(page, '#rates input[type=number]'), ['140', '80', '35']);
  assert.match(await page.textContent('#guide'), /where the exchange is/);
  for (const name of ['Exchange', 'Hospital', 'West School', 'East School', 'Waterworks']) {
    // Finding a site puts it in the middle, where the mouse then meets it.
    await find(page, name);
    await page.click('#selection-close');
    await page.click('#map');
    assert.match(await selection(page), new RegExp(`^${name}\ncustomer`));
    await press(name === 'Exchange' ? 'Put exchange here' : 'Important');
  }
  await setOption(page, 'drop-rate', '25');
  await setOption(page, 'existing', 'duct=yes');
  await idle(page);
  await page.reload();
  await page.waitForSelector('#solve:enabled');
  assert.deepEqual([await figure('Exchange'), await figure('Important sites')], ['Exchange', '4']);
  await screenshot(page, 'input');
});

test('the search draws its plan and its chart, and a click tells who a failure cuts off', async () => {
  await page.click('#solve');
  await settled(page);
  assert.deepEqual([await figure('Status'), await cost()], ['OPTIMAL', 1_157_315]);
  assert.ok(await page.isVisible('#chart canvas'));
  assert.match(await page.textContent('#risks'), /Mill Bridge/);
  await find(page, 'Mill Bridge North');
  assert.equal(await failure(), 'If it fails, nobody is cut off.');
  await find(page, 'Pump Lane');
  assert.equal(await page.textContent('#cut-off-list'), 'Waterworksimportant');
  await find(page, 'Exchange');
  assert.equal(await failure(), 'If it fails, 398 sites are cut off, 4 of them important.');
  await find(page, 'Pump Lane');
  while (!/junction/.test(await selection(page))) await page.press('#find', 'Enter');
  assert.match(await failure(), /1 (important site is|of them important)/);
  await page.click('#fit');
  await page.click('#selection-close');
  await page.mouse.click(...(await pixels(page, 'spur'))[40]);
  assert.match(await failure(), /^If it fails, \d+ sites? (is|are) cut off/);
  assert.ok((await pixels(page, 'alarm')).length > 10);
});

test('an edit is solved from the last plan, with the keyboard alone, and shows what it changes', async () => {
  await page.focus('#find');
  await page.keyboard.press('Control+a');
  await page.keyboard.type('Mill Bridge North\n');
  while ((await page.evaluate(() => document.activeElement.id)) !== 'map') await page.keyboard.press('Tab');
  await page.keyboard.press('Escape');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  assert.match(await selection(page), /^Mill Bridge North\nedge \d+, ring/);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await settled(page);
  assert.equal(await page.textContent('[aria-pressed=true]:focus'), 'Forbid');
  assert.deepEqual([await cost(), await page.textContent('#changes-cost')], [1_168_411, '+11,096']);
  assert.match(await page.textContent('#sources'), /repair/);
  assert.match(await page.textContent('#changes'), /Newly built[\d,]+ mNo longer built[\d,]+ m/);
  await page.click('#fit');
  assert.ok((await pixels(page, 'added')).length > 10);
  assert.ok((await legend(page)).includes('Forbidden'));
});

test('every format downloads, and the command finds the same cost in it', async () => {
  const beginnings = {
    gpkg: 'SQLite',
    html: '<!DOCTYPE',
    xlsx: 'PK',
    geojson: '{',
    kml: '<?xml',
    csv: 'edge',
    json: '{',
    graphml: '<?xml',
    sol: 'SECTION',
  };
  assert.equal(await page.locator('#format option').count(), Object.keys(beginnings).length);
  for (const [format, beginning] of Object.entries(beginnings)) {
    await page.selectOption('#format', format);
    const [download] = await Promise.all([page.waitForEvent('download'), page.click('#download')]);
    await download.saveAs(join(folder, download.suggestedFilename()));
    assert.ok(
      readFileSync(join(folder, `plan.${format}`), 'latin1')
        .slice(0, 20)
        .includes(beginning),
      format,
    );
  }
  const flags =
    '--root Exchange --drop-rate 25 --existing duct=yes --important type=hospital,school,waterworks --protect possible';
  const args = [
    streets,
    join(folder, 'plan.gpkg'),
    '--sites',
    addresses,
    '--rates',
    rates,
    '--forbid',
    'name=Mill Bridge North',
  ];
  const run = spawnSync(process.env.RAMIFY, ['verify', ...args, ...flags.split(' '), '--json'], { encoding: 'utf8' });
  const verdict = JSON.parse(run.stdout);
  assert.deepEqual([verdict.feasible, Math.round(verdict.cost)], [true, 1_168_411]);
});

test('a duct can exist, a site can be optional, and Undo goes back', async () => {
  await find(page, 'Old Bridge');
  await press('Duct exists');
  const cheaper = await cost();
  assert.ok(cheaper < 1_168_411);
  await find(page, 'Moor Farm');
  await press('Optional');
  assert.equal(await figure('Sites served'), '397 of 398');
  await page.fill('#selection input[type=number]', '50000');
  await page.press('#selection input[type=number]', 'Enter');
  await settled(page);
  assert.deepEqual([await figure('Sites served'), await cost()], ['398 of 398', cheaper]);
  await page.click('#undo');
  await settled(page);
  assert.equal(await figure('Sites served'), '397 of 398');
  await press('Required');
  assert.equal(await cost(), cheaper);
});

test('it fits into 400 pixels', async () => {
  await page.setViewportSize({ width: 400, height: 800 });
  for (const tab of ['input', 'jobs', 'plan']) {
    await page.click(`#${tab}-tab`);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 400);
    await screenshot(page, `narrow-${tab}`);
  }
  await page.setViewportSize({ width: 1360, height: 820 });
});

test('neither a reload nor a restart loses a plan', async () => {
  const shown = async () => [await cost(), await page.textContent('#edits'), await page.textContent('#sources')];
  const [address, riverton] = [page.url(), await shown()];
  await page.setInputFiles('#picker', writeTown(folder, 40, 1500));
  await page.waitForSelector('h1:text("town.geojson")');
  await setOption(page, 'important', 'type=school');
  await setOption(page, 'time-limit', '');
  await idle(page);
  await page.click('#solve');
  await page.waitForSelector('#totals :text("Cost to build")');
  await page.reload();
  await page.waitForSelector('#totals :text("Cost to build")');
  const reached = await cost();

  // Whether or not the search has ended by now, the tab finds it again with the token of the next start.
  await daemon.stop('SIGKILL');
  const opener = join(folder, 'opener');
  writeFileSync(opener, `#!/bin/sh\nprintf %s "$1" > "${opener}.link"\n`, { mode: 0o700 });
  daemon = await ui(['--no-browser']);
  const second = await ui([example('fibre/sites.csv'), example('fibre/ducts.csv')], { BROWSER: opener });
  assert.deepEqual(await second.exited, [0, null]);
  const link = readFileSync(`${opener}.link`, 'utf8');
  assert.equal(statSync(fileURLToPath(link)).mode & 0o077, 0);
  const tab = await page.context().newPage();
  await tab.goto(link);
  await tab.waitForSelector('#solve:enabled');
  assert.deepEqual(await values(tab, '#files select'), ['nodes', 'network']);
  await tab.close();

  await page.waitForSelector('#trouble', { state: 'hidden' });
  await page.locator('#solve').evaluate((button) => button.textContent === 'Stop' && button.click());
  await settled(page);
  assert.ok((await cost()) <= reached);
  assert.ok(await page.isVisible('#download'));

  await page.click('#jobs-tab');
  await page.click('#jobs .link:text-is("streets.geojson: Moor Farm required")');
  await page.waitForURL(address);
  await settled(page);
  assert.deepEqual(await shown(), riverton);
});

test('the example is ready to solve, and a deleted job leaves the list', async () => {
  await page.click('#jobs-tab');
  page.once('dialog', (dialog) => dialog.accept());
  await page.click('#jobs [aria-current] .remove');
  await page.click('#example');
  await page.click('#solve');
  await settled(page);
  assert.equal(await cost(), 1_157_315);
  assert.doesNotMatch(await page.textContent('#jobs'), /Moor Farm required/);
  await find(page, 'Mill Bridge North');
  await press('Forbid');
  await page.click('#selection-close');
  await page.fill('#find', '');
  await page.click('#fit');
  await screenshot(page, 'page');
});

test('an edit that leaves no plan says why, and the next one starts from the plan before it', async () => {
  await find(page, 'Old Bridge');
  await press('Forbid');
  await find(page, 'Mill Bridge South');
  await press('Forbid');
  assert.equal(await figure('Status'), 'INFEASIBLE');
  assert.match(await page.textContent('#alert'), /^No solution exists/);
  await screenshot(page, 'infeasible');
  await page.click('#edits [aria-label$="Mill Bridge South"].remove');
  await settled(page);
  assert.equal(await page.textContent('#changes-cost'), 'same cost');
});
