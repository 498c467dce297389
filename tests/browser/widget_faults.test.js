// The box on sites that get in its way, and with a server that fails.

import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { folderWith, startSite, startVerbete, stopAll } from '../support/servers.js';
import { assertInView, assertTexts, launch, visit } from './browser.js';

const filler = (words) => Array.from({ length: 60 }, (_, i) => `<p>${words} ${i}.</p>`).join('');
const REFRAIN = '<p>Rema, rema, remador,<br>que a noite já vem.</p>';
const BODIES = {
  'notas.html': `${filler('Nada houve no dia')}<p>O farol<sup><a href="#fn1" role="doc-noteref">1</a></sup> apagou-se de madrugada.</p>${filler('Nada houve na noite')}`,
  'versos.html': `${REFRAIN}${filler('Passa a onda')}<p>E o barco voltou sozinho.</p>${REFRAIN}${filler('Passa o vento')}`,
  'fr.html': `${filler('Rien ne bouge')}<p>${'Un mot de plus, '.repeat(6)}l’ancre ${'et encore un mot '.repeat(4)}gouvernail ${'pour finir la phrase '.repeat(9)}.</p>${filler('Rien encore')}`,
  'ja.html': `${filler('何も起こらない')}<p>${'今日は雨が降っているので図書館で本を読みました。'.repeat(2)}それから灯台を見に行って${'友達と一緒に晩御飯を食べて家に帰りました。'.repeat(2)}</p>${filler('まだ何もない')}`,
};

describe('the box', () => {
  let browser, site, server;
  const type = (page, text) => page.locator('verbete-search input').pressSequentially(text);
  const open = (path, use, options) => () => visit(browser, `${site.url}/${path}`, use, options);
  before(async () => {
    const pageOf = (
      name,
      more = '',
    ) => `<!doctype html><html lang="pt"><meta charset="utf-8"><title>${name}</title>
      <link rel="icon" href="data:,"><body>${more}<main>${BODIES[name] ?? ''}</main>`;
    site = await startSite((request, reply) => {
      const [name, attributes = ''] = request.url.slice(1).split('?');
      const box = `<script type="module" src="${server.url}/widget.js"></script>
        <verbete-search ${attributes}><a href="/all">Todas as obras</a></verbete-search>`;
      reply.writeHead(200, { 'Content-Type': 'text/html' }).end(pageOf(name, box));
    });
    const folder = folderWith(Object.fromEntries(Object.keys(BODIES).map((name) => [name, pageOf(name)])));
    [browser, server] = [await launch(), await startVerbete(folder, '--site', site.url)];
  });
  after(stopAll);

  for (const [fault, query, result, words, nth] of [
    ["after a note's mark", 'farol apagou', 0, 'apagou-se', 0],
    ['at the second of two equal verses', 'remador', 1, 'Rema, rema', 1],
    ['after an apostrophe', 'gouvernail', 0, 'gouvernail', 0],
    ['in Japanese', '"灯台"', 0, '灯台', 0],
  ])
    it(
      `lands ${fault}`,
      open('', async (page) => {
        await type(page, query);
        await page.waitForSelector('ol:not([aria-busy]) mark');
        await page.click(`[part=link] >> nth=${result}`);
        await assertInView(page, words, nth);
      }),
    );

  it(
    'scrolls to a result on its own page, and shows the list again on return',
    open('versos.html', async (page) => {
      await type(page, 'barco sozinho ');
      await page.click('ol:not([aria-busy]) [part=link]');
      await assertInView(page, 'barco voltou');
      await page.click('input');
      await page.waitForSelector('[part=link]');
    }),
  );

  it(
    'still holds the search after Back',
    open('', async (page) => {
      await type(page, 'farol ');
      await page.click('ol:not([aria-busy]) [part=link]');
      await page.waitForURL(/notas/);
      await page.goBack();
      await assertTexts(page, 'mark', ['farol']);
      assert.equal(await page.inputValue('input'), 'farol ');
    }),
  );

  it(
    'says in its own language that the server is down behind a proxy, and does not blame CORS',
    open(
      '',
      async (page) => {
        await page.waitForSelector('input');
        const proxy = await startSite((_, reply) => reply.writeHead(502).end('Bad Gateway'));
        await page.route(`${server.url}/**`, (route) => route.continue({ url: proxy.url }));
        await type(page, 'farol');
        await assertTexts(page, '[role=status]', ['O servidor de busca não respondeu.']);
      },
      { expected: /CORS|ERR_FAILED|502/ },
    ),
  );

  it(
    'gives up on a server that hangs, and drops the old results',
    open('', async (page) => {
      await type(page, 'farol ');
      await assertTexts(page, 'mark', ['farol']);
      await page.route(`${server.url}/**`, () => {});
      await type(page, 'barco');
      await page.keyboard.press('ArrowDown');
      await page.waitForSelector('input:focus');
      await assertTexts(page, '[role=status], li', ['O servidor de busca não respondeu.']);
    }),
  );

  it(
    'shows its content while the script is missing, and only then',
    open(
      '',
      async (page) => {
        await page.waitForSelector('text=Todas as obras', { state: 'hidden' });
        await page.route(`${server.url}/**`, (route) => route.abort());
        await page.reload();
        await page.waitForSelector('text=Todas as obras');
      },
      { expected: /ERR_FAILED/ },
    ),
  );

  it(
    'writes dark on a white background that is set alone on a dark site, and survives a dragged selection',
    open('?dialog', async (page) => {
      await page.addStyleTag({
        content: 'body { color: #fff; background: #111 } verbete-search { --verbete-background: white }',
      });
      await page.click('[part=button]');
      await type(page, 'farol ');
      for (const part of ['input', 'li p', '[part=button]'])
        assert.equal(
          await page
            .locator(part)
            .first()
            .evaluate((each) => getComputedStyle(each).color),
          'rgb(17, 17, 17)',
        );
      await page.hover('input');
      await page.mouse.down();
      await page.mouse.move(2, 2);
      await page.mouse.up();
      await page.waitForSelector('dialog[open]');
      await page.mouse.click(2, 2);
      await page.waitForSelector('dialog', { state: 'hidden' });
    }),
  );

  it('narrows to a shelf, opens the reader in its language, and offers no concordance that is not there', async () => {
    const poems = 'title,author,text\nMaio,Ana Reis,Canta a cotovia.\nMaio,Rui Sá,A cotovia viu Ana Reis.\n';
    const [usual, folder] = [server, folderWith({ 'poemas.csv': poems })];
    server = await startVerbete(folder, '--cors', site.url, '--views', 'works');
    await visit(browser, site.url, async (page) => {
      await type(page, 'ana reis cotovia');
      await assertTexts(page, '[part=path]', ['Ana Reis', 'Rui Sá']);
      await page.click('[part=shelf]');
      await assertTexts(page, '[part=path]', ['Ana Reis']);
      await page.fill('input', 'cotovia');
      await assertTexts(page, '[role=status]', ['1 resultado']);
      await page.click('ol:not([aria-busy]) [part=link]');
      await assertTexts(page, '.cite', ['Copiar citação']);
    }).finally(() => (server = usual));
  });
});
