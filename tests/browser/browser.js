import assert from 'node:assert/strict';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { findProgram, folderWith, stopLater } from '../support/servers.js';

export const MARKUP_TITLE = '<Nota> & cia <img src=x onerror="console.error(1)">';
export const MARKUP_TEXT = 'Veio <script>console.error(2)</script> um <b>gato</b> &amp; saiu.';

const chapter = (number) =>
  `CAPÍTULO ${number}\n\n${`O eco ${number} volta devagar pela ação do vale, e a serra responde a quem\nnão perguntou nada.\n\n`.repeat(150)}`;

/** Small, but for one work of 2 MB. */
export const library = folderWith({
  'catalog.csv': `file,title,genre,year,url
    mar.txt,O mar,conto,1870,https://livros.example/mar
    versos.txt,Versos,poesia,1881,
    eco.txt,Ecos,romance,1899,
    nota.txt,"${MARKUP_TITLE.replaceAll('"', '""')}",conto,1870,javascript:console.error(3)`.replace(
    /^ +/gm,
    '',
  ),
  'mar.txt': `CAPÍTULO I

A PRAIA

O coração 😀 da irmã 👩‍👩‍👧 ouvia o mar bravo, e a velha pharmacia da esquina fechava as
portas antes da noite, como fazem as casas que têm medo da água e dos corais.

CAPÍTULO II

O Mar azul levou-lhe o coração, e a coragem ficou na areia, esperando por outro
verão.
`,
  'versos.txt':
    'Dorme o mar calmo,\ndorme a rede no cais,\ndorme o meu coração\n\nSó a lua trabalha,\nsó a lua, e mais\nninguém no portão.\n',
  'eco.txt': Array.from({ length: 150 }, (_, i) => chapter(i + 1)).join('') + 'Derradeira linha.\n',
  'nota.txt': MARKUP_TEXT,
});

export async function launch() {
  const browser = await chromium.launch({
    executablePath: findProgram(
      'CHROMIUM',
      'chromium',
      'chromium-browser',
      'google-chrome',
      'microsoft-edge',
    ),
    args: ['--disable-gpu', '--disable-quic', '--no-first-run', '--no-proxy-server'],
    // In the C locale Chromium saves no file under an accented name.
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
  });
  stopLater(() => browser.close());
  return browser;
}

/** Runs `use` on a fresh page, and fails on any console error that `options.expected` does not match. */
export async function visit(browser, url, use, { expected = /^$/, ...options } = {}) {
  const context = await browser.newContext({ locale: 'en-US', ...options });
  const page = await context.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  try {
    await page.goto(url);
    await use(page);
  } finally {
    await context.close();
  }
  assert.deepEqual(
    errors.filter((error) => !expected.test(error)),
    [],
  );
}

/** Waits for the elements of `selector` to read as `expected`, white space collapsed. */
export async function assertTexts(page, selector, expected) {
  const read = async () =>
    (
      await page
        .locator(selector)
        .allTextContents()
        .catch(() => ['(navigating)'])
    ).map((text) => text.replace(/\s+/g, ' ').trim());
  for (let tries = 0; tries < 600 && String(await read()) !== String(expected); ++tries)
    await page.waitForTimeout(25);
  assert.deepEqual(await read(), expected);
}

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

/** Waits until the element that holds `words` is in the window. */
export const assertInView = (page, words, nth = 0) =>
  page.waitForFunction(
    ([text, n]) => {
      const holders = [...document.querySelectorAll('p, h2, span[data-at]')];
      const box = holders.filter((each) => each.textContent.includes(text))[n]?.getBoundingClientRect();
      return box?.top >= 0 && box.top < innerHeight;
    },
    [words, nth],
    { timeout: 10_000 },
  );

export const settled = (page) =>
  page.waitForFunction(() => document.querySelector('main *') && !document.querySelector('[aria-busy]'));

/** `within` leaves out a host page, which is not ours. */
export async function assertAccessible(page, within = 'html') {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate((part) => window.axe.run(part, { preload: false }), within);
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
    [],
  );
}
