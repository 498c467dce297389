import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { folderWith, startVerbete, stopAll } from '../support/servers.js';
import { assertInView, assertTexts, launch, library, PHONE, visit } from './browser.js';

const CLIPBOARD = { permissions: ['clipboard-read', 'clipboard-write'] };
const CHAPTER = '.where span';

const storedPlace = (page) => page.evaluate(() => localStorage.getItem('verbete.place.eco.txt'));

/** Scrolls as a reader does, until the bar names that chapter. */
async function readInto(page, chapter) {
  await page.waitForSelector('.cite');
  while ((await page.textContent(CHAPTER)) !== chapter) {
    await page.mouse.wheel(0, 1500);
    await page.waitForTimeout(40);
  }
  await page.waitForURL(new RegExp(`capitulo-${chapter.split(' ')[1]}(\\?|$)`));
}

async function copied(page, name) {
  await page.getByRole('button', { name }).click();
  await page.waitForSelector('text=Copied');
  return page.evaluate(() => navigator.clipboard.readText());
}

describe('reading', () => {
  let browser, server;
  const open = (place, use, options) => () => visit(browser, `${server.url}/${place}`, use, options);
  before(async () => ([browser, server] = [await launch(), await startVerbete(library)]));
  after(stopAll);

  it(
    'needs no script, from the home page to the second chapter',
    open(
      '',
      async (page) => {
        for (const name of ['Obras', 'Ecos', 'CAPÍTULO 1', 'Próximo capítulo'])
          await page.getByRole('link', { name, exact: true }).first().click();
        await assertTexts(page, 'article h2', ['CAPÍTULO 2']);
      },
      { javaScriptEnabled: false },
    ),
  );

  it(
    'highlights a hit after accents and emoji, and steps from work to work',
    open('#/search?q=mar', async (page) => {
      await page.click('.concordance a >> nth=0');
      await assertTexts(page, 'mark.current', ['mar']);
      await assertTexts(page, 'article mark', ['mar', 'Mar']);
      await page.click('#next-hit');
      await page.waitForURL(/hit=1/);
      await page.waitForSelector('#next-hit:focus');
      await assertTexts(page, 'mark.current', ['Mar']);
      await page.keyboard.press('Enter');
      await assertTexts(page, '.hit-bar .summary', ['3 of 3']);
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
    open('read/o-mar', async (page) => {
      assert.match(await page.innerText('article'), /fechava as portas/);
      await assertTexts(page, 'article h2', ['CAPÍTULO I A PRAIA', 'CAPÍTULO II']);
      assert.equal(
        await page.getAttribute('a:has-text("Open its own page")', 'href'),
        'https://livros.example/mar',
      );
      await page.goto(`${server.url}/read/versos`);
      assert.match(await page.innerText('.verse'), /calmo,\s*\ndorme a rede no cais,\s*\ndorme/);
    }),
  );

  it('leads every kind of saved link to the same words', async () => {
    const [{ start, end }] = (await (await fetch(`${server.url}/v1/word?q=eco+77`)).json()).hits;
    for (const [link, words] of [
      [`read?id=eco.txt&start=${start}&end=${end}`, 'O eco 77 '],
      [`read?id=eco.txt&start=${start}`, 'O eco 77 '],
      [`read?id=eco.txt&until=${end}`, 'O eco 77 '],
      ['read?id=eco.txt&q=derradeira&hit=0', 'Derradeira'],
      ['read?id=mar.txt', 'O coração'],
    ])
      await visit(browser, `${server.url}/#/${link}`, (page) => assertInView(page, words));
    await visit(browser, `${server.url}/#/works?q=POESIA`, (page) =>
      assertTexts(page, '.catalog a', ['Versos']),
    );
  });

  it(
    'reads on without losing or repeating a chapter, and the address follows',
    open('read/ecos/capitulo-40', async (page) => {
      await readInto(page, 'CAPÍTULO 42');
      assert.deepEqual((await page.locator('article h2').allInnerTexts()).slice(0, 3), [
        'CAPÍTULO 40',
        'CAPÍTULO 41',
        'CAPÍTULO 42',
      ]);
      assert.equal(await page.locator('.leaf >> nth=1').locator('p').count(), 150);
      assert.match(await page.title(), /^CAPÍTULO 42 · Ecos/);
      await page.reload();
      await assertTexts(page, CHAPTER, ['CAPÍTULO 42']);
      for (const [key, number] of [
        ['n', 43],
        ['ArrowLeft', 42],
        ['p', 41],
      ]) {
        await page.waitForSelector('.cite');
        await page.keyboard.press(key);
        await assertTexts(page, CHAPTER, [`CAPÍTULO ${number}`]);
      }
    }),
  );

  it(
    'resumes a work that is opened by its title, and only reading moves the place',
    open('read/ecos/capitulo-33', async (page) => {
      await readInto(page, 'CAPÍTULO 34');
      await page.waitForTimeout(300);
      const [place, address] = [await storedPlace(page), page.url()];
      await page.evaluate(() => scrollTo(0, 0));
      await assertTexts(page, CHAPTER, ['CAPÍTULO 33']);
      await page.mouse.wheel(0, 400);
      await page.waitForTimeout(400);
      assert.equal(page.url(), address);

      await page.goto(`${server.url}/read/ecos/capitulo-3?start=30000`);
      await page.waitForSelector('.cite');
      await page.goto(`${server.url}/read/ecos#contents`);
      await page.mouse.wheel(0, 900);
      await page.goto(`${server.url}/#/search?q="eco+90"&mode=find`);
      await page.click('#result-0');
      await page.waitForSelector('.cite');
      await page.mouse.wheel(0, 700);
      await page.waitForTimeout(400);
      assert.equal(await storedPlace(page), place);

      await page.goto(`${server.url}/#/search?q=ecos&mode=find`);
      await page.click('#result-0');
      await assertTexts(page, CHAPTER, ['CAPÍTULO 34']);
      await page.click('.brand');
      await assertTexts(page, '.resume a', ['Ecos CAPÍTULO 34']);
      assert.equal(await storedPlace(page), place);
    }),
  );

  it(
    'resumes at a place that an earlier release stored',
    open('', async (page) => {
      const [{ start }] = (await (await fetch(`${server.url}/v1/word?q=eco+12`)).json()).hits;
      await page.evaluate((at) => localStorage.setItem('verbete.place.eco.txt', at), start);
      await page.goto(`${server.url}/#/read?id=eco.txt`);
      await assertTexts(page, CHAPTER, ['CAPÍTULO 12']);
    }),
  );

  it(
    'keeps the text when the next chapter fails, and tries again',
    open(
      'read/ecos/capitulo-5',
      async (page) => {
        await page.waitForSelector('.cite');
        await page.route('**/capitulo-6', (route) => route.abort(), { times: 1 });
        await page.getByRole('link', { name: 'Next chapter' }).click();
        await page.waitForSelector('.problem');
        await assertTexts(page, 'article h2', ['CAPÍTULO 5']);
        await page.getByRole('button', { name: 'Try again' }).click();
        await assertTexts(page, 'article h2, .problem', ['CAPÍTULO 5', 'CAPÍTULO 6']);
      },
      { expected: /ERR_FAILED/ },
    ),
  );

  it(
    'returns to the hit that was opened',
    open('#/search?q=eco', async (page) => {
      await page.click('.concordance a >> nth=20');
      await page.waitForSelector('.hit-bar');
      await page.goBack();
      await page.waitForFunction(
        () => document.activeElement === document.querySelectorAll('.concordance a')[20],
      );
    }),
  );

  it(
    'cites whole sentences with one stop, and cut ones with an ellipsis',
    open(
      'read/o-mar',
      async (page) => {
        for (const [words, quotation] of [
          ['coração, e a coragem', '“…coração, e a coragem…” '],
          ['O Mar azul levou-lhe o coração,', '“O Mar azul levou-lhe o coração…” '],
          ['outro\nverão', '“…outro verão.” '],
          ['outro\nverão.', '“…outro verão.” '],
        ]) {
          await page.evaluate((text) => {
            const node = document.querySelector('article p:last-child').lastChild;
            const at = node.data.indexOf(text);
            getSelection().setBaseAndExtent(node, at, node, at + text.length);
          }, words);
          const [citation, address] = (await copied(page, 'Copy citation')).split(/ (?=http)/);
          assert.equal(citation, `${quotation}O mar (1870), CAPÍTULO II.`);
          await visit(browser, address, (other) =>
            assertTexts(other, 'mark.current', [words.replace('\n', ' ')]),
          );
        }
      },
      CLIPBOARD,
    ),
  );

  it(
    'means one place in the bar, the link and the citation, with no language in the link',
    open(
      'read/ecos?start=20&end=30&lang=en',
      async (page) => {
        await readInto(page, 'CAPÍTULO 2');
        const link = await copied(page, 'Copy link');
        assert.match(link, /\/read\/ecos\/capitulo-2(\?start=\d+)?$/);
        assert.equal(await copied(page, 'Copy citation'), `Ecos (1899), CAPÍTULO 2. ${link}`);
        assert.equal(await page.evaluate(() => localStorage.getItem('verbete.language')), null);
      },
      { ...CLIPBOARD, locale: 'pt-BR' },
    ),
  );

  it(
    'has the copy buttons a few keys from the hit, and copies on plain http',
    open('read/ecos?start=5000&end=5010', async (page) => {
      await page.waitForSelector('.cite');
      await page.evaluate(() => {
        Object.defineProperty(navigator, 'clipboard', { value: undefined });
        document.body.append(Object.assign(document.createElement('textarea'), { id: 'paste' }));
      });
      for (let stops = 0; stops < 4; ++stops) await page.keyboard.press('Tab');
      await page.waitForSelector('.cite:focus');
      await page.keyboard.press('Enter');
      await page.waitForSelector('text=Copied');
      await page.press('#paste', 'Control+v');
      assert.match(await page.inputValue('#paste'), /Ecos \(1899\), CAPÍTULO 1\. http/);
    }),
  );

  it('tells long chapter numbers apart on a phone, with arrows that a thumb can hit', async () => {
    const chapter = (number) =>
      `## CAPÍTULO ${number} UM NOME BEM COMPRIDO\n\n${'Era uma vez um rei.\n\n'.repeat(600)}`;
    const { url } = await startVerbete(
      folderWith({ 'rei.md': ['XXXVII', 'XXXVIII', 'XXXIX'].map(chapter).join('') }),
    );
    const check = async (page) => {
      await page.waitForSelector('.cite');
      const isNumberShown = await page.evaluate(() => {
        const name = document.querySelector('.where span');
        const number = new Range();
        number.setStart(name.firstChild, 0);
        number.setEnd(name.firstChild, 'CAPÍTULO XXXVIII'.length);
        const [own, shown] = [number, name].map((each) => each.getBoundingClientRect());
        return own.right <= shown.right && own.bottom <= shown.bottom + 1;
      });
      assert.ok(isNumberShown);
      for (const control of await page.locator('.step, .reading-place button').all()) {
        const { width, height } = await control.boundingBox();
        assert.ok(width >= 44 && height >= 44);
      }
    };
    await visit(browser, `${url}/read/rei/capitulo-xxxviii`, check, PHONE);
  });
});

describe('a collection of stories', () => {
  let browser, server;
  const tale = (title) => `# ${title}\n\n${`Era uma vez um rei. Fim de ${title}.\n\n`.repeat(60)}`;
  const titles = ['Um apólogo', 'D. Paula', 'Duas chaves', ...'abcdefghijklmnopqrst'].map((each) =>
    each.padEnd(2, 'a'),
  );
  before(async () => {
    const folder = folderWith({ 'contos.md': titles.map(tale).join(''), 'outro.txt': 'Um rei passou.' });
    [browser, server] = [await launch(), await startVerbete(folder)];
  });
  after(stopAll);

  it('lists every story, stays open on Back, and is filtered in spite of a slip', () =>
    visit(browser, `${server.url}/works`, async (page) => {
      await page.click('.pieces summary');
      await assertTexts(page, '.pieces a', titles);
      await page.click('text=D. Paula');
      await assertTexts(page, CHAPTER, ['D. Paula']);
      await page.goBack();
      await page.reload();
      await page.waitForSelector('.pieces[open]');
      await page.fill('[name=q]', 'chvaes');
      await page.keyboard.press('Enter');
      await assertTexts(page, '.pieces[open] a', ['Duas chaves']);
    }));

  it('searches the story at hand, and drops it when another work is chosen', () =>
    visit(browser, `${server.url}/read/um-apologo/d-paula`, async (page) => {
      await page.click('text=Search this piece');
      await assertTexts(page, '.chip', ['D. Paula']);
      await page.locator('[name=q]').pressSequentially('rei ');
      await assertTexts(page, '.exact', ['60 exact occurrences']);
      await page.click('.options summary');
      await page.selectOption('#only-document', 'outro.txt');
      await assertTexts(page, '.chip, .exact', ['outro', '1 exact occurrence']);
    }));
});
