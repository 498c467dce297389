import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { after, before, describe, it } from 'node:test';
import { binary, folderWith, root, startVerbete, stopAll } from '../support/servers.js';

const pages = ['README.md', ...fs.readdirSync(path.join(root, 'docs')).map((name) => `docs/${name}`)]
  .filter((name) => name.endsWith('.md'))
  .map((name) => ({ name, text: fs.readFileSync(path.join(root, name), 'utf8') }));

/** In a `console` block, "$ " starts a command and the lines under it are what it prints. */
function examplesIn(text) {
  return [...text.matchAll(/^```console\n(.*?)^```/gms)]
    .flatMap(([, block]) => block.split(/^\$ /m).slice(1))
    .map((example) => example.match(/^(?<command>(?:.*\\\n)*.*)\n(?<output>[^]*)/).groups);
}

describe('the docs', () => {
  let server;
  before(async () => (server = await startVerbete()));
  after(stopAll);

  for (const { name, text } of pages) {
    const cwd = folderWith();
    for (const { command, output } of examplesIn(text)) {
      it(`${name}: ${command}`, () => {
        const script = `curl() { command curl --silent --show-error --noproxy '*' --write-out '%{stderr}%{http_code}' "$@"; }
          ${command.replaceAll('localhost:8080', new URL(server.url).host)}`;
        const env = { ...process.env, PATH: `${path.dirname(binary)}:${process.env.PATH}` };
        const ran = spawnSync('bash', ['-o', 'pipefail', '-c', script], { cwd, env, encoding: 'utf8' });
        assert.equal(ran.status, 0, ran.stderr);
        if (output) assert.equal(ran.stdout.replace(/[ \r]+$/gm, '').trimEnd(), output.trimEnd());
        else if (command.includes('curl ')) assert.equal(ran.stderr, '200');
      });
    }

    it(`${name} has no curl example that is not run`, () => {
      assert.doesNotMatch(text.replace(/^```console\n.*?^```/gms, ''), /curl .*(localhost|http:|https:)/);
    });

    it(`${name} links to what exists`, () => {
      const targets = [...text.replace(/^```.*?^```/gms, '').matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(
        ([, target]) => target,
      );
      assert.deepEqual(
        targets.filter((target) => !fs.existsSync(path.join(root, path.dirname(name), target))),
        [],
      );
    });
  }

  it('name every route, parameter and flag', async () => {
    const { paths } = await (await fetch(`${server.url}/openapi.json`)).json();
    const parameters = Object.values(paths)
      .flatMap(Object.values)
      .flatMap(({ parameters = [] }) => parameters);
    const flags = ['serve', 'check', 'scan'].flatMap((task) =>
      String(spawnSync(binary, [task, '--help']).stdout).match(/--[a-z-]+/g),
    );
    const names = new Set([...Object.keys(paths), ...parameters.map(({ name }) => `\`${name}`), ...flags]);
    assert.deepEqual(
      [...names].filter((name) => !pages.some(({ text }) => text.includes(name))),
      [],
    );
  });
});
