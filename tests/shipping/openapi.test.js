import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { Validator } from '@seriousme/openapi-schema-validator';
import Ajv from 'ajv/dist/2020.js';
import { startVerbete, stopAll } from '../support/servers.js';

// Each is a target, and a body if it is a POST.
const requests = [
  ['/v1/word?q=amostra'],
  ['/v1/word?q=amor'],
  ['/v1/prefix?q=a'],
  ['/v1/lcp?q=zzz'],
  ['/v1/lcp?word=rata&word=rato'],
  ['/v1/substring?q=o mar&stats=true'],
  ['/v1/lexicon?pattern=mar&limit=1'],
  ['/v1/lexicon?limit=1', { patterns: ['mar'] }],
  ['/v1/documents'],
  ['/v1/document?id=o-verbete.txt'],
  ['/v1/text?id=o-verbete.txt'],
  ['/v1/stats'],
  ['/v1/search?q=cora*'],
  ['/v1/passages?q=mar olhos'],
  ['/v1/suggest?q=relojio'],
  ['/v1/distribution?q=mar'],
  ['/v1/distribution?q=mar&by=genre&limit=1'],
  ['/v1/collocations?q=mar'],
  ['/v1/reuse?min_words=3', 'O mar estava na sala'],
  ['/v1/compare', { a: 'O mar', b: { document: 'o-verbete.txt' }, unit: 'word' }],
  ['/v1/algorithms'],
  ['/v1/layout?id=o-verbete.txt&end=900'],
  ['/v1/titles?q=cena'],
  ['/v1/pieces'],
  ['/v1/find?q=relojio+da+estacao+zebra'],
  ['/v1/find?q=mar&group=document'],
  ['/v1/speakers'],
  ['/v1/word?q=am*&in=dialogue&sample=2'],
  ['/v1/word?q=amor&speaker=baltasar'],
  ['/v1/passages?q=mar&group=document'],
  ['/v1/quotation?q=o mar estava na rua'],
  ['/v1/distribution?q=mar&by=division'],
  ['/v1/groups?q=mar&by=left'],
  ['/v1/dispersion?q=mar&landmarks=true'],
  ['/v1/ngrams?n=3'],
  ['/v1/keywords?in=dialogue'],
  ['/v1/trie', { operations: [{ op: 'lcp' }, { op: 'insert', word: 'rato' }, { op: 'lcp' }] }],
  ['/v1/trace', { algorithm: 'kr', pattern: 'ab', text: 'abab' }],
  ['/healthz'],
  ['/metrics'],
  ['/openapi.json'],
  ['/v1/word?q=amor&format=csv'],
  ['/v1/word?q=amor&format=text'],
  ['/v1/word?q=amor&limit=-1'],
  ['/v1/document?id=nada'],
];

/** The description leaves room for new fields; here an undescribed one is a failure. */
const closed = (schema) =>
  JSON.parse(JSON.stringify(schema), (_, value) =>
    value?.type === 'object' && value.properties ? { ...value, additionalProperties: false } : value,
  );

describe('/openapi.json', () => {
  let server, description;
  before(async () => {
    server = await startVerbete();
    description = await (await fetch(`${server.url}/openapi.json`)).json();
  });
  after(stopAll);

  function assertFits(value, schema) {
    const validate = new Ajv({ strict: false }).compile(
      closed({ ...schema, components: description.components }),
    );
    assert.ok(validate(value), JSON.stringify(validate.errors));
  }

  it('is valid OpenAPI 3.1', async () => {
    const validator = new Validator();
    assert.deepEqual(await validator.validate(structuredClone(description)), { valid: true });
    assert.equal(validator.version, '3.1');
  });

  it('has no route that these tests leave out', () => {
    const asked = new Set(requests.map(([target]) => target.split('?')[0]));
    assert.deepEqual(Object.keys(description.paths).sort(), [...asked].sort());
  });

  for (const [target, body] of requests) {
    it(`describes the reply to ${target}`, async () => {
      const method = body ? 'post' : 'get';
      const operation = description.paths[target.split('?')[0]][method];
      if (typeof body === 'object')
        assertFits(body, operation.requestBody.content['application/json'].schema);
      const reply = await fetch(server.url + target, {
        method,
        body: typeof body === 'object' ? JSON.stringify(body) : body,
      });
      const type = reply.headers.get('content-type').split(';')[0];
      const { schema } = (operation.responses[reply.status] ?? operation.responses.default).content[type];
      assertFits(await (type.endsWith('json') ? reply.json() : reply.text()), schema);
    });
  }
});
