import assert from 'node:assert/strict';
import fs from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { folderWith, startVerbete, stopAll } from '../support/servers.js';
import { assertTexts, launch, visit } from './browser.js';

const filler = (times) => 'A tarde passava lentamente sobre a vila.\n\n'.repeat(times);

const shelf = folderWith({
  'catalog.csv':
    'file,title,author,genre,year\na.md,Contos,Autora,conto,1870\nb.txt,Ondas,Autora,romance,1880\nc.txt,Serras,Autora,romance,1890\nd.xml,A peça,Autora,teatro,1890\n',
  'lemmas.tsv': 'disse\tdizer\ndiz\tdizer\n',
  'a.md': `# Contos\n\n## O faroleiro\n\n### I\n\nO amor, o amor. Tinha olhos de mar.\n\n${filler(60)}### II\n\n${filler(60)}## A ponte\n\nUm amor, e olhos de mar, diz ele.\n`,
  'b.txt': `CAPÍTULO I\n\nO ciúme e o amor. Olhos de gato.\n\n${filler(30)}CAPÍTULO II\n\n— Onda, onda, onda! disse Bento.\n\n${filler(30)}`,
  'c.txt': `O ciúme, o ciúme e os ciúmes, somente.\n\n${filler(9)}`,
  'd.xml': `<TEI><text><body><div><head>Cena I</head><pb n="7"/><stage>Noite.</stage>
    <sp><speaker>ANA</speaker><l>Vento, vento,</l><l>vento do sul.</l></sp><sp><speaker>RUI</speaker><p>Que vento?</p></sp></div></body></text></TEI>`,
});

async function saved(page, label) {
  const [download] = await Promise.all([page.waitForEvent('download'), page.click(`text=${label}`)]);
  return [download.suggestedFilename(), fs.readFileSync(await download.path(), 'utf8')];
}

describe('studying', () => {
  let browser, server;
  const open = (place, use, options) => () => visit(browser, `${server.url}/${place}`, use, options);
  before(async () => ([browser, server] = [await launch(), await startVerbete(shelf)]));
  after(stopAll);

  it(
    'charts two queries across the years, saves the chart, and leads to the hits',
    open('#/search?q=ciúme', async (page) => {
      await page.selectOption('#show', 'trends');
      await page.fill('#with', 'amor');
      await page.keyboard.press('Enter');
      await assertTexts(page, '.summary', ['ciúme: 3 · amor: 4']);
      await page.selectOption('#measure', 'count');
      await page.reload();
      assert.match(
        (await saved(page, 'Save SVG'))[1],
        /^<svg xmlns=.*Occurrences · Year.*ciúme · 1890: 2 occurrences/,
      );
      const [name, numbers] = await saved(page, 'Export CSV');
      assert.equal(name, 'verbete-ciúme-amor.csv');
      assert.match(numbers, /"1870",\d+,0,0,3,/);
      await page.click('.trends a[aria-label^="amor · 1880"]');
      await assertTexts(page, '.concordance cite', ['Ondas']);
    }),
  );

  it(
    'shows where in a work a name is, and opens its hits there',
    open('#/search?q=Bento', async (page) => {
      await page.selectOption('#show', 'strips');
      await page.click('.strip a[aria-label^="CAPÍTULO II"]');
      await assertTexts(page, '.citation .section', ['CAPÍTULO II']);
    }),
  );

  it(
    'tells a novel from the other novels, dialogue from narration, and a speaker from the rest',
    open('#/read?id=c.txt', async (page) => {
      await page.click('text=Typical words');
      await page.selectOption('#document', 'b.txt');
      await assertTexts(page, '.chip', ['Ondas']);
      await page.selectOption('#against', 'genre:romance');
      await page.waitForSelector('text=against 71.');
      await page.selectOption('#in', 'dialogue');
      await assertTexts(page, '.ranked tbody th', ['onda']);
      await page.selectOption('#against', 'narration');
      await page.waitForSelector('text=/^3 words here, against 4\\d\\d\\./');
      await page.goto(`${server.url}/#/search?show=keywords`);
      await page.selectOption('#speaker', 'ANA');
      await page.click('.ranked a:text("vento")');
      await assertTexts(page, '.citation .speaker', ['ANA', 'ANA', 'ANA']);
    }),
  );

  it(
    'counts what follows a phrase, and the phrases of a work, each leading to its hits',
    open('#/search?q=olhos+de', async (page) => {
      await page.selectOption('#show', 'patterns');
      await assertTexts(page, '.ranked tbody tr', ['mar2', 'gato1']);
      await page.click('.ranked a');
      await assertTexts(page, '.concordance mark', ['olhos de', 'olhos de']);
      await page.goto(`${server.url}/#/read?id=c.txt`);
      await page.click('text=Recurring phrases');
      await page.click('.ranked a:text("sobre a vila")');
      await assertTexts(page, '.summary', ['9 occurrences']);
    }),
  );

  it(
    'sorts and charts any part of a word',
    open('#/search?q=mente&mode=text&document=c.txt', async (page) => {
      await page.click('.chart summary');
      await assertTexts(page, '.bars a', ['Serras 10']);
      await page.selectOption('#sort', 'match');
      await page.waitForSelector('.concordance li:last-child .left span:text-matches("so$")');
      await page.selectOption('#show', 'patterns');
      await assertTexts(page, '.ranked tbody tr', ['sobre9', 'A1']);
    }),
  );

  it(
    'takes the same sample to a spreadsheet each time',
    open('#/search?q=tarde', async (page) => {
      await page.click('#draw');
      await assertTexts(page, '.pager span:not(:empty)', ['1–25 of 50']);
      const [name, table] = await saved(page, 'Export CSV');
      const rows = table.trim().split('\r\n');
      assert.deepEqual([name, rows.length], ['verbete-tarde.csv', 51]);
      assert.match(
        rows[1],
        /^a\.md,Contos,Autora,1870,O faroleiro > I,.*,http:\S+#\/read\?id=a\.md&start=\d+&end=\d+$/,
      );
      await page.reload();
      assert.equal((await saved(page, 'Export CSV'))[1], table);
    }),
  );

  it(
    'cites a hit, and then links to the place that is being read',
    open(
      '#/search?q=tinha',
      async (page) => {
        const copied = async (label) => {
          await page.click(`text=${label}`);
          await page.waitForSelector('text=Copied');
          return page.evaluate(() => navigator.clipboard.readText());
        };
        await page.click('.concordance a');
        assert.equal(
          await copied('Copy citation'),
          `“Tinha…” Autora, Contos (1870), O faroleiro, I. ${server.url}/read/contos?start=37&end=42`,
        );
        await page
          .locator('article h3:has-text("II")')
          .evaluate((heading) => scrollTo(0, heading.offsetTop + 300));
        await assertTexts(page, '.where', ['Contos › O faroleiro II']);
        assert.ok((await page.locator('text=Copy link').boundingBox()).y >= 0);
        await page.goto(await copied('Copy link'));
        await page.waitForSelector('.cite');
        await assertTexts(page, '.where', ['Contos › O faroleiro II']);
      },
      { permissions: ['clipboard-read', 'clipboard-write'] },
    ),
  );

  it(
    'filters the vocabulary and a lexicon, which takes queries',
    open('#/vocabulary?q=ciu', async (page) => {
      await page.selectOption('#only-document', 'b.txt');
      await assertTexts(page, '.word-list li', ['ciúme 1']);
      await page.goto(`${server.url}/#/lexicon?list=cium*%0Agato|mar`);
      await assertTexts(page, '.entries > li', ['cium* 4', 'gato|mar 3']);
      await page.selectOption('#filter-genre', 'romance');
      await assertTexts(page, '.entries > li', ['cium* 4', 'gato|mar 1']);
    }),
  );

  it(
    'offers a story by its title, and searches in it alone',
    open('', async (page) => {
      await page.locator('[name=q]').pressSequentially('o farol');
      await assertTexts(page, '#result-0 cite', ['O faroleiro']);
      await page.click('#result-0');
      await page.click('text=Search this piece');
      await assertTexts(page, '.chip', ['O faroleiro']);
      await page.fill('[name=q]', 'amor');
      await page.click('.exact');
      await assertTexts(page, '.citation .section', ['O faroleiro › I', 'O faroleiro › I']);
    }),
  );

  it(
    'cites and sets a play as a play',
    open('#/search?q=sul', async (page) => {
      await assertTexts(page, '.citation', ['A peça Cena I ANA p. 7']);
      await page.click('.concordance a');
      await assertTexts(page, '.as-speaker, .as-stage, .verse > span + span', [
        'Noite.',
        'ANA',
        'Vento, vento,',
        'vento do sul.',
        'RUI',
      ]);
    }),
  );

  it(
    'finds all the forms of a word, and says which',
    open('#/search?q=dizer', async (page) => {
      await page.click('.options summary');
      await page.selectOption('[name=match]', 'lemma');
      await assertTexts(page, '.forms a', ['disse 1', 'diz 1']);
    }),
  );

  it(
    'reads operators, but a pasted sentence as it stands, and explains itself in Portuguese',
    open(
      '#/search?q=amor+-ciúme',
      async (page) => {
        await assertTexts(page, '.summary', ['3 ocorrências']);
        await page.goto(`${server.url}/#/search?q=O+ciúme+(e+o+amor`);
        await assertTexts(page, '.concordance mark', ['O ciúme e o amor']);
        await page.goto(`${server.url}/#/search?q=amor%2B`);
        await page.waitForSelector('.hint:has-text("Símbolos")');
        await page.goto(`${server.url}/#/search?q=amor&speaker=Eva`);
        await page.waitForSelector('.problem:has-text("Ninguém fala")');
      },
      { locale: 'pt-BR', expected: /400/ },
    ),
  );
});
