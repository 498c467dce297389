import { filled } from './strings.js';

// The server joins these files into /widget.js, so that is the address of each.
export const SERVER = new URL('.', import.meta.url);
const PATIENCE_MILLISECONDS = 6000;

/**
 * Throws a sentence for the visitor, with the server's own words as its cause.
 * @param {string} target
 * @param {AbortSignal} signal
 * @param {import('./strings.js').Strings} strings
 */
export async function ask(target, signal, strings) {
  const patience = { signal: AbortSignal.any([signal, AbortSignal.timeout(PATIENCE_MILLISECONDS)]) };
  const reply = await fetch(new URL(target, SERVER), patience).catch(async () => {
    // The browser hides why. Any site may read the script, so if that comes, the cause is CORS.
    const script = await fetch(import.meta.url, { ...patience, method: 'HEAD', cache: 'no-store' }).catch(
      () => {},
    );
    throw new Error(script?.ok ? filled(strings.cors, location.origin) : strings.unreachable);
  });
  const answer = await reply.json().catch(() => undefined);
  signal.throwIfAborted();
  if (reply.ok && answer) return answer;
  if (answer?.code === 'deadline' || reply.status === 429) throw new Error(strings.busy);
  if (reply.status >= 500 || !answer) throw new Error(strings.unreachable);
  throw new Error(strings.refused, { cause: answer.detail });
}
