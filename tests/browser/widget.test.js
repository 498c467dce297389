import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { startSite, startVerbete, stopAll } from '../support/servers.js';
import {
  assertAccessible,
  assertTexts,
  launch,
  library,
  MARKUP_TEXT,
  MARKUP_TITLE,
  visit,
} from './browser.js';

describe('the widget on another origin', () => {
  let browser, site, server, closedServer;
  before(async () => {
    site = await startSite((request, reply) => {
      const { url } = request.url === '/closed' ? closedServer : server;
      reply.writeHead(200, {
        'Content-Type': 'text/html',
        'Content-Security-Policy': `default-src ${url}; img-src data:`,
      });
      reply.end(`<!doctype html><html lang="en"><title>Site</title><link rel="icon" href="data:,">
        <script type="module" src="${url}/widget.js"></script>
        <verbete-search ${request.url.startsWith('/dialog') ? 'dialog parameter=q menus=genre' : ''}></verbete-search>`);
    });
    [browser, server, closedServer] = [
      await launch(),
      await startVerbete(library, `--cors=${site.url}`),
      await startVerbete(),
    ];
  });
  after(stopAll);
  const open = (use, options) => () => visit(browser, site.url, use, options);

  it(
    'completes, and links to the work with a text fragment',
    open(async (page) => {
      await page.fill('input', 'cora');
      await assertTexts(page, '[part=completion]', ['coração', 'coragem', 'corais']);
      await assertTexts(page, '[role=status]', ['3 results']);
      await assertAccessible(page, 'verbete-search');
      await page.click('[part=completion]:text("coragem")');
      await assertTexts(page, 'mark', ['coragem']);
      assert.match(
        await page.getAttribute('[part=link]', 'href'),
        /^https:\/\/livros.example\/mar#:~:text=.*coragem/,
      );
    }),
  );

  it(
    'links to the reader where there is no safe url, and shows markup as text',
    open(async (page) => {
      await page.fill('input', 'gato');
      await assertTexts(page, '[part=link]', [MARKUP_TITLE]);
      await assertTexts(page, 'li p', [MARKUP_TEXT]);
      for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
      await page.waitForURL(/read\/nota/);
      await assertTexts(page, 'mark.current', [MARKUP_TEXT]);
    }),
  );

  it(
    'follows its attributes and variables',
    open(async (page) => {
      await page.fill('input', 'mar');
      await page.locator('verbete-search').evaluate((widget) => {
        widget.setAttribute('filter', 'genre:poesia; year:1880..1889');
        widget.lang = 'pt-BR';
        widget.style.setProperty('--verbete-accent', 'rgb(1, 2, 3)');
      });
      await assertTexts(page, '[role=status]', ['1 resultado 1 ocorrência exata']);
      assert.equal(
        await page.locator('[part=link]').evaluate((link) => getComputedStyle(link).color),
        'rgb(1, 2, 3)',
      );
    }),
  );

  it(
    'forgives a slip and says so, and shows more on request',
    open(async (page) => {
      await page.fill('input', 'devgaar');
      await assertTexts(page, '[role=status]', ['Read “devgaar” as “devagar”. Best results']);
      await page.click('text=More results');
      await assertTexts(page, 'mark', Array(10).fill('devagar'));
    }),
  );

  it(
    'shows a heading once, and leads to the concordance',
    open(async (page) => {
      await page.fill('input', 'praia ');
      await assertTexts(page, '[part=title] [part=link], [part=path]', ['CAPÍTULO I A PRAIA', 'O mar']);
      await page.click('[part=exact]');
      await assertTexts(page, '.concordance mark', ['PRAIA']);
    }),
  );

  it(
    'finds a line that is half remembered, and takes a pasted one as it is',
    open(async (page) => {
      await page.fill('input', 'dorme a lua no cais dorme o meu barco ');
      await assertTexts(page, 'li:first-child s', ['lua barco']);
      await page.fill('input', 'a rede (no cais ');
      await assertTexts(page, 'li:first-child mark', ['a rede no cais']);
    }),
  );

  it('opens as a dialog by key or from the address, with menus', () =>
    visit(browser, `${site.url}/dialog?q=mar`, async (page) => {
      await assertTexts(page, 'dialog[open] [part=exact]', ['3 exact occurrences']);
      await assertAccessible(page, 'verbete-search');
      await page.getByLabel('Genre').selectOption('poesia');
      await assertTexts(page, '[part=passage] > [part=link]', ['Versos']);
      for (const key of ['Control+k', '/']) {
        await page.keyboard.press('Escape');
        await page.waitForSelector('dialog', { state: 'hidden' });
        await page.keyboard.press(key);
        await page.waitForSelector('dialog[open] input:focus');
      }
    }));

  it('suits a dark site on a phone', () =>
    visit(
      browser,
      `${site.url}/dialog`,
      async (page) => {
        await page.evaluate(() =>
          Object.assign(document.body.style, { background: '#102030', color: '#eee' }),
        );
        assert.equal(await page.locator('kbd').isVisible(), false);
        await page.click('[part=button]');
        await page.fill('input', 'coragem');
        assert.ok((await page.locator('[part=link]').boundingBox()).y < 844 / 2);
        assert.equal(
          await page.locator('dialog').evaluate((dialog) => getComputedStyle(dialog).backgroundColor),
          'rgb(16, 32, 48)',
        );
        await assertAccessible(page, 'verbete-search');
      },
      { viewport: { width: 390, height: 844 }, hasTouch: true },
    ));

  it('never lets a slow reply replace a newer one', () =>
    visit(browser, site.url, async (page) => {
      const held = new Promise((resolve) => page.route('**/v1/find?q=mar*', resolve));
      await page.fill('input', 'mar');
      const slow = await held;
      await page.fill('input', 'gato');
      await assertTexts(page, 'mark', ['gato']);
      await slow.continue();
      await page.waitForTimeout(300);
      await assertTexts(page, 'mark', ['gato']);
    }));

  it('explains a missing --cors', () =>
    visit(
      browser,
      `${site.url}/closed`,
      async (page) => {
        await page.fill('input', 'mar');
        await page.waitForSelector(`text=--cors ${site.url}`);
      },
      { expected: /CORS|ERR_FAILED/ },
    ));

  it('is under 10 KB gzipped', async () => {
    assert.ok(gzipSync(await (await fetch(`${server.url}/widget.js`)).text()).length < 10_000);
  });
});
