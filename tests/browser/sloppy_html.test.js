// Our words beside Chromium's, on pages that no validator would pass.

import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { folderWith, startVerbete, stopAll } from '../support/servers.js';
import { launch, visit } from './browser.js';

const TAGS = 'p div span b i font a li ul dl dd dt table tr td h2 blockquote center pre em'.split(' ');
const PIECES = [
  ...['mar', 'rio ', ' sol', ' céu ', 'a b', '&eacute;', '&#156;', '&amp ', '&nbsp;', '< ', '<br>', '<hr>'],
  ...['<!-- x -->', '<script>"</p>x"</script>', '<style>x{}</style>', '<template>x</template>'],
  ...['<span hidden>x</span>', '<u style="display: none">x</u>', '<img src=data:, title="x>y">'],
  'era uma vez\numa "frase" muito mais longa do que as outras',
];

function sloppyPage(seed) {
  const below = (bound) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * bound);
  const pick = (items) => items[below(items.length)];
  const piece = () => [() => `<${pick(TAGS)}>`, () => `</${pick(TAGS)}>`][below(5)]?.() ?? pick(PIECES);
  return `<!doctype html><meta charset=utf-8>um ${Array.from({ length: 80 }, piece).join('')}`;
}

describe('sloppy HTML', () => {
  after(stopAll);

  it('has the words that Chromium shows', async () => {
    const pages = Array.from({ length: 300 }, (_, i) => sloppyPage(7919 * (i + 1)));
    const server = await startVerbete(
      folderWith(Object.fromEntries(pages.map((html, i) => [`${i}.html`, html]))),
    );
    const wordsOf = (text) => text.match(/\p{L}+/gu).join(' ');
    await visit(await launch(), 'about:blank', async (page) => {
      for (const [i, html] of pages.entries()) {
        await page.setContent(html);
        const ours = await (await fetch(`${server.url}/v1/text?id=${i}.html`)).text();
        assert.equal(wordsOf(ours), wordsOf(await page.innerText('body')), html);
      }
    });
  });
});
