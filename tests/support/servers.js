// The servers that the JavaScript tests start, all on loopback.

import { spawn, spawnSync } from 'node:child_process';
import dgram from 'node:dgram';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import os from 'node:os';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const binary = process.env.VERBETE_BINARY ?? path.join(root, 'build/verbete');

/** A temporary folder that holds `files`, and goes when the tests end. */
export function folderWith(files = {}) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'verbete-'));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  process.setMaxListeners(0).on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The program that the environment's `variable` names, or else the first of `names` that runs, if any. */
export function findProgram(variable, ...names) {
  const runs = (file) => spawnSync(file, ['--version'], { timeout: 60_000 }).status === 0;
  const files = names.flatMap((name) => process.env.PATH.split(':').map((folder) => path.join(folder, name)));
  return process.env[variable] ?? files.find((file) => fs.existsSync(file) && runs(file));
}

const running = [];

/** Has stopAll() call `stop`, and returns it. */
export function stopLater(stop) {
  running.push(stop);
  return stop;
}

/** Stops all that was started, even by a set-up that failed midway, so that the tests can end. */
export async function stopAll() {
  while (running.length > 0) await running.pop()();
}

function stopper(child) {
  const exited = once(child, 'exit');
  process.setMaxListeners(0).on('exit', () => child.kill());
  return stopLater((signal = 'SIGTERM') => {
    child.kill(signal);
    return exited;
  });
}

export async function startVerbete(...flags) {
  const child = spawn(binary, ['serve', ...flags], { env: { ...process.env, VERBETE_PORT: '0' } });
  let log = '';
  child.stderr.on('data', (text) => (log += text));
  const stop = stopper(child);
  const url = await new Promise((resolve, reject) => {
    child.stdout.once('data', (line) => resolve(String(line).match(/http:\S+/)[0]));
    child.once('exit', () => reject(new Error(`verbete did not start: ${log}`)));
  });
  return { url, stop };
}

export async function startSite(handler) {
  const server = http.createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const stop = stopLater(() => {
    server.closeAllConnections();
    return new Promise((resolve) => server.close(resolve));
  });
  return { url: `http://127.0.0.1:${server.address().port}`, stop };
}

/** A name server that answers every question with what `address()` gives at the time. */
export async function startResolver(address) {
  const socket = dgram.createSocket('udp4').bind(0, '127.0.0.1');
  socket.on('message', (question, { port, address: asker }) => {
    const header = [question[0], question[1], 0x81, 0x80, 0, 1, 0, 1, 0, 0, 0, 0];
    const answer = [0xc0, 12, 0, 1, 0, 1, 0, 0, 0, 0, 0, 4, ...address().split('.').map(Number)];
    socket.send(Buffer.from([...header, ...question.subarray(12), ...answer]), port, asker);
  });
  await once(socket, 'listening');
  stopLater(() => socket.close());
  return `127.0.0.1:${socket.address().port}`;
}

/** docker/nginx.conf as it ships, with only its addresses and its cache's folder changed. */
export async function startNginx(replicas, resolver = '127.0.0.1:9') {
  const vacancy = await startSite(() => {});
  await vacancy.stop();
  const { url } = vacancy;
  const folder = folderWith();
  const site = fs
    .readFileSync(path.join(root, 'docker/nginx.conf'), 'utf8')
    .replace(/verbete-(\d):8080/g, (_, number) => new URL(replicas[number - 1].url).host)
    .replace('resolver 127.0.0.11', `resolver ${resolver}`)
    .replace('listen 8080', `listen ${new URL(url).host}`)
    .replace('/var/cache/nginx/verbete', `${folder}/cache`);
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (kind) => `${kind}_temp_path ${folder}/${kind};`,
  );
  fs.writeFileSync(
    `${folder}/nginx.conf`,
    `${process.getuid() === 0 ? 'user root;' : ''} daemon off; pid ${folder}/pid; events {}
     http { access_log off; ${temporary.join(' ')}\n${site} }`,
  );
  const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };
  const child = spawn('nginx', ['-c', `${folder}/nginx.conf`, '-e', `${folder}/log`], {
    env,
    stdio: 'inherit',
  });
  const stop = stopper(child);
  while (!fs.existsSync(`${folder}/pid`)) {
    if (child.exitCode !== null) throw new Error('nginx did not start');
    await setTimeout(20);
  }
  return { url, stop };
}
