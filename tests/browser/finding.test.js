import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { startVerbete, stopAll } from '../support/servers.js';
import { assertTexts, launch, library, settled, visit } from './browser.js';

const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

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
        assert.ok((await page.locator('#result-0').boundingBox()).y < 844 / 2);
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
    'offers the concordance with its count, and then stays in it',
    open('#/search?mode=find&q=mar', async (page) => {
      await page.click('text=3 exact occurrences');
      await assertTexts(page, '.summary', ['3 occurrences']);
      await page.fill('[name=q]', 'lua');
      await page.keyboard.press('Enter');
      await assertTexts(page, '.concordance mark', ['lua', 'lua']);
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
});
