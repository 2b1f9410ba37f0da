// The page of `ramify serve --http-port`: tokens, jobs of the API, other sites, hostile names and a base map.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { dropFiles, example, find, launchBrowser, screenshot, settled, startRamify } from './support.js';

const TOKEN = 'ann-0123456789abcdef';
const TILE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256"><rect width="255" height="255" fill="#dec"/></svg>';
const folder = mkdtempSync(join(tmpdir(), 'ramify-serve-'));
const tiles = [];

/** Another site on loopback, which also serves tiles. */
const other = createServer((request, response) => {
  const isTile = request.url.startsWith('/tiles/');
  if (isTile) tiles.push(request.url);
  response
    .writeHead(200, { 'content-type': isTile ? 'image/svg+xml' : 'text/html' })
    .end(isTile ? TILE : '<title>Other</title>');
});
let browser, daemon, page, otherUrl;

function file(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

before(async () => {
  await once(other.listen(0, '127.0.0.1'), 'listening');
  otherUrl = `http://127.0.0.1:${other.address().port}`;
  const flags = [
    '--port',
    '0',
    '--http-port',
    '0',
    '--workers',
    '0',
    '--data-dir',
    folder,
    '--tokens',
    file('tokens', `ann ${TOKEN}`),
  ];
  daemon = await startRamify([
    'serve',
    ...flags,
    '--base-map',
    `${otherUrl}/tiles/{z}/{x}/{y}`,
    '--base-map-credit',
    '<b>Tiler</b>',
  ]);
  browser = await launchBrowser('--host-resolver-rules=MAP rebound.test 127.0.0.1');
  page = await browser.newPage({ viewport: { width: 1360, height: 820 } });
  page.setDefaultTimeout(Number(process.env.PATIENCE_MILLIS ?? 60_000));
});

after(async () => {
  await browser?.close();
  await daemon?.stop();
  other.close();
  rmSync(folder, { recursive: true });
});

test('the page asks for a token, and then shows a job that came by gRPC', async () => {
  const args = ['submit', example('village.stp'), '--server', daemon.server, '--label', '<i>village</i>'];
  const run = spawnSync(process.env.RAMIFY, args, { env: { ...process.env, RAMIFY_TOKEN: TOKEN }, encoding: 'utf8' });
  assert.equal(run.status, 0, run.stderr);
  await page.goto(daemon.url);
  await page.fill('#token', 'not-the-token');
  await page.press('#token', 'Enter');
  await page.waitForSelector('#sign-in-fault:visible');
  await page.fill('#token', TOKEN);
  await page.press('#token', 'Enter');
  await page.click('#jobs-tab');
  await page.click('#jobs .link');
  await page.waitForSelector('#figures :text("OPTIMAL")');
  assert.equal(await page.textContent('h1'), '<i>village</i>');
  await screenshot(page, 'grpc');
  await page.click('#download');
  assert.match(await page.locator('#trouble:visible').textContent(), /needs coordinates/);
  assert.deepEqual(await page.context().cookies(), []);
});

test('names stay text', async () => {
  const name = (what) => `<b id=${what}><img src=x onerror=document.title=1>`;
  const ducts = `name,${name('column')},WKT\n${name('street')},${name('value')},"LINESTRING (0 0, 100 0, 100 100)"\nOther,,"LINESTRING (0 0, 0 100, 100 100)"`;
  await dropFiles(page, [
    file(`${name('file')}.csv`, ducts),
    file('sites.csv', `name,x,y\n${name('site')},50,-9\nMill,109,50`),
  ]);
  await page.waitForSelector('#solve:enabled');
  assert.match(await find(page, 'id=site'), /^<b id=site><img/);
  await page.click('#selection button:text("Important")');
  await page.click('#solve');
  await settled(page);
  await find(page, 'id=street');
  await page.click('#selection button:text("Forbid")');
  await settled(page);
  await page.click('#jobs-tab');
  await page.waitForSelector('#jobs :text("forbid <b id=street>")');
  assert.ok((await page.textContent('#edits')).includes(name('site')));
  assert.equal(await page.title(), `${name('file')}.csv - Ramify`);
  assert.equal(await page.locator('b, i, img').count(), 0);
  assert.ok(await page.isHidden('#base-map'));
});

test('the base map is off until it is ticked, and its tiles lie under the town', async () => {
  await page.click('#input-tab');
  await page.click('#start-over');
  await page.click('#example');
  await page.waitForSelector('#solve:enabled');
  assert.deepEqual(tiles, []);
  await page.check('#base-map input');
  await page.waitForSelector('.leaflet-tile-loaded');
  await page.waitForSelector('.leaflet-tile:not(.leaflet-tile-loaded)', { state: 'detached' });
  assert.equal(await page.textContent('#credit'), '<b>Tiler</b>');
  // The example's exchange is at 9.0045 E, 50.0028 N, which is at 537.61, 347.27 among the tiles of level 10.
  for (const tile of tiles) {
    const [z, x, y] = tile.split('/').slice(2).map(Number);
    assert.ok(Math.abs(x / 2 ** (z - 10) - 537.61) < 0.1 && Math.abs(y / 2 ** (z - 10) - 347.27) < 0.1, tile);
  }
  await screenshot(page, 'base-map');
});

test('the policy lets the page reach nothing else, and run no script but its own', async () => {
  const reached = await page.evaluate(async (url) => {
    document.body.append(Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }));
    return [
      window.ran ?? false,
      await fetch(url, { mode: 'no-cors' }).then(
        () => true,
        () => false,
      ),
    ];
  }, otherUrl);
  assert.deepEqual(reached, [false, false]);
});

test('another site can neither call nor frame the daemon, by its address or by a name of its own', async () => {
  const stranger = await page.context().browser().newPage();
  await stranger.goto(otherUrl);
  const read = await stranger.evaluate(async (url) => {
    await fetch(`${url}v1/Submit`, { method: 'POST', mode: 'no-cors', body: '{}' }).catch(() => {});
    await new Promise((onload) =>
      document.body.append(Object.assign(document.createElement('iframe'), { src: url, onload })),
    );
    return fetch(`${url}v1/ListJobs`).then(
      () => true,
      () => false,
    );
  }, daemon.url);
  assert.equal(read, false);
  assert.equal(await stranger.frames()[1].locator('#solve').count(), 0);
  assert.equal((await stranger.goto(daemon.url.replace('127.0.0.1', 'rebound.test'))).status(), 403);
  assert.equal(await daemon.stop(), 0);
  // The origin is refused before the token is asked for, so a daemon without tokens is as safe.
  assert.match(daemon.errors, /"method":"Submit","code":"PERMISSION_DENIED"/);
  for (const line of daemon.errors.trim().split('\n')) assert.notEqual(JSON.parse(line).event, 'library', line);
});
