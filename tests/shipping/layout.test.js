import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import { root } from '../support/servers.js';

// Each room may include itself and the rooms that it lists, and whatever those may.
const rooms = {
  'corpus/base': [],
  'corpus/generate': ['corpus/base'],
  corpus: ['corpus/base'],
  'corpus/decode': ['corpus'],
  'corpus/structure': ['corpus/decode'],
  'corpus/markup': ['corpus/structure'],
  'corpus/print': ['corpus/markup'],
  'corpus/formats': ['corpus/print'],
  'corpus/tables': ['corpus/formats'],
  'corpus/shelf': ['corpus/tables'],
  'index/match': [],
  'index/text': ['corpus/base', 'index/match'],
  'index/store': ['index/text', 'corpus/structure'],
  'index/teaching': ['index/store'],
  'index/build': ['index/store'],
  'index/query/core': ['index/store'],
  'index/query/language': ['index/query/core'],
  'index/query/passages': ['index/query/language'],
  'index/query/places': ['index/query/core'],
  'index/query/find': ['index/query/passages', 'index/query/places'],
  'index/query/study': ['index/query/language'],
  'index/library': ['index/query/find', 'index/query/study'],
  'server/http': ['corpus/base'],
  'server/pages': ['server/http', 'index/library', 'corpus/shelf'],
  'server/api': ['server/pages'],
  'server/api/routes': ['server/api', 'index/teaching'],
  'server/cli': ['server/api', 'index/build'],
};

const reach = (room) => [room, ...rooms[room].flatMap(reach)];

function sourcesIn(folder) {
  return fs.readdirSync(path.join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const name = `${folder}/${entry.name}`;
    return entry.isDirectory() ? sourcesIn(name) : /\.(h|cc)$/.test(name) ? [name] : [];
  });
}

const includes = new Map(
  ['corpus', 'index', 'server'].flatMap(sourcesIn).map((file) => {
    const text = fs.readFileSync(path.join(root, file), 'utf8');
    return [file, [...text.matchAll(/^#include (["<].*[">])/gm)].map(([, name]) => name)];
  }),
);
const offenders = (offends) =>
  [...includes].flatMap(([file, names]) =>
    names.filter((name) => offends(file, name)).map((name) => `${file}: ${name}`),
  );

describe('the includes', () => {
  it('point one way, from room to room', () => {
    const wrong = (file, name) =>
      name.startsWith('"') && !reach(path.dirname(file)).includes(path.dirname(name.slice(1, -1)));
    assert.deepEqual(offenders(wrong), []);
  });

  it('keep files, JSON, sockets and logs out of the index', () => {
    const outside = /^<(filesystem|fstream|nlohmann|boost|spdlog)/;
    assert.deepEqual(
      offenders((file, name) => file.startsWith('index/') && outside.test(name)),
      [],
    );
  });
});
