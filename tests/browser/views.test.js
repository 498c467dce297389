// Every view, served by nginx under /busca/.

import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { startNginx, startVerbete, stopAll } from '../support/servers.js';
import { assertAccessible, assertTexts, launch, library, settled, visit } from './browser.js';

const places = {
  search: '.examples a',
  'search?q=mar|gato&by=year&filter=year:1870..1899': '.timeline a',
  'search?q=eco+3&show=collocates': '.ranked a',
  'search?q=o+mar+azull+barco&mode=find': '.results mark',
  'search?q=mar+azul&mode=passages': '.quotations mark',
  works: '.catalog a',
  'read?id=eco.txt': '.contents a',
  'read?id=versos.txt': '.verse',
  'read?id=mar.txt&q=capítulo&start=0&end=9': '.hit-bar',
  'vocabulary?q=co': '.word-list a',
  'lexicon?list=mar%0Aself': '.entries summary',
  'reuse?text=dorme+a+rede+no+cais&min_words=3': '.sheet mark',
  'compare?a=o+mar&b=o+rio': '.edits del',
  algorithms: '.board',
  'algorithms?algorithm=kmp-automaton': 'th[scope=row]',
  'trie?kind=ternary': '.tree',
  'search?q=mar&show=trends&with=lua': '.trends a',
  'search?q=mar&show=trends&by=genre': '.trends text:text("poesia")',
  'search?q=eco+7&show=strips': '.strip a',
  'search?q=o&show=patterns': '.ranked a',
  'search?show=keywords&document=mar.txt': '.choosers',
  'search?q=dorme+a+barca+no+cais': '.results mark',
};

describe('behind nginx', () => {
  let browser, server, nginx;
  before(async () => {
    [browser, server] = [await launch(), await startVerbete(library)];
    nginx = await startNginx([server, server]);
  });
  after(stopAll);

  for (const [width, colorScheme, locale] of [
    [390, 'dark', 'pt-BR'],
    [1280, 'light', 'en-US'],
  ]) {
    const tour = async (page) => {
      for (const [place, content] of Object.entries(places)) {
        await page.goto(`${nginx.url}/busca/#/${place}`);
        await page.waitForSelector(content);
        await settled(page);
        await page.evaluate(() => document.querySelector('.options')?.setAttribute('open', ''));
        assert.ok(
          await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth),
          `${place} is too wide`,
        );
        await assertAccessible(page);
      }
    };
    it(`every view fits ${width} pixels and is accessible when ${colorScheme}`, () =>
      visit(browser, nginx.url, tour, { viewport: { width, height: 800 }, colorScheme, locale }));
  }

  it('lets a crawler reach every page of the sitemap by links, under the sub-path', async () => {
    const base = 'https://books.example/busca/';
    const own = await startVerbete(library, '--url', base);
    const proxy = await startNginx([own, own]);
    const get = async (address) => {
      const reply = await fetch(address.replace('https://books.example', proxy.url));
      assert.equal(reply.status, 200, address);
      return reply.text();
    };
    const listed = [...(await get(`${base}sitemap.xml`)).matchAll(/<loc>(.*?)</g)].map(
      ([, address]) => address,
    );
    assert.ok(listed.length > 150);
    const reached = new Set([base]);
    for (const address of reached) {
      const page = await get(address);
      if (listed.includes(address))
        assert.ok(page.includes(`<link rel="canonical" href="${address}">`), address);
      for (const [, link] of page.matchAll(/<(?!link rel="canonical")[^>]* (?:href|src)="([^"#?]*)/g)) {
        const { href } = new URL(link, address);
        if (!/^https:\/\/livros/.test(href)) reached.add(href);
      }
    }
    assert.deepEqual(
      listed.filter((address) => !reached.has(address)),
      [],
    );
  });

  it('shows whole letters in a trie that splits their bytes', () =>
    visit(browser, `${nginx.url}/busca/#/trie?do=insert:pé&do=insert:pá`, (page) =>
      assertTexts(page, '.node', ['•', 'p', 'á (a word ends here)', 'é (a word ends here)']),
    ));

  it('remembers the chosen theme', () =>
    visit(browser, nginx.url, async (page) => {
      const paper = () => page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);
      const light = await paper();
      await page.getByRole('button', { name: 'Dark theme' }).click();
      await page.reload();
      assert.notEqual(await paper(), light);
    }));

  it('allows no inline script or style', async () => {
    const policy = (await fetch(`${nginx.url}/busca/`)).headers.get('content-security-policy');
    assert.match(policy, /^default-src 'none'/);
    assert.doesNotMatch(policy, /unsafe|\*|data:/);
  });
});
