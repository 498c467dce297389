import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { folderWith, startVerbete, stopAll } from '../support/servers.js';
import { assertTexts, launch, library, PHONE, settled, visit } from './browser.js';

describe('finding on the page', () => {
  let browser, server;
  const open = (place, use, options) => () => visit(browser, `${server.url}/${place}`, use, options);
  before(async () => ([browser, server] = [await launch(), await startVerbete(library)]));
  after(stopAll);

  it(
    'shows a chapter as one types, high on a phone, and opens it by the keys',
    open(
      '',
      async (page) => {
        await page.locator('[name=q]').pressSequentially('ecos capitulo 32', { delay: 40 });
        await assertTexts(page, '#result-0 .source', ['CAPÍTULO 32 Ecos']);
        assert.ok((await page.locator('#result-0').boundingBox()).y < 740 / 2);
        for (const key of ['ArrowDown', 'ArrowDown', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
        await assertTexts(page, 'article h2', ['CAPÍTULO 32']);
        await page.goBack();
        assert.equal(await page.inputValue('[name=q]'), 'ecos capitulo 32');
        await page.goBack();
        await page.waitForSelector('.examples');
      },
      PHONE,
    ),
  );

  it(
    'says what it corrected and what is missing',
    open('#/search?mode=find&q=coragme+areia+portão', async (page) => {
      await assertTexts(page, '.corrections', ['Read “coragme” as “coragem”.']);
      await assertTexts(page, '#result-0 .missing', ['Missing: portão']);
    }),
  );

  it(
    'offers the concordance with its count, and then finds again',
    open('#/search?mode=find&q=mar', async (page) => {
      await page.click('text=3 exact occurrences');
      await assertTexts(page, '.summary', ['3 occurrences']);
      await page.fill('[name=q]', 'lua');
      await page.keyboard.press('Enter');
      await assertTexts(page, '.results mark', ['lua', 'lua']);
    }),
  );

  it(
    'opens the concordance for the query language',
    open('', async (page) => {
      await page.fill('[name=q]', 'lua|gato');
      await assertTexts(page, '.concordance mark', ['gato', 'lua', 'lua']);
      await page.fill('[name=q]', 'gato');
      await assertTexts(page, '.results mark', ['gato']);
    }),
  );

  it(
    'gives more results, and the focus to the first of them',
    open('#/search?mode=find&q=devagar', async (page) => {
      await page.click('text=More results');
      await page.waitForSelector('li > #result-10:focus');
      assert.equal(await page.locator('.results li').count(), 20);
    }),
  );

  it(
    'never lets a slow reply replace a newer one',
    open('', async (page) => {
      const held = new Promise((resolve) => page.route('**/v1/find?q=mar*', resolve));
      await settled(page);
      await page.fill('[name=q]', 'mar');
      const slow = await held;
      await page.fill('[name=q]', 'gato');
      await assertTexts(page, '.results mark', ['gato']);
      await slow.continue();
      await page.waitForTimeout(300);
      await assertTexts(page, '.results mark', ['gato']);
    }),
  );

  it(
    'opens a result of the new search, however slow its reply',
    open('#/search?mode=find&q=mar', async (page) => {
      await settled(page);
      const held = new Promise((resolve) => page.route('**/v1/find?q=gato*', resolve));
      await page.fill('[name=q]', 'gato');
      for (const key of ['Enter', 'ArrowDown']) await page.keyboard.press(key);
      const slow = await held;
      await page.waitForSelector('[name=q]:focus');
      await slow.continue();
      await page.waitForSelector('#result-0:focus');
      await page.keyboard.press('Enter');
      await page.waitForURL(/read\/nota/);
    }),
  );

  it(
    'is in the language of the books when that of the visitor is not offered',
    open(
      '',
      (page) => assertTexts(page, '.masthead nav > a, .tools summary', ['Busca', 'Obras', 'Ferramentas']),
      { locale: 'fr-FR' },
    ),
  );

  it(
    'searches from the box of the page for a wrong address',
    open(
      'read/nada/disso',
      async (page) => {
        await page.fill('[name=q]', 'gato');
        await page.keyboard.press('Enter');
        await assertTexts(page, '.results mark', ['gato']);
      },
      { expected: /404/ },
    ),
  );

  it('names authors, keeps the lines of verse, and narrows to a shelf with one tap', async () => {
    const poems =
      'title,author,text\nSpring,Ann Reed,"A lark is up,\nAnd reeds are green."\nSpring,Tom Hill,A lark met Ann Reed.\n';
    const { url } = await startVerbete(folderWith({ 'poems.csv': poems }));
    await visit(browser, url, async (page) => {
      await assertTexts(page, '.shelves >> nth=0', ['Ann Reed 1 Tom Hill 1']);
      await page.locator('[name=q]').pressSequentially('ann reed lark');
      await assertTexts(page, '.source', ['Spring Ann Reed', 'Spring Tom Hill']);
      assert.equal(await page.innerText('#result-0 .words'), 'A lark is up,\nAnd reeds are green.');
      await page.click('.offer');
      await assertTexts(page, '.chip, .source', ['Author: Ann Reed', 'Spring Ann Reed']);
    });
  });
});
