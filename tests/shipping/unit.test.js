import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { after, describe, it } from 'node:test';
import { root } from '../support/servers.js';

const read = (file) => fs.readFileSync(path.join(root, file), 'utf8');

describe("the systemd unit's command", () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'verbete-unit-'));
  after(() => fs.rmSync(folder, { recursive: true }));
  fs.writeFileSync(path.join(folder, 'verbete'), '#!/bin/sh\nprintf "%s|" "$@"\n', { mode: 0o755 });
  const [, script] = read('packaging/verbete.service').match(
    /^ExecStart=\/bin\/sh -c '(.*)' sh \$\{BOOKS\} \$BOOKS$/m,
  );

  // systemd gives ${BOOKS} as one argument, $BOOKS as its words, and $$ as $.
  const argumentsFor = (books) =>
    execFileSync(
      '/bin/sh',
      ['-c', script.replaceAll('$$', '$'), 'sh', books, ...books.split(' ').filter(Boolean)],
      { env: { PATH: folder }, encoding: 'utf8' },
    );

  it('keeps a path with spaces whole', () => {
    const books = path.join(folder, 'my books');
    fs.mkdirSync(books);
    assert.equal(argumentsFor(books), `serve|${books}|`);
  });

  it('still takes several paths, or none', () => {
    assert.equal(argumentsFor('/srv/a /srv/b'), 'serve|/srv/a|/srv/b|');
    assert.equal(argumentsFor(''), 'serve|');
  });
});

describe("the image's health check", () => {
  it('waits for a start as long as the unit does', () => {
    const [, period] = read('docker/Dockerfile').match(/--start-period=(\S+)/);
    assert.match(read('packaging/verbete.service'), new RegExp(`^TimeoutStartSec=${period}$`, 'm'));
    assert.match(period, /^\d+h$/);
  });
});
