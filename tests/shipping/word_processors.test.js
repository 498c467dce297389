// Files that LibreOffice and pandoc really write give the words and the outline of their text.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { after, it } from 'node:test';
import { folderWith, startVerbete, stopAll } from '../support/servers.js';

after(stopAll);

const spaces = Object.entries({
  office: 'office',
  text: 'text',
  style: 'style',
  draw: 'drawing',
  fo: 'xsl-fo-compatible',
  svg: 'svg-compatible',
})
  .map(([prefix, name]) => `xmlns:${prefix}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`)
  .join(' ');
const change =
  '<office:change-info><dc:creator>A</dc:creator><dc:date>2020-01-01T00:00:00</dc:date></office:change-info>';
const heading = (level, title) =>
  `<text:h text:style-name="Heading_20_${level}" text:outline-level="${level}">${title}</text:h>`;
const headingStyle = (level) =>
  `<style:style style:name="Heading_20_${level}" style:display-name="Heading ${level}" style:family="paragraph" style:default-outline-level="${level}"/>`;

const inWriter = `<?xml version="1.0" encoding="UTF-8"?>
<office:document ${spaces} xmlns:dc="http://purl.org/dc/elements/1.1/" office:version="1.2" office:mimetype="application/vnd.oasis.opendocument.text">
<office:styles>
<style:default-style style:family="paragraph"><style:text-properties fo:language="de" fo:country="DE"/></style:default-style>
${headingStyle(1)}${headingStyle(2)}
<text:outline-style style:name="Outline">
<text:outline-level-style text:level="1" style:num-prefix="Kapitel " style:num-format="1"/>
<text:outline-level-style text:level="2" style:num-format="1" text:display-levels="2"/>
</text:outline-style>
</office:styles>
<office:body><office:text>
<text:tracked-changes>
<text:changed-region text:id="gone"><text:deletion>${change}<text:p>alte </text:p></text:deletion></text:changed-region>
<text:changed-region text:id="new"><text:insertion>${change}</text:insertion></text:changed-region>
</text:tracked-changes>
${heading(1, 'Der Hafen')}
<text:p>Das <text:change text:change-id="gone"/><text:change-start text:change-id="new"/>neue <text:change-end text:change-id="new"/>Boot<text:note text:note-class="footnote"><text:note-citation>1</text:note-citation><text:note-body><text:p>Eine Jolle.</text:p></text:note-body></text:note> liegt still.</text:p>
${heading(2, 'Am Morgen')}
<text:p>Der Wind <draw:custom-shape text:anchor-type="char" svg:width="3cm" svg:height="2cm"><text:p>Eine Karte</text:p><draw:enhanced-geometry draw:type="rectangle"/></draw:custom-shape>dreht nach Westen.</text:p>
${heading(1, 'Die Mühle')}
<text:p>Das Rad steht.</text:p>
</office:text></office:body></office:document>`;

const inMarkdown = `---
lang: de
---

# Der Hafen

Das [alte]{.deletion author="A"} [neue]{.insertion author="A"} Boot[^1] liegt still.

## Am Morgen

Der Wind dreht nach Westen.

Eine Karte

# Die Mühle

Das Rad steht.

[^1]: Eine Jolle.
`;

async function assertReadAs(folder, names, [first, second, third]) {
  const { url } = await startVerbete(...names.map((name) => `${folder}/${name}`));
  const ask = async (target) => (await fetch(`${url}/v1/${target}`)).json();
  const words = `${first} Das neue Boot liegt still Eine Jolle ${second} Der Wind dreht nach Westen Eine Karte ${third} Das Rad steht`;
  for (const document of (await ask('documents')).documents) {
    const pathOf = async (word) => (await ask(`word?q=${word}&document=${document.id}`)).hits[0].path;
    assert.equal(document.metadata.language, 'de', document.id);
    const text = await (await fetch(`${url}/v1/text?id=${document.id}`)).text();
    assert.equal(text.match(/[\p{L}\d]+(\.\d)?/gu).join(' '), words, document.id);
    assert.deepEqual([await pathOf('Wind'), await pathOf('Rad')], [[first, second], [third]], document.id);
  }
  assert.equal((await ask('word?q=Jolle&in=note')).total, names.length);
}

it('reads the Word and Writer files that LibreOffice saves', async () => {
  const folder = folderWith({ 'a.fodt': inWriter });
  for (const format of ['docx', 'odt']) {
    const flags = [`-env:UserInstallation=file://${folder}/profile`, '--headless', '--convert-to', format];
    execFileSync('soffice', [...flags, 'a.fodt'], { cwd: folder, stdio: 'ignore' });
  }
  await assertReadAs(
    folder,
    ['a.docx', 'a.odt'],
    ['Kapitel 1 Der Hafen', '1.1 Am Morgen', 'Kapitel 2 Die Mühle'],
  );
});

it('reads those that pandoc writes', async () => {
  // Only in Word's format does pandoc track changes and number headings.
  const folder = folderWith({ 'a.md': inMarkdown, 'b.md': inMarkdown.replace(/\[alte\]\S* \S* /, '') });
  execFileSync('pandoc', ['--number-sections', 'a.md', '-o', 'a.docx'], { cwd: folder });
  execFileSync('pandoc', ['b.md', '-o', 'b.odt'], { cwd: folder });
  await assertReadAs(folder, ['a.docx'], ['1 Der Hafen', '1.1 Am Morgen', '2 Die Mühle']);
  await assertReadAs(folder, ['b.odt'], ['Der Hafen', 'Am Morgen', 'Die Mühle']);
});
