// Real sites made from a folder of books: whether results lead to their passages, and Verbete beside
// Pagefind. Run by ./run bench-site.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { launch } from '../browser/browser.js';
import { folderWith, root, startSite, startVerbete, stopAll } from '../support/servers.js';

const FRAME = 'Estantelivre';
const PAGEFIND = path.join(root, 'build/pagefind/node_modules/.bin/pagefind');

let seed = 16;
const pick = (items) => items[(seed = (seed * 48271) % 2147483647) % items.length];
const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);

/** Each book as Markdown, with its divisions as headings. */
async function readBooks(...paths) {
  const server = await startVerbete(...paths);
  const get = (target) => fetch(`${server.url}/v1/${target}`);
  const books = [];
  for (const { id, title } of (await (await get('documents?limit=1000')).json()).documents) {
    const query = `id=${encodeURIComponent(id)}`;
    const text = Buffer.from(await (await get(`text?${query}`)).arrayBuffer());
    const levels = new Map(
      (await (await get(`document?${query}`)).json()).sections.map(({ start, level }) => [start, level]),
    );
    const { paragraphs: starts } = await (await get(`layout?${query}`)).json();
    const paragraphs = starts.map((start, i) =>
      String(text.subarray(start, starts[i + 1]))
        .replace(/\s+/g, ' ')
        .trim(),
    );
    const markdown = paragraphs.map(
      (words, i) =>
        (levels.get(starts[i]) ? `${'#'.repeat(levels.get(starts[i]) + 1)} ` : '') +
        words.replace(/[*_#<>[\]{}`+-]|(?<=^\d+)\./g, (sign) => `&#${sign.charCodeAt(0)};`),
    );
    books.push({ name: id.replace(/\.\w+$/, ''), title, paragraphs, markdown: markdown.join('\n\n') });
  }
  await server.stop();
  return books;
}

const generators = {
  Hugo(books, url) {
    const folder = folderWith({
      'config.toml': `baseURL = "${url}/"\ntitle = "${FRAME}"\ndisableKinds = ["taxonomy", "term"]\nenableRobotsTXT = true\n`,
      'layouts/_default/list.html':
        '<!doctype html><html lang="pt"><title>{{ .Site.Title }}</title><body><main></main></body>',
      'layouts/_default/single.html': `<!doctype html><html lang="pt"><meta charset="utf-8"><title>{{ .Title }} | {{ .Site.Title }}</title>
        <body><header>{{ .Site.Title }}</header><aside>{{ .Site.Title }}</aside>
        <article><h1>{{ .Title }}</h1>{{ .Content }}</article><footer>{{ .Site.Title }}</footer></body>`,
      ...Object.fromEntries(
        books.map(({ name, title, markdown }) => [
          `content/${name}.md`,
          `${JSON.stringify({ title })}\n${markdown}`,
        ]),
      ),
    });
    execFileSync('hugo', ['--quiet'], { cwd: folder });
    return `${folder}/public`;
  },
  MkDocs(books, url) {
    const folder = folderWith({
      'mkdocs.yml': `site_name: ${FRAME}\nsite_url: ${url}/\ntheme: {name: mkdocs, highlightjs: false}\nplugins: []\n`,
      'docs/index.md': '# Obras',
      ...Object.fromEntries(
        books.map(({ name, title, markdown }) => [`docs/${name}.md`, `# ${title}\n\n${markdown}`]),
      ),
    });
    execFileSync('mkdocs', ['build', '--quiet'], { cwd: folder });
    return `${folder}/site`;
  },
};

/** Five words in a row from some paragraph, or eight characters of Japanese, with no punctuation between. */
function randomPhrase(books) {
  const run = /(?<=[\s'’])(\p{L}+ ){4}\p{L}+(?=[\s,.])|[\p{sc=Han}\p{sc=Hiragana}]{8}/gu;
  for (;;) {
    const book = pick(books);
    const phrase = pick(pick(book.paragraphs).match(run) ?? ['']);
    if (phrase) return { book, phrase };
  }
}

/** Serves a generated folder, and at /ours/ and /theirs/ a page with each search box. */
async function host(place) {
  const types = { '.js': 'text/javascript', '.css': 'text/css', '.html': 'text/html; charset=utf-8' };
  return startSite((request, reply) => {
    const name = decodeURIComponent(request.url.split('?')[0]).replace(/\/$/, '/index.html');
    const page = {
      '/ours/index.html': `<script type="module" src="${place.server}/widget.js"></script><verbete-search></verbete-search>`,
      '/theirs/index.html': `<link rel="stylesheet" href="/pagefind/pagefind-ui.css"><div id="box"></div>
        <script src="/pagefind/pagefind-ui.js"></script><script>new PagefindUI({ element: '#box' })</script>`,
    }[name];
    const file = path.join(name.startsWith('/pagefind/') ? place.bundle : place.folder, name);
    if (!page && !fs.existsSync(file)) return reply.writeHead(404).end();
    reply.writeHead(200, { 'Content-Type': types[path.extname(name)] ?? 'application/octet-stream' });
    reply.end(page ? `<!doctype html><html lang="pt"><meta charset="utf-8">${page}` : fs.readFileSync(file));
  });
}

/** How many of 100 results open the page that has the phrase, with that phrase in view. */
async function countLandings(browser, url, books) {
  let landed = 0;
  for (let tried = 0; tried < 100; ) {
    const { phrase } = randomPhrase(books);
    const page = await browser.newPage();
    await page.goto(`${url}/ours/`);
    await page.fill('input', `"${phrase}" `);
    await page.waitForSelector('[role=status]:not(:empty)');
    // The words of a heading or a title page give no passage.
    if ((await page.locator('[part=passage] mark').count()) === 0) {
      console.error(`no passage: ${phrase}`);
      await page.close();
      continue;
    }
    ++tried;
    const found = await page.textContent('[part=passage] mark');
    await page.click('[part=passage] > [part=link]');
    const isInView = (words) =>
      [...document.querySelectorAll('p, h1, h2, h3, h4, h5, h6')].some(({ firstChild: text }) => {
        const at = text?.data?.indexOf(words) ?? -1;
        if (at < 0) return false;
        const range = new Range();
        range.setStart(text, at);
        range.setEnd(text, at + words.length);
        const { top, bottom } = range.getBoundingClientRect();
        return top < innerHeight && bottom > 0;
      });
    landed += await page.waitForFunction(isInView, found, { timeout: 5000 }).then(
      () => 1,
      () => (console.error(`not in view: ${page.url()}`), 0),
    );
    await page.close();
  }
  return landed;
}

/** The median seconds of each of `works`, which take turns. A work may return what undoes it. */
async function mediansInTurns(...works) {
  const runs = works.map(() => []);
  for (let round = 0; round < 5; ++round) {
    for (const [i, work] of works.entries()) {
      const start = performance.now();
      const undo = await work();
      runs[i].push((performance.now() - start) / 1000);
      await undo?.();
    }
  }
  return runs.map((seconds) => seconds.sort((a, b) => a - b)[2]);
}

/** What a visitor fetches for a box and its first results, with text gzipped as a host would. */
async function firstSearchBytes(browser, url, result) {
  const page = await browser.newPage();
  const bodies = [];
  page.on('response', (reply) => reply.request().resourceType() !== 'document' && bodies.push(reply.body()));
  await page.goto(url);
  await page.fill('input', 'olhos de ressaca');
  await page.waitForSelector(result);
  await page.waitForLoadState('networkidle');
  await page.waitForTimeout(1000);
  const bytes = (await Promise.all(bodies)).reduce(
    (sum, body) => sum + Math.min(body.length, gzipSync(body).length),
    0,
  );
  await page.close();
  return bytes;
}

async function compareWithPagefind(browser, url, place, books) {
  const [ours, theirs] = await mediansInTurns(
    async () => (await startVerbete(place.folder, '--site', url)).stop,
    () =>
      void execFileSync(PAGEFIND, ['--site', place.folder, '--output-path', `${place.bundle}/pagefind`], {
        stdio: 'ignore',
      }),
  );
  const bytes = [
    await firstSearchBytes(browser, `${url}/ours/`, '[part=passage]'),
    await firstSearchBytes(browser, `${url}/theirs/`, '.pagefind-ui__result-link'),
  ];

  const page = await browser.newPage();
  await page.goto(`${url}/theirs/`);
  const found = [0, 0];
  for (let i = 0; i < 100; ++i) {
    const { book, phrase } = randomPhrase(books);
    const { passages } = await (
      await fetch(
        `${place.server}/v1/passages?${new URLSearchParams({ q: `"${phrase}"`, group: 'document', limit: 300 })}`,
      )
    ).json();
    const addresses = await page.evaluate(async (quoted) => {
      const { results } = await (await import('/pagefind/pagefind.js')).search(quoted);
      return Promise.all(results.map(async (result) => (await result.data()).url));
    }, `"${phrase}"`);
    [passages.map((passage) => passage.url), addresses].forEach(
      (list, side) => (found[side] += list.some((address) => address.endsWith(`/${book.name}/`))),
    );
  }
  console.log('\n| On the Hugo site | Verbete | Pagefind | Ratio |\n| --- | --- | --- | --- |');
  row('Time to be ready', `${ours.toFixed(2)} s`, `${theirs.toFixed(2)} s`, `${(theirs / ours).toFixed(1)}x`);
  row(
    'Downloaded for a first search',
    ...bytes.map((size) => `${(size / 1000).toFixed(0)} KB`),
    `${(bytes[1] / bytes[0]).toFixed(1)}x`,
  );
  row('Of 100 random phrases, found on their page', ...found, '');
}

/** The books to make sites of: those that were named, and a French and a Japanese one where they are at hand. */
async function collections() {
  const data = process.env.VERBETE_TEST_DATA ?? path.join(root, '../shared/corpus');
  const all = [['The books', await readBooks(process.argv[2]), Object.keys(generators)]];
  for (const [language, file] of [
    ['French', 'formats/N1.docx'],
    ['Japanese', 'formats/rashomon.txt'],
  ]) {
    if (fs.existsSync(path.join(data, file)))
      all.push([language, await readBooks(path.join(data, file)), ['Hugo']]);
    else console.log(`\n${language} was skipped: there is no ${path.join(data, file)}.`);
  }
  return all;
}

try {
  const browser = await launch();
  for (const [i, [label, books, names]] of (await collections()).entries()) {
    for (const name of names) {
      const place = { bundle: folderWith() };
      const { url } = await host(place);
      place.folder = generators[name](books, url);
      place.server = (await startVerbete(place.folder, '--site', url)).url;
      assert.equal((await (await fetch(`${place.server}/v1/word?q=${FRAME}`)).json()).total, 0);
      const landed = await countLandings(browser, url, books);
      console.log(
        `\n${label}, by ${name}: the frame is not searched, and ${landed} of 100 results land on their passage.`,
      );
      if (name === 'Hugo' && i === 0) await compareWithPagefind(browser, url, place, books);
    }
  }
} finally {
  await stopAll();
}
