// Opens real reports in Chromium.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import {
  example,
  find,
  launchBrowser,
  legend,
  painted,
  pixels,
  screenshot,
  selection,
  tipOver,
  toNumber,
} from './support.js';

const folder = mkdtempSync(join(tmpdir(), 'ramify-report-'));
let browser;

before(async () => {
  browser = await launchBrowser();
});

after(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

function file(name, lines) {
  writeFileSync(join(folder, name), lines.join('\n'));
  return join(folder, name);
}

/** Solves, opens the report and runs the checks. The page may make no request and log no error. */
async function withReport(name, args, exitCode, checks) {
  const path = join(folder, `${name}.html`);
  const run = spawnSync(process.env.RAMIFY, ['solve', ...args, '--json', '--report', path], {
    encoding: 'utf8',
    maxBuffer: 1e8,
  });
  assert.equal(run.status, exitCode, run.stderr);
  const page = await browser.newPage({ viewport: { width: 1360, height: 820 }, offline: true });
  const trouble = [];
  page.on('pageerror', (error) => trouble.push(error.message));
  page.on('console', (message) => trouble.push(message.text()));
  page.on('request', (request) => request.isNavigationRequest() || trouble.push(request.url()));
  await page.goto(pathToFileURL(path).href);
  await painted(page);
  await screenshot(page, `report-${name}`);
  await checks(page, JSON.parse(run.stdout.trim().split('\n').at(-1)));
  assert.deepEqual(trouble, []);
  await page.close();
}

test('a solved network shows its parts, its progress and its costs', () => {
  const args = [
    example('fibre/ducts.csv'),
    '--nodes',
    example('fibre/sites.csv'),
    '--root',
    'Exchange',
    '--problem',
    '2pcncon',
  ];
  return withReport('fibre', args, 0, async (page, result) => {
    assert.deepEqual(await legend(page), [
      'Root',
      'Important customer',
      'Customer',
      'Left out',
      'Junction',
      'Ring',
      'Spur',
      'Not built',
    ]);
    assert.match(await tipOver(page, 'ring'), /edge \d+, ring\ncost \d/);
    assert.match(await tipOver(page, 'spur'), /edge \d+, spur/);
    assert.match(await tipOver(page, 'important'), /important customer, connected/);
    assert.match(await page.textContent('#sources'), new RegExp(result.source));
    const chart = await page.locator('#chart .u-over').boundingBox();
    await page.mouse.move(chart.x + chart.width - 2, chart.y + 20);
    assert.match(await page.textContent('#reading'), /solution [\d,]+ by .*bound [\d,.]+ by /);
    const [rings, spurs, leftOut, total] = (await page.locator('#costs td:last-child').allTextContents()).map((text) =>
      Number(text.replaceAll(',', '')),
    );
    assert.deepEqual([rings + spurs, leftOut, total], [result.cost, result.prizeLeftOut, result.objective]);

    const whole = await pixels(page, 'ring');
    await page.mouse.move(400, 400);
    await page.mouse.wheel(0, -100);
    await page.waitForSelector('.leaflet-zoom-anim', { state: 'attached' });
    const zoomed = await pixels(page, 'ring');
    assert.notDeepEqual(zoomed, whole);
    await page.mouse.down();
    await page.mouse.move(450, 430, { steps: 3 });
    await page.mouse.up();
    assert.notDeepEqual(await pixels(page, 'ring'), zoomed);
    await page.click('#fit');
    assert.deepEqual(await pixels(page, 'ring'), whole);
  });
});

test('a town shows its totals, its streets and what needs a second look', () => {
  const remote = file('remote.csv', [
    'name,type,lon,lat',
    'Hill School,school,9.01,50.1',
    'way/123456789,school,9.0072,50.0012',
  ]);
  const args = [
    example('riverton/streets.geojson'),
    '--sites',
    example('riverton/addresses.csv'),
    '--sites',
    remote,
    '--root',
    'Exchange',
  ];
  const rules = [
    '--important',
    'type=hospital,school,waterworks',
    '--protect',
    'possible',
    '--skip-unreachable',
    '--forbid',
    'name=Old Bridge',
  ];
  return withReport('town', [...args, ...rules, '--rate', '60', '--gap', '10%'], 0, async (page, result) => {
    const totals = await page.locator('#totals dd').allTextContents();
    const [cost, served, each, ring, spur, drop] = totals.map((text) => toNumber(text));
    assert.deepEqual([cost, each], [Math.round(result.cost), Math.round(result.cost / served)]);
    assert.ok(Math.abs(ring + spur + drop - result.cost / 60) < 2);
    assert.match(await page.textContent('#scale'), /^[12]00 m$/);
    assert.match(await tipOver(page, 'ring'), /(Street|Road|Avenue)\nedge \d+, ring\ncost [\d,.]+ for [\d.]+ m/);
    assert.equal(await page.textContent('#important-left-out-list'), 'Hill Schoolunreachable');
    assert.match(await page.textContent('#risks-list'), /'Hospital'.* along Mill Bridge/);
    await page.click('#exposed-list button:text("Waterworks")');
    assert.match(await selection(page), /^Waterworks\n.*\n155 m on one path\nshare of the cost/);
    assert.match(await find(page, 'way/123456789'), /^School on /);
    await find(page, 'old');
    assert.equal(await page.textContent('#tip'), 'Nothing has that name.');
    assert.match(await find(page, 'pump'), /^Pump Lane\n/);
    assert.equal(await page.textContent('#selection-failure'), 'If it fails, 1 important site is cut off.');
    assert.doesNotMatch(await page.innerText('body'), /123456789/);
  });
});

test('an infeasible instance shows its trap, and names stay text', () => {
  const name = '</script><b id=markup>bold</b><!--';
  const ducts = file('<i>trap.csv', ['from,to,cost', 'a,b,1', 'b,c,1', 'c,d,1', 'd,a,1', `c,${name},1`]);
  return withReport('trap', [ducts, '--require-all', '2'], 3, async (page) => {
    assert.ok((await page.textContent('#alert')).includes(`crosses the bridge edge 4 (c - ${name})`));
    assert.deepEqual(await legend(page), ['Trapped customer', 'Important customer', 'Bridge', 'Not built']);
    await page.click('#to-trap');
    assert.match(await tipOver(page, 'alarm'), /edge 4, bridge/);
    assert.equal(await find(page, 'bold'), `${name}\nimportant customer`);
    assert.equal(await page.textContent('h1'), '<i>trap.csv');
    assert.equal(await page.locator('b, i').count(), 0);
  });
});

test('50,000 edges without coordinates can be searched and hovered', () => {
  const side = 160;
  const rows = ['from,to,cost'];
  for (let v = 0; v < side * side; v++) {
    if ((v + 1) % side) rows.push(`n${v},n${v + 1},${10 + ((v * 7919) % 23)}`);
    if (v + side < side * side) rows.push(`n${v},n${v + side},${10 + ((v * 104729) % 19)}`);
  }
  return withReport(
    'large',
    [file('large.csv', rows), '--k', '8000', '--components', 'construction'],
    0,
    async (page) => {
      assert.match(await page.textContent('#counts'), /8,000 of 50,880/);
      assert.match(await page.textContent('#remark'), /Laid out automatically/);
      assert.match(await tipOver(page, 'spur'), /n\d+/);
      assert.match(await find(page, 'n12345'), /^n12345\njunction/);
    },
  );
});
