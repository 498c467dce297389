// A site as MkDocs builds it, searched from its own pages with no catalog.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { folderWith, startSite, startVerbete, stopAll } from '../support/servers.js';
import { assertTexts, launch, visit } from './browser.js';

const filler = 'A tarde passava devagar sobre a vila, e nada acontecia.\n\n'.repeat(80);

describe('a site', () => {
  let browser, site, server;

  before(async () => {
    const folder = folderWith({
      'mkdocs.yml': 'site_name: Biblioteca do Cais\ntheme: {name: mkdocs, highlightjs: false}\nplugins: []\n',
      'docs/index.md': '# Entrada\n\nSeja bem-vindo.\n',
      'docs/contos/são joão.md': `# A festa\n\n${filler}## A fogueira\n\n${filler}Ardeu um barco-escola, disse o vigia.\n\n${filler}`,
      ...Object.fromEntries(
        [1, 2, 3, 4, 5, 6, 7].map((n) => [`docs/${n}.md`, `# Conto ${n}\n\nUma gaivota passou.\n`]),
      ),
      'own.css': '.brand { color: rgb(1, 2, 3) }',
    });
    execFileSync('mkdocs', ['build', '--quiet'], { cwd: folder });
    site = await startSite((request, reply) => {
      const file = `${folder}/site${decodeURIComponent(request.url)}`.replace(/\/$/, '/index.html');
      if (!fs.existsSync(file)) return reply.writeHead(204).end();
      if (file.endsWith('.js'))
        return reply.writeHead(200, { 'Content-Type': 'text/javascript' }).end(fs.readFileSync(file));
      const widget = `<script type="module" src="${server.url}/widget.js"></script><verbete-search></verbete-search></body>`;
      const page = fs.readFileSync(file, 'utf8').replace(/<link[^>]*>/g, '');
      reply.writeHead(200, { 'Content-Type': 'text/html' }).end(page.replace('</body>', widget));
    });
    const look = [
      '--title',
      'Busca <do> Cais',
      '--stylesheet',
      `${folder}/own.css`,
      '--views',
      'search,works',
    ];
    [browser, server] = [await launch(), await startVerbete(`${folder}/site`, '--site', site.url, ...look)];
  });
  after(stopAll);

  it('leads from a result to its page, with the passage in view', () =>
    visit(browser, site.url, async (page) => {
      await page.fill('verbete-search input', 'vigia ');
      await assertTexts(page, '[part=link], [part=path]', ['A festa', 'A fogueira']);
      assert.match(
        await page.getAttribute('[part=link]', 'href'),
        /\/contos\/s%C3%A3o%20jo%C3%A3o\/#a-fogueira:~:text=/,
      );
      await page.click('[part=link]');
      await page.waitForFunction(() => {
        const box = [...document.querySelectorAll('p')]
          .find((p) => p.textContent.includes('vigia'))
          ?.getBoundingClientRect();
        return box?.top > 0 && box.bottom < innerHeight;
      });
    }));

  it("keeps what is typed from the theme's shortcuts, which still work outside it", () =>
    visit(browser, `${site.url}/3/`, async (page) => {
      await page.locator('verbete-search input').pressSequentially('nps? vigia', { delay: 20 });
      await assertTexts(page, 'mark', ['vigia']);
      assert.equal(page.url(), `${site.url}/3/`);
      await page.click('h1');
      await page.keyboard.press('n');
      await page.waitForURL(`${site.url}/4/`);
    }));

  it('finds nothing of the frame, and gives more results on request', () =>
    visit(browser, site.url, async (page) => {
      await page.fill('verbete-search input', 'MkDocs ');
      await assertTexts(page, '[role=status]', ['Nothing found.']);
      await page.fill('verbete-search input', 'gaivota ');
      await page.click('text=More results');
      await assertTexts(page, 'mark', Array(7).fill('gaivota'));
    }));

  it("gives the page the owner's name, look and views", () =>
    visit(browser, `${server.url}/#/lexicon`, async (page) => {
      await assertTexts(page, '.brand, .masthead nav a', ['Busca <do> Cais', 'Search', 'Works']);
      await page.waitForSelector('[name=q]');
      assert.equal(
        await page.locator('.brand').evaluate((brand) => getComputedStyle(brand).color),
        'rgb(1, 2, 3)',
      );
      assert.equal(await page.getAttribute('a[rel=home]', 'href'), `${site.url}/`);
    }));
});
