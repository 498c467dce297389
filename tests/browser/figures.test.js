// A scholar checks a figure by clicking it, so the concordance that it opens must have that very count.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { folderWith, startVerbete, stopAll } from '../support/servers.js';
import { assertTexts, launch, settled, visit } from './browser.js';

let seed = 5;
const pick = (items) => items[(seed = (seed * 48271) % 2147483647) % items.length];
const WORDS = 'os Os olhos olhos olho de de Capitu mar mares OR café cafe somente'.split(' ');
const sentence = () =>
  `${Array.from({ length: pick([3, 5, 9]) }, () => pick(WORDS)).join(pick([' ', ' ', ', ']))}.`;
const chapter = (n) =>
  `## Capítulo ${n}\n\n${Array.from({ length: 12 }, () => `${pick(['', '— '])}${sentence()} ${sentence()}`).join('\n\n')}\n\n`;
const speech = (who, label) =>
  `<sp who="${who}"><speaker>${label}</speaker><p>${sentence()} olhos ${sentence()}</p></sp>`;

const shelf = folderWith({
  'catalog.csv':
    'file,title,author,year\na.md,Alfa,Ana,1870\nb.md,Beta,Ana; Rui,1870-1871\nc.md,Gama,,1880\nd.xml,Delta,Rui,1890\n',
  ...Object.fromEntries(
    ['a', 'b', 'c'].map((name) => [`${name}.md`, `olhos de mar\n\n${[1, 2, 3].map(chapter).join('')}`]),
  ),
  'd.xml': `<TEI><teiHeader><profileDesc><particDesc><listPerson><person xml:id="a"><persName>ANA</persName></person>
    <person xml:id="r"><persName>RUI</persName></person></listPerson></particDesc></profileDesc></teiHeader><text><body>
    ${[1, 2, 3].map(() => speech('#a', 'ANA') + speech('#r', 'RUI') + speech('#a #r', 'AMBOS')).join('')}</body></text></TEI>`,
});

const SEARCHES = [
  'q=olhos',
  'q=olhos+de&case=sensitive&accents=sensitive',
  'q=olho&match=stem&in=dialogue',
  'q=olhos+NEAR/3+Capitu&filter=author:Ana',
  'q=olhos+AND+(mar+OR+cafe)+-somente&document=a.md',
  'q=s+d&mode=text&within=sentence&division=b.md%231',
  'q=olhos&speaker=ANA',
  'q=mar*&only=near:2:os',
];
/** Each view, its links, and where a link's count is written. */
const VIEWS = [
  ...['show=collocates', 'show=patterns', 'show=patterns&side=left', 'show=patterns&side=match'].map(
    (view) => [view, '.ranked a', -1],
  ),
  ['show=phrases', '.ranked a', 0],
  ['show=strips', '.strip a'],
  ['show=trends&by=year&measure=count', '.trends a'],
  ...['document', 'author', 'role', 'speaker'].map((by) => [`by=${by}`, '.bars a']),
];

describe('figures', () => {
  let browser, server;
  const open = (place, use, options) => () => visit(browser, `${server.url}/#/${place}`, use, options);
  before(async () => ([browser, server] = [await launch(), await startVerbete(shelf)]));
  after(stopAll);

  async function show(page, hash) {
    await page.evaluate(async (to) => {
      location.hash = to;
      await new Promise((resolve) => setTimeout(resolve));
    }, hash);
    await settled(page);
  }

  /** Follows the first, the middle and the last link of a view, and returns how many there were. */
  async function follow(page, hash, selector, column) {
    await show(page, hash);
    if (selector === '.bars a') await page.waitForSelector(selector);
    const links = await page.$$eval(
      selector,
      (all, n) =>
        all.map((a) => [
          a.getAttribute('href'),
          n === undefined
            ? (a.getAttribute('aria-label') ?? a.title).match(/: ([\d,]+) occ/)[1]
            : [...a.closest('tr').querySelectorAll('.count')].at(n).textContent,
        ]),
      column,
    );
    const some = new Set(
      [0, links.length >> 1, links.length - 1].map((i) => links[i]).filter((link) => link && link[1] !== '0'),
    );
    for (const [href, count] of some) {
      await show(page, href);
      assert.equal((await page.textContent('.summary')).split(' ')[0], count, `${hash} -> ${href}`);
    }
    return some.size;
  }

  for (const search of SEARCHES)
    it(
      `of ${search} open their own counts`,
      open('search', async (page) => {
        let followed = 0;
        for (const [view, selector, column] of VIEWS)
          followed += await follow(page, `/search?${search}&${view}`, selector, column);
        assert.ok(followed >= 15, String(followed));
      }),
    );

  it(
    'of a scope with no query open their own counts',
    open('search', async (page) => {
      assert.ok(await follow(page, '/search?show=phrases&in=dialogue', '.ranked a', 0));
      assert.ok(await follow(page, '/search?show=keywords&document=d.xml&case=sensitive', '.ranked a', 1));
    }),
  );

  it(
    'name, in a cell of a strip, only chapters that hold its hits',
    open(
      'search?q=de&show=strips&document=a.md',
      async (page) => {
        await settled(page);
        const cells = await page.$$eval('.strip a', (all) =>
          all.map((a) => [a.getAttribute('href'), a.title]),
        );
        const parting = cells.filter(
          ([, title], i) => title.split(':')[0] !== cells[i - 1]?.[1].split(':')[0],
        );
        assert.ok(parting.length > 3);
        for (const [href, title] of parting) {
          await show(page, href);
          const held = await page.locator('.citation .section').allTextContents();
          for (const name of title.match(/Capítulo \d/g) ?? []) assert.ok(held.includes(name), title);
        }
      },
      { viewport: { width: 500, height: 800 } },
    ),
  );

  it(
    'keep no speaker, sample or grouping of the last work',
    open('search?q=olhos&document=d.xml&speaker=ANA&sample=2&by=speaker', async (page) => {
      await page.click('.options summary');
      await page.selectOption('#only-document', 'a.md');
      await assertTexts(page, '.chip, .tabs [aria-current]', ['Alfa', 'Work']);
      await show(page, '/vocabulary?document=d.xml&speaker=ANA');
      await page.selectOption('#only-document', 'a.md');
      await page.waitForURL((url) => !url.hash.includes('speaker'));
      await page.waitForSelector('.word-list a');
      await show(page, '/search?q=olhos&sample=2&show=patterns');
      await assertTexts(page, '.chip', []);
    }),
  );

  it(
    'say what a chart leaves out, and keep the field after a slip in it',
    open(
      'search?q=olhos&show=trends&by=document',
      async (page) => {
        await page.locator('#with').pressSequentially('mar, (de, os, cafe, Capitu');
        await page.keyboard.press('Enter');
        await page.waitForSelector('.problem:has-text("“(de” is not drawn")');
        await page.waitForSelector('text=Left out: Capitu');
        assert.equal(await page.inputValue('#with'), 'mar, (de, os, cafe, Capitu');
        assert.match(await page.textContent('.summary'), /^olhos: \d+ · mar: \d+ · os: \d+ · cafe: \d+$/);
        const many = folderWith({
          'a.csv': `title,text\n${Array.from({ length: 40 }, (_, n) => `Dia ${n},O mar subiu ${n} palmos.`).join('\n')}`,
        });
        await page.goto(`${(await startVerbete(many)).url}/#/search?q=mar&show=trends`);
        await page.waitForSelector('text=Of 40 groups with occurrences, 30 are drawn');
      },
      { expected: /400/ },
    ),
  );

  it(
    'warn both ends of a link that cannot hold its text, and export the result',
    open('reuse', async (page) => {
      await page.fill('[name=text]', `olhos de mar ${'x '.repeat(16_000)}`);
      await page.fill('[name=min_words]', '3');
      await page.click('.primary');
      await page.waitForSelector('text=too long for a link');
      const exported = async () => {
        const [download] = await Promise.all([page.waitForEvent('download'), page.click('text=Export CSV')]);
        return fs.readFileSync(await download.path(), 'utf8');
      };
      assert.match(await exported(), /olhos de mar/);
      await visit(browser, page.url(), (other) => other.waitForSelector('text=Ask for the text'));
      await show(page, '/compare?a=Não,+espere.+Vamos!&b=Não+espere;+Fomos?');
      await page.waitForSelector('text=ignores punctuation');
      assert.match(await exported(), /delete,Vamos/);
    }),
  );

  it(
    'count each line of a list by itself',
    open('lexicon', async (page) => {
      const total = async (route, q) =>
        (await (await fetch(`${server.url}/v1/${route}?q=${q}`)).json()).total;
      await page.locator('[name=list]').pressSequentially('mar*\n---\nmar\n(mar*');
      await page.click('.primary');
      const [begun, whole, inside] = await Promise.all([
        total('search', 'mar*'),
        total('word', 'mar'),
        total('substring', 'mar'),
      ]);
      await assertTexts(page, '.entries > li', [`mar* ${begun}`, '--- 0', `mar ${whole}`, '(mar* 0']);
      await page.check('[name=inside]');
      await assertTexts(page, '.entries > li', [`mar* ${begun}`, '--- 0', `mar ${inside}`, '(mar* 0']);
    }),
  );

  it(
    "lead from a speaker to her words, keep a prefix's accents, read Shift_JIS, and speak Portuguese",
    open(
      'search',
      async (page) => {
        await page.click('.options summary');
        await page.selectOption('#only-speaker', 'RUI');
        await page.click('.offer:text("Todas as palavras")');
        await page.waitForSelector('.citation .speaker:text("RUI")');
        await show(page, '/reuse');
        const buffer = Buffer.from('82b182f182c982bf82cd', 'hex');
        await page.setInputFiles('[type=file]', { name: 'a.txt', mimeType: 'text/plain', buffer });
        await page.waitForSelector('text=foi lido como Shift_JIS');
        assert.equal(await page.inputValue('[name=text]'), 'こんにちは');
        await show(page, '/algorithms?algorithm=kr');
        await page.waitForSelector('text=O(n), em média');
        await page.goto(`${(await startVerbete()).url}/#/vocabulary?q=coraç`);
        await assertTexts(page, '.figures dd >> nth=0', ['coração']);
      },
      { locale: 'pt-BR' },
    ),
  );
});
