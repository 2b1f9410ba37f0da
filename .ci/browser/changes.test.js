// What a change keeps and what it ends, in order. A search lasts as long as a test keeps the workers frozen.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, afterEach, before, test } from 'node:test';
import {
  dropFiles,
  example,
  figureOn,
  find,
  idle,
  launchBrowser,
  pixels,
  screenshot,
  setOption,
  settled,
  startRamify,
  toNumber,
} from './support.js';

const [ANN, BOB] = ['ann-0123456789abcdef', 'bob-0123456789abcdef'];
const folder = mkdtempSync(join(tmpdir(), 'ramify-changes-'));
const errors = [];
let browser, daemon, page;
let frozen = [];

function file(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

function freezeWorkers() {
  const threads = `/proc/${daemon.pid}/task`;
  frozen = readdirSync(threads).flatMap((id) => readFileSync(`${threads}/${id}/children`, 'utf8').match(/\d+/g) ?? []);
  assert.notEqual(frozen.length, 0);
  for (const pid of frozen) process.kill(Number(pid), 'SIGSTOP');
}

function thawWorkers() {
  for (const pid of frozen.splice(0)) {
    try {
      process.kill(Number(pid), 'SIGCONT');
    } catch {
      // The daemon ends a worker that does not heed a Stop.
    }
  }
}

async function call(method, body) {
  const request = { method: 'POST', headers: { authorization: `Bearer ${ANN}` }, body: JSON.stringify(body) };
  return (await fetch(`${daemon.url}v1/${method}`, request)).json();
}

async function open(hash) {
  await page.goto('about:blank');
  await page.goto(`${daemon.url}#${hash}`);
}

const cost = async () => toNumber(await figureOn(page, 'Cost to build'));

/** A square of four ways, of which the first is a track. */
function square(remark = '') {
  const corners = ['lon="9" lat="50"', 'lon="9.002" lat="50"', 'lon="9.002" lat="50.001"', 'lon="9" lat="50.001"'];
  const nodes = corners.map((place, i) => `<node id="${i + 1}" ${place}/>`);
  const ways = ['South', 'East', 'North', 'West'].map((name, i) => {
    const tags = `<tag k="highway" v="${i ? 'residential' : 'track'}"/><tag k="name" v="${name}"/>`;
    return `<way id="${i + 1}"><nd ref="${i + 1}"/><nd ref="${((i + 1) % 4) + 1}"/>${tags}</way>`;
  });
  return file('square.osm', `<osm version="0.6">${nodes.join('')}${ways.join('')}${remark}</osm>`);
}

before(async () => {
  const flags = '--port 0 --http-port 0 --workers 1'.split(' ');
  const tokens = file('tokens', `ann ${ANN}\nbob ${BOB}`);
  daemon = await startRamify(['serve', ...flags, '--data-dir', folder, '--tokens', tokens]);
  browser = await launchBrowser();
  page = await browser.newPage({ viewport: { width: 1360, height: 820 }, reducedMotion: 'reduce' });
  page.on('pageerror', (error) => errors.push(error.stack));
  page.setDefaultTimeout(Number(process.env.PATIENCE_MILLIS ?? 60_000));
});

afterEach(() => {
  thawWorkers();
  assert.deepEqual(errors.splice(0), []);
});

after(async () => {
  await browser?.close();
  await daemon?.stop();
  rmSync(folder, { recursive: true });
});

test('the token of a link is kept only if it is accepted, and there is none that is', async () => {
  for (const [offered, kept] of [
    ['wrong', null],
    [ANN, ANN],
    ['wrong', ANN],
    [BOB, ANN],
  ]) {
    await open(`token=${offered}`);
    await page.click('#jobs-tab', { force: true });
    await page.waitForSelector(kept ? '#jobs li' : '#sign-in[open]');
    assert.equal(await page.evaluate(() => localStorage.getItem('ramify-token')), kept);
  }
  await page.click('#input-tab');
});

test('a table that is not recognised does not displace the streets, whichever comes first', async () => {
  const homes = file('homes.csv', 'Name;Rechtswert;Hochwert\nMill;9.001;50.0011\nFarm;9.0021;50.0005');
  const uses = () => page.locator('#files select').evaluateAll((all) => all.map((each) => each.value));
  await dropFiles(page, [homes]);
  await page.waitForSelector('#trouble:visible');
  await dropFiles(page, [square()]);
  await page.waitForSelector('#files :text("square.osm")');
  assert.deepEqual(await uses(), ['sites', 'network']);
  await dropFiles(page, [homes]);
  await page.waitForSelector('#files .file:last-child :text("homes.csv")');
  assert.deepEqual(await uses(), ['network', 'sites']);
  await dropFiles(page, [file('homes.csv', 'name,lon,lat\nMill,9.001,50.0011\nFarm,9.0021,50.0005')]);
  await page.waitForSelector('#solve:enabled');
});

test('edits of streets are cleared, with a word, when they might fall on other streets', async () => {
  await find(page, 'East');
  await page.click('#selection button:text-is("Duct exists")');
  await page.click('summary:text("More options")');
  await setOption(page, 'rate', '5');
  await idle(page);
  for (const renumber of [
    () => setOption(page, 'highways', 'residential'),
    () => page.selectOption('[aria-label="The use of square.osm"]', 'none'),
    () => dropFiles(page, [square('<!-- exported again -->')]),
  ]) {
    assert.match(await page.locator('#edits:visible').textContent(), /Eastexists/);
    await renumber();
    await page.waitForSelector('#notice:has-text("cleared")');
    assert.ok(await page.isHidden('#edits'));
    await idle(page);
    await screenshot(page, 'edits-cleared');
    await page.click('#undo');
    await idle(page);
    assert.ok(await page.isHidden('#notice'));
  }
});

test('a map that is left from before a refused change of the streets offers no edits', async () => {
  await find(page, 'North');
  await page.waitForSelector('#selection button:text-is("Forbid")');
  await setOption(page, 'highways', 'typo');
  await page.waitForSelector('#trouble:visible');
  assert.equal(await page.locator('#selection-actions button').count(), 0);
  await find(page, 'West');
  assert.equal(await page.locator('#selection-actions button').count(), 0);
  await page.click('#start-over');
});

test('the files of a Shapefile are one input, whose streets can be edited', async () => {
  execFileSync('ogr2ogr', [join(folder, 'lanes.shp'), example('riverton/streets.geojson')], { stdio: 'ignore' });
  const parts = ['dbf', 'prj', 'shp', 'shx'].map((extension) => join(folder, `lanes.${extension}`));
  await dropFiles(page, [...parts, example('riverton/addresses.csv')]);
  await page.click('#solve:enabled');
  await settled(page);
  const before = await cost();
  await find(page, 'Wharf Avenue');
  await page.click('#selection button:text-is("Duct exists")');
  await settled(page);
  assert.ok((await cost()) < before);
  await page.click('#input-tab');
  await page.click('#start-over');
});

test('a changed rate prices the last plan anew, and the better plan that follows is drawn too', async () => {
  await page.click('#example');
  await page.click('#solve');
  await settled(page);
  const atOldRates = await cost();
  freezeWorkers();
  await page.click('#input-tab');
  await page.fill('#rates input[type=number] >> nth=0', '10');
  await page.keyboard.press('Tab');
  await page.waitForSelector('#solve:text-is("Stop")');
  await idle(page);
  const [first, firstRing] = [await cost(), await pixels(page, 'ring')];
  const charted = () => page.getAttribute('#chart', 'aria-label');
  assert.ok(first < atOldRates);
  assert.match(await charted(), /^\d+ solutions and 0 bounds/);
  thawWorkers();
  await settled(page);
  assert.ok((await cost()) < first);
  assert.notDeepEqual(await pixels(page, 'ring'), firstRing);
  assert.match(await charted(), /^([2-9]|\d\d+) solutions and [1-9]\d* bounds; the gap is 0\.00%/);
});

test('a reload keeps an option that was set after the plan', async () => {
  const plan = await cost();
  await setOption(page, 'time-limit', '900');
  await page.reload();
  await page.waitForSelector('#totals :text("Cost to build")');
  assert.deepEqual([await page.inputValue('#option-time-limit'), await cost()], ['900', plan]);
});

test('Stop ends the search and keeps its plan', async () => {
  const plan = await cost();
  freezeWorkers();
  await page.click('#solve');
  await idle(page);
  await page.click('#solve:text-is("Stop")');
  await settled(page);
  assert.deepEqual([await figureOn(page, 'Status'), await cost()], ['FEASIBLE', plan]);
  assert.ok(await page.isVisible('#download'));
});

test('a job of the API that is only looked at goes on when files are dropped', async () => {
  const graph = { nodeCount: 2, edgeSources: [0], edgeTargets: [1], edgeCosts: [3] };
  const request = { instance: { problem: 'PROBLEM_KCT', k: 1, graph } };
  // The daemon has a worker again once it has solved something.
  await open(`job=${(await call('Submit', request)).jobId}`);
  await page.waitForSelector('#figures :text("OPTIMAL")');
  freezeWorkers();
  const { jobId } = await call('Submit', request);
  await open(`job=${jobId}`);
  await page.waitForSelector('#solve:text-is("Stop")');
  await dropFiles(page, [square()]);
  await page.waitForSelector('#files :text("square.osm")', { state: 'attached' });
  await settled(page);
  assert.equal((await call('GetJob', { jobId })).job.state, 'JOB_STATE_RUNNING');
  thawWorkers();
  await open(`job=${jobId}`);
  await page.waitForSelector('#figures :text("OPTIMAL")');
});
