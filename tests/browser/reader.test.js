import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { folderWith, startVerbete, stopAll } from '../support/servers.js';
import { assertTexts, launch, library, visit } from './browser.js';

describe('reading', () => {
  let browser, server;
  const open = (place, use, options) => () => visit(browser, `${server.url}/${place}`, use, options);
  before(async () => ([browser, server] = [await launch(), await startVerbete(library)]));
  after(stopAll);

  it(
    'highlights a hit after accents and emoji, and steps from work to work',
    open('#/search?q=mar', async (page) => {
      await page.click('.concordance a >> nth=0');
      await assertTexts(page, 'mark.current', ['mar']);
      await assertTexts(page, 'article mark', ['mar', 'Mar']);
      await page.click('#next-hit');
      await assertTexts(page, 'mark.current', ['Mar']);
      await page.keyboard.press('Enter');
      await assertTexts(page, 'h1', ['Versos']);
      await page.keyboard.press('ArrowLeft');
      await assertTexts(page, '.hit-bar .summary', ['2 of 3']);
    }),
  );

  it(
    'finds the number of a hit that was reached through a sort',
    open('#/search?q=eco&sort=right&offset=22499', async (page) => {
      await page.click('.concordance a');

      const [, number] = (await page.textContent('.hit-bar .summary')).match(/^([\d,]+) of 22,500$/);
      const { hits } = await (
        await fetch(`${server.url}/v1/word?q=eco&limit=1&offset=${number.replace(',', '') - 1}`)
      ).json();
      assert.match(page.url(), new RegExp(`start=${hits[0].start}&`));
    }),
  );

  it(
    'reflows prose, and keeps verse and headings',
    open('#/read?id=mar.txt', async (page) => {
      assert.match(await page.innerText('article'), /fechava as portas/);
      await assertTexts(page, 'article h2, article .subtitle', ['CAPÍTULO I', 'A PRAIA', 'CAPÍTULO II']);
      assert.equal(await page.getAttribute('text=Open its own page', 'href'), 'https://livros.example/mar');
      await page.goto(`${server.url}/#/read?id=versos.txt`);
      assert.match(await page.innerText('.verse'), /calmo,\s*\ndorme a rede no cais,\s*\ndorme/);
    }),
  );

  it(
    'opens the end of a 2 MB work without fetching the rest',
    open('#/search?q=derradeira', async (page) => {
      const [text] = await Promise.all([page.waitForResponse('**/v1/text?*'), page.click('.concordance a')]);
      assert.ok((await text.body()).length < 30_000);
      await assertTexts(page, 'mark.current', ['Derradeira']);
      await page.waitForFunction(() => {
        const { top } = document.querySelector('mark.current').getBoundingClientRect();
        return top > 0 && top < innerHeight;
      });
    }),
  );

  it(
    'turns pages without losing or repeating a chapter',
    open('#/read?id=eco.txt', async (page) => {
      await page.click('.contents a:text-is("CAPÍTULO 40")');
      for (const [turn, number] of [
        [null, 40],
        ['#next-page', 41],
        ['#previous-page', 40],
        ['#previous-page', 39],
      ]) {
        if (turn) await page.click(turn);
        await assertTexts(page, 'article h2', [`CAPÍTULO ${number}`]);
        assert.equal(await page.locator('article p').count(), 150);
      }
    }),
  );

  it(
    'returns to the hit that was opened, and to the place that was being read',
    open('#/search?q=eco', async (page) => {
      await page.click('.concordance a >> nth=20');
      await page.waitForSelector('mark.current');
      await page.evaluate(() => scrollTo(0, 4000));
      await page.waitForFunction(() => history.state?.scroll === 4000);
      await page.reload();
      await page.waitForFunction(() => scrollY === 4000);
      await page.goBack();
      await page.waitForFunction(
        () => document.activeElement === document.querySelectorAll('.concordance a')[20],
      );
    }),
  );

  it(
    'searches one work',
    open('#/read?id=versos.txt', async (page) => {
      await page.click('text=Search this work');
      await assertTexts(page, '.chip', ['Versos']);
      await page.fill('[name=q]', 'mar');
      await assertTexts(page, '.results cite', ['Versos']);
    }),
  );

  it(
    'copies a link to the place',
    open(
      '#/read?id=mar.txt&start=0&end=9',
      async (page) => {
        await page.click('text=Copy link');
        await page.waitForSelector('text=Copied');
        assert.equal(await page.evaluate(() => navigator.clipboard.readText()), page.url());
      },
      { permissions: ['clipboard-read', 'clipboard-write'] },
    ),
  );

  it(
    'steps through chapters, and remembers the place',
    open('#/read?id=eco.txt', async (page) => {
      await page.click('#next-chapter');
      await assertTexts(page, '.contents [aria-current]', ['CAPÍTULO 2']);
      await page.keyboard.press('n');
      await assertTexts(page, '.where', ['CAPÍTULO 3']);
      await page.goto(`${server.url}/#/works`);
      await page.click('text=Ecos');
      await assertTexts(page, 'article h2', ['CAPÍTULO 3']);
      await page.keyboard.press('ArrowLeft');
      await assertTexts(page, 'article h2', ['CAPÍTULO 2']);
    }),
  );

  it(
    'moves through the contents with the scroll',
    open(
      '#/read?id=mar.txt',
      async (page) => {
        await assertTexts(page, '.contents [aria-current]', ['CAPÍTULO I A PRAIA']);
        await page.evaluate(() =>
          scrollTo(0, scrollY + document.querySelectorAll('h2')[1].getBoundingClientRect().top - 40),
        );
        await assertTexts(page, '.contents [aria-current]', ['CAPÍTULO II']);
      },
      { viewport: { width: 800, height: 200 } },
    ),
  );

  it(
    'cites the selection, or else the hit, under its own chapter',
    open(
      '#/read?id=mar.txt&start=0&end=9',
      async (page) => {
        const cite = async () => {
          await page.click('.reading-place button >> nth=0');
          return page.evaluate(() => navigator.clipboard.readText());
        };
        assert.match(await cite(), /^“CAPÍTULO”. O mar \(1870\), CAPÍTULO I A PRAIA. http/);
        await page.evaluate(() => {
          const text = document.querySelector('article p:last-child').lastChild;
          const at = text.data.indexOf('coração');
          getSelection().setBaseAndExtent(text, at - 1, text, at + 20);
        });
        const [, address] = (await cite()).match(
          /^“coração, e a coragem”. O mar \(1870\), CAPÍTULO II. (.*)$/,
        );
        await page.goto(address);
        await assertTexts(page, 'mark.current', ['coração, e a coragem']);
      },
      { permissions: ['clipboard-read', 'clipboard-write'] },
    ),
  );

  it("lists a collection's stories", async () => {
    const tale = (title) => `# ${title}\n\nEra uma vez.\n\n`;
    const { url } = await startVerbete(folderWith({ 'contos.md': tale('O anel') + tale('A chave') }));
    await visit(browser, `${url}/#/works?q=chave`, async (page) => {
      await assertTexts(page, '.pieces a', ['A chave']);
      await page.click('.pieces a');
      await assertTexts(page, 'article h2', ['A chave']);
    });
  });

  it(
    'lists the works',
    open('#/works', async (page) => {
      await assertTexts(page, '.summary', ['4 works']);
      await page.fill('[name=q]', 'POESIA');
      await page.keyboard.press('Enter');
      await assertTexts(page, 'tbody th', ['Versos']);
    }),
  );
});
