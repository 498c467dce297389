import assert from 'node:assert/strict';
import fs from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { startVerbete, stopAll } from '../support/servers.js';
import { assertTexts, launch, library, MARKUP_TEXT, MARKUP_TITLE, settled, visit } from './browser.js';

describe('searching', () => {
  let browser, server;
  const open = (place, use, options) => () => visit(browser, `${server.url}/${place}`, use, options);
  before(async () => ([browser, server] = [await launch(), await startVerbete(library)]));
  after(stopAll);

  it(
    'begins with the corpus and examples that find something',
    open('', async (page) => {
      await settled(page);
      assert.match(await page.textContent('.facts'), /4 works\s+1870–1899/);
      const links = await page.locator('.examples a').evaluateAll((all) => all.map(({ href }) => href));
      assert.ok(links.length >= 3);
      for (const link of links) {
        await page.goto('about:blank');
        await page.goto(link);
        await page.waitForSelector('.results li, .concordance li');
      }
    }),
  );

  it(
    'completes a word of a concordance by keyboard',
    open('#/search?mode=words', async (page) => {
      await page.locator('[name=q]').pressSequentially('meu cora');
      await assertTexts(page, '[role=option]', ['coração 3', 'coragem 1', 'corais 1']);
      await page.keyboard.press('ArrowDown');
      await page.keyboard.press('Enter');
      await assertTexts(page, '.concordance mark', ['meu coração']);
      await assertTexts(page, '[role=option]', []);
    }),
  );

  it(
    'aligns the concordance on the match, and cites it',
    open('#/search?q=mar', async (page) => {
      await assertTexts(page, '.citation', [
        'O mar CAPÍTULO I A PRAIA l. 5',
        'O mar CAPÍTULO II l. 10',
        'Versos l. 1',
      ]);
      const edges = await page
        .locator('.concordance mark')
        .evaluateAll((marks) => marks.map((mark) => mark.getBoundingClientRect().left));
      assert.equal(new Set(edges).size, 1);
    }),
  );

  it(
    'sorts, narrows by the chart, and goes back',
    open('#/search?q=mar', async (page) => {
      await page.selectOption('#sort', 'right');
      await assertTexts(page, '.concordance mark', ['Mar', 'mar', 'mar']);
      await assertTexts(page, '.sorted', ['azul', 'bravo', 'calmo']);
      await page.click('.chart summary');
      await page.click('#by-year');
      await page.locator('.timeline a').first().focus();
      await page.keyboard.press('ArrowRight');
      await page.keyboard.press('Enter');
      await assertTexts(page, '.concordance cite', ['Versos']);
      await page.click('.chip');
      await page.click('#by-document');
      await page.click('.bars a:has-text("O mar")');
      await assertTexts(page, '.summary', ['2 occurrences']);
      await page.goBack();
      await assertTexts(page, '.summary', ['3 occurrences']);
      await page.reload();
      await assertTexts(page, '.concordance mark', ['Mar', 'mar', 'mar']);
    }),
  );

  it(
    'takes case, old spelling and metadata from the options',
    open('#/search?q=Mar', async (page) => {
      await page.click('.options summary');
      await page.selectOption('#filter-genre', 'conto');
      await assertTexts(page, '.summary', ['2 occurrences']);
      await page.getByRole('checkbox', { name: 'Match case' }).check();
      await assertTexts(page, '.summary', ['1 occurrence']);
      await page.fill('[name=q]', 'farmácia');
      await page.selectOption('[name=match]', 'spelling');
      await assertTexts(page, '.concordance mark', ['pharmacia']);
    }),
  );

  it(
    'finds passages and parts of words',
    open('#/search?q=areia+coragem', async (page) => {
      await page.click('.options summary');
      await page.getByRole('radio', { name: 'Paragraphs with' }).check();
      await assertTexts(page, '.quotations mark', ['coragem', 'areia']);

      await page.fill('[name=q]', 'ou-lh');
      await page.getByRole('radio', { name: 'Letters and marks' }).check();
      await assertTexts(page, '.concordance mark', ['ou-lh']);
      await page.fill('[name=q]', 'rage');
      await page.keyboard.press('Enter');
      await assertTexts(page, '.concordance mark', ['rage']);
    }),
  );

  it(
    'pages, lists collocates and exports every hit',
    open('#/search?q=eco+7', async (page) => {
      await page.click('#next-page');
      await assertTexts(page, '.pager span', ['26–50 of 150']);
      assert.equal(await page.evaluate(() => document.activeElement.id), 'next-page');
      const [download] = await Promise.all([page.waitForEvent('download'), page.click('text=Export CSV')]);
      assert.equal(
        fs
          .readFileSync(await download.path(), 'utf8')
          .trim()
          .split('\r\n').length,
        151,
      );
      await page.selectOption('#show', 'collocates');
      await page.click('.ranked a:has-text("devagar")');
      await assertTexts(page, '.chip', ['“devagar” within 5 words']);
    }),
  );

  it(
    'shows what comes nearest to a concordance without hits',
    open('#/search?q=meu+coraçõa', async (page) => {
      await assertTexts(page, '#result-0 mark', ['meu coração']);
    }),
  );

  it(
    'leads from each collocate of an OR to just its own hits',
    open('#/search?q=mar+OR+lua&show=collocates', async (page) => {
      await page.click('.ranked a:text-is("Só")');
      await assertTexts(page, '.summary', ['2 occurrences']);
      await assertTexts(page, '.concordance mark', ['Só', 'só']);
    }),
  );

  it(
    'searches from the view of typical words',
    open('#/search?show=keywords&document=mar.txt', async (page) => {
      await settled(page);
      await page.fill('[name=q]', 'mar');
      await page.keyboard.press('Enter');
      await assertTexts(page, '.concordance mark', ['mar', 'Mar']);
    }),
  );

  it(
    "shows the server's reason for a refusal",
    open(
      '#/search?q=mar+NEAR/5',
      async (page) => {
        assert.match(await page.textContent('.problem'), /at character 5 of the query/);
      },
      { expected: /400/ },
    ),
  );

  it(
    'never lets a slow reply overwrite a newer one',
    open('#/search?mode=words', async (page) => {
      const held = new Promise((resolve) => page.route('**/v1/search?q=mar*', resolve));
      await settled(page);
      await page.fill('[name=q]', 'mar');
      await page.keyboard.press('Enter');
      const slow = await held;
      await page.fill('[name=q]', 'lua');
      await page.keyboard.press('Enter');
      await assertTexts(page, '.concordance mark', ['lua', 'lua']);
      await slow.continue();
      await page.waitForTimeout(300);
      await assertTexts(page, '.concordance mark', ['lua', 'lua']);
    }),
  );

  it(
    'shows markup as it was typed',
    open('#/search?q=<b>gato</b>&mode=text', async (page) => {
      await assertTexts(page, '.concordance cite', [MARKUP_TITLE]);
      await page.click('.concordance a');
      await assertTexts(page, 'article', [MARKUP_TEXT]);
      await assertTexts(page, 'h1', [MARKUP_TITLE]);
      assert.equal(await page.locator('main img, main script, main b, a[href^=javascript]').count(), 0);
    }),
  );

  it(
    "speaks the browser's language, and the other on request",
    open(
      '#/search?q=eco',
      async (page) => {
        await assertTexts(page, '.summary', ['22.500 ocorrências']);
        await page.click('text=English');
        await assertTexts(page, '.summary', ['22,500 occurrences']);
        assert.equal(await page.getAttribute('html', 'lang'), 'en');
      },
      { locale: 'pt-BR' },
    ),
  );
});
