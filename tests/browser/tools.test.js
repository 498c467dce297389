import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { startVerbete, stopAll } from '../support/servers.js';
import { assertTexts, launch, library, settled, visit } from './browser.js';

describe('the tools', () => {
  let browser, server;
  const open = (place, use) => () => visit(browser, `${server.url}/${place}`, use);
  before(async () => ([browser, server] = [await launch(), await startVerbete(library)]));
  after(stopAll);

  it(
    'list a prefix, with its longest common prefix',
    open('#/vocabulary?q=cor', async (page) => {
      await assertTexts(page, '.word-list li', ['coração 3', 'coragem 1', 'corais 1']);
      await assertTexts(page, '.figures dd', ['cora']);
    }),
  );

  it(
    'count a list dropped as a file that Windows saved',
    open('#/lexicon', async (page) => {
      const dataTransfer = await page.evaluateHandle(() => {
        const transfer = new DataTransfer();
        transfer.items.add(
          new File([Uint8Array.from('coração\r\nself\r\n', (letter) => letter.charCodeAt(0))], 'lista.txt'),
        );
        return transfer;
      });
      await page.dispatchEvent('textarea', 'drop', { dataTransfer });
      await assertTexts(page, '.entries > li', ['coração 3', 'self 0']);
      await page.click('.entries summary');
      await assertTexts(page, '.concordance cite', ['O mar', 'O mar', 'Versos']);
    }),
  );

  it(
    'keep a list too long for the address through paging and Back',
    open('#/lexicon', async (page) => {
      await page.fill('textarea', Array.from({ length: 100 }, (_, i) => `${'a'.repeat(400)}${i}`).join('\n'));
      await page.click('button.primary');
      await page.click('#next-page');
      await assertTexts(page, '.pager span:not(:empty)', ['51–100 of 100']);
      await page.goBack();
      await assertTexts(page, '.pager span:not(:empty)', ['1–50 of 100']);
    }),
  );

  it(
    'mark what a text borrows, after emoji and decomposed accents',
    open('#/reuse', async (page) => {
      await page.fill(
        'textarea',
        '😀 Avo\u0301 \u0097 disse: e a CORAGEM ficou na areia esperando por outro verao! Fim.',
      );
      await page.click('button.primary');
      await assertTexts(page, '.sheet mark', ['e a CORAGEM ficou na areia esperando por outro verao']);
      await page.click('.borrowings li a');
      await assertTexts(page, 'mark.current', ['e a coragem ficou na areia, esperando por outro verão']);
    }),
  );

  it(
    'compare texts and works',
    open('#/compare?a=o+mar+azul&b=O+rio+azul', async (page) => {
      await assertTexts(page, '.edits del, .edits ins', [
        'only in the first: mar',
        'only in the second: rio',
      ]);
      for (const side of ['a', 'b']) {
        await page.selectOption(`[name=${side}_work]`, 'Versos');
        await settled(page);
      }
      await assertTexts(page, '.figures dd', ['0', '25', '100%']);
    }),
  );

  it(
    'step through a matcher, and keep the step in the address',
    open('#/algorithms?algorithm=kmp&pattern=😀b&text=é😀b', async (page) => {
      await assertTexts(page, '.text .unequal', ['é']);
      await page.click('text=Step →');
      await page.reload();
      await assertTexts(page, '.text .equal', ['😀', 'b']);
      await assertTexts(page, '.tables td', ['0', '0']);
    }),
  );

  it(
    'trace every matcher',
    open('#/algorithms', async (page) => {
      await settled(page);
      const names = await page.locator('option').evaluateAll((all) => all.map(({ value }) => value));
      assert.equal(names.length, 26);
      for (const name of names) {
        await page.selectOption('select', name);
        await settled(page);
        assert.match(await page.textContent('.summary'), /^1 occurrence, /, name);
        assert.doesNotMatch(await page.textContent('.answer'), /_|undefined/, name);
      }
    }),
  );

  it(
    'split and merge the nodes of a trie',
    open('#/algorithms', async (page) => {
      await page.click('text=Tries');
      await assertTexts(page, '.summary', ['5 words, 7 nodes']);
      for (const [word, summary] of [
        ['rato', '4 words, 6 nodes'],
        ['ratinho', '3 words, 4 nodes'],
      ]) {
        await page.fill('[name=word]', word);
        await page.click('button:text("Erase")');
        await assertTexts(page, '.summary', [summary]);
      }
      await assertTexts(page, '.node.changed', ['rata (a word ends here)']);
      await page.selectOption('[name=kind]', 'plain');
      await page.reload();
      await assertTexts(page, '.summary', ['3 words, 10 nodes']);
    }),
  );
});
