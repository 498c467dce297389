// The box and the page in Firefox, which Puppeteer drives as Debian ships it.

import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import puppeteer from 'puppeteer-core';
import { findProgram, folderWith, startSite, startVerbete, stopAll, stopLater } from '../support/servers.js';
import { library } from './browser.js';

const filler = '<p>Nada houve naquele dia.</p>'.repeat(80);
const TALE = `<!doctype html><html lang="pt"><meta charset="utf-8"><title>O farol</title>
  <main>${filler}<p id="sought">O farol apagou-se de madrugada.</p>${filler}</main>`;

const executablePath = findProgram('FIREFOX', 'firefox-esr', 'firefox');

describe('in Firefox', { skip: !executablePath && 'there is no Firefox' }, () => {
  let browser;
  before(async () => {
    browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath,
    });
    stopLater(() => browser.close());
  });
  after(stopAll);

  async function open(url) {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto(url);
    return { page, errors };
  }

  it('the box finds as one types, and its link scrolls to the passage', async () => {
    let server = null;
    const site = await startSite((request, reply) => {
      const box = `<script type="module" src="${server.url}/widget.js"></script><verbete-search></verbete-search>`;
      reply.writeHead(200, { 'Content-Type': 'text/html' }).end(request.url === '/' ? box : TALE);
    });
    server = await startVerbete(folderWith({ 'farol.html': TALE }), '--site', site.url);
    const { page, errors } = await open(site.url);
    await (await page.waitForSelector('>>> input')).type('apagou madrugada');
    await page.keyboard.press('ArrowDown');
    // Waiting for a selector would miss a change inside the shadow DOM.
    await page.waitForFunction(() => document.querySelector('verbete-search').shadowRoot.activeElement?.href);
    await page.keyboard.press('Enter');
    await page.waitForFunction(() => {
      const top = document.getElementById('sought')?.getBoundingClientRect().top;
      return top > 0 && top < innerHeight;
    });
    assert.deepEqual(errors, []);
  });

  it('the page finds a chapter, reads on, and remembers the place', async () => {
    const { url } = await startVerbete(library);
    const { page, errors } = await open(`${url}/?lang=en`);
    const waitForChapter = (name) =>
      page.waitForFunction(
        (text) =>
          document.querySelector('.cite') && document.querySelector('.where span').textContent === text,
        {},
        name,
      );
    await (await page.waitForSelector('form:has(.options) [name=q]')).type('ecos capitulo 32');
    await page.keyboard.press('ArrowDown');
    await page.waitForSelector('#result-0:focus');
    await page.keyboard.press('Enter');
    await waitForChapter('CAPÍTULO 32');
    await page.keyboard.press('n');
    await waitForChapter('CAPÍTULO 33');
    await page.goto(`${url}/works`);
    await page.click('a[href$="ecos"]');
    await waitForChapter('CAPÍTULO 33');
    assert.deepEqual(errors, []);
  });
});
