import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { startNginx, startResolver, startVerbete, stopAll } from '../support/servers.js';

describe('two replicas behind nginx', () => {
  let replicas, nginx;
  const get = (target, options) => fetch(`${nginx.url}/busca/${target}`, options);
  before(async () => {
    replicas = [await startVerbete('--threads=1'), await startVerbete('--threads=2')];
    nginx = await startNginx(replicas);
  });
  after(stopAll);

  it('give the same ETag', async () => {
    const [one, other] = await Promise.all(replicas.map(({ url }) => fetch(`${url}/v1/word?q=mar`)));
    assert.ok(one.headers.get('etag'));
    assert.equal(one.headers.get('etag'), other.headers.get('etag'));
  });

  it('are cached', async () => {
    const states = [];
    for (let i = 0; i < 2; ++i) {
      const reply = await get('v1/word?q=coração');
      assert.ok((await reply.json()).total > 0);
      states.push(reply.headers.get('x-cache'));
    }
    assert.deepEqual(states, ['MISS', 'HIT']);
  });

  it('stream an export without caching it', async () => {
    const { words } = await (await get('v1/stats')).json();
    for (let i = 0; i < 2; ++i) {
      const reply = await get('v1/search?q=*&format=csv&limit=all&context=100');
      assert.equal((await reply.text()).split('\r\n').length - 2, words);
      assert.equal(reply.headers.get('x-cache'), 'MISS');
    }
  });

  it('keep their metrics from visitors', async () => {
    assert.equal((await get('metrics')).status, 404);
  });

  it('lose no request when one is killed', async () => {
    const statuses = [];
    const visit = async (visitor) => {
      for (let i = 0; i < 40; ++i) {
        if (visitor === 0 && i === 15) replicas[0].stop('SIGKILL');
        const reply = await (i % 2
          ? get(`v1/word?q=mar&_=${visitor}-${i}`)
          : get('v1/lexicon', { method: 'POST', body: 'mar' }));
        statuses.push((await reply.json()).total > 0 && reply.status);
      }
    };
    await Promise.all([0, 1, 2, 3].map(visit));
    assert.deepEqual(statuses, Array(160).fill(200));
  });

  async function assertProblem(reply, status) {
    assert.equal(reply.status, status);
    assert.equal(reply.headers.get('content-type'), 'application/problem+json');
    assert.equal(reply.headers.get('access-control-allow-origin'), '*');
    assert.equal((await reply.json()).status, status);
  }

  it('are spared a huge body, with a refusal that a widget can read', async () => {
    await assertProblem(await get('v1/reuse', { method: 'POST', body: 'a'.repeat(17 << 20) }), 413);
  });

  it('are found again at another address', async () => {
    let address = '127.0.0.2';
    const first = await startVerbete(`--host=${address}`);
    const { port } = new URL(first.url);
    const names = ['one', 'two'].map((name) => ({ url: `http://${name}.test:${port}` }));
    const proxy = await startNginx(names, await startResolver(() => address));
    const ask = () => fetch(`${proxy.url}/busca/healthz`);
    assert.equal((await ask()).status, 200);
    await first.stop();
    await assertProblem(await ask(), 503);
    address = '127.0.0.3';
    await startVerbete(`--host=${address}`, `--port=${port}`);
    for (let tries = 0; tries < 100 && !(await ask()).ok; ++tries) await setTimeout(200);
    assert.equal((await ask()).status, 200);
  });

  it('are spared a flood', async () => {
    let refused;
    for (let round = 0; round < 100 && !refused; ++round) {
      const replies = await Promise.all(Array.from({ length: 20 }, () => get('healthz')));
      refused = replies.find(({ status }) => status === 429);
    }
    await assertProblem(refused, 429);
  });
});
