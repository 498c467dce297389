import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { after, it } from 'node:test';
import { folderWith, startVerbete, stopAll } from '../support/servers.js';

after(stopAll);

it('LibreOffice opens an export with the same cells, and runs none as a formula', async () => {
  const lines = ['=SOMA(1;2) mar, "coração"; fim', '- Olá mar +3 @casa', '灯台 mar 1/2'];
  const { url } = await startVerbete(
    folderWith({ 'a.txt': lines.join('\n\n'), 'catalog.csv': 'file,title\na.txt,=1+1\n' }),
  );
  const target = `${url}/v1/word?q=mar&context=sentence`;
  const { hits } = await (await fetch(target)).json();
  const reply = await fetch(`${target}&format=csv&download=true&columns=title,left,match,right`);
  const folder = folderWith({ 'hits.csv': Buffer.from(await reply.arrayBuffer()) });
  // The filter is what the import dialog offers: commas, double quotes, UTF-8 and no guessing of dates.
  const flags = [
    `-env:UserInstallation=file://${folder}/profile`,
    '--headless',
    '--infilter=CSV:44,34,76,1,,0,false,false',
  ];
  execFileSync('soffice', [...flags, '--convert-to', 'fods', 'hits.csv'], { cwd: folder, stdio: 'ignore' });

  const sheet = fs.readFileSync(`${folder}/hits.fods`, 'utf8');
  assert.doesNotMatch(sheet, /table:formula=|value-type="(?!string)/);
  const cells = [...sheet.slice(sheet.indexOf('<office:body>')).matchAll(/<text:p>(.*?)<\/text:p>/g)].map(
    ([, text]) =>
      text
        .replace(/<text:s\/>/g, ' ')
        .replace(/&quot;/g, '"')
        .replace(/&apos;/g, "'"),
  );
  // An apostrophe keeps a cell that looks like a formula from being one.
  const guarded = (text) => text.replace(/^(?=[=+@-])/, "'");
  assert.deepEqual(
    cells.slice(4),
    hits.flatMap(({ title, left, match, right }) => [title, left, match, right].map(guarded)),
  );
});
