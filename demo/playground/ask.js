const address = new URL('./checker.js', import.meta.url).href;
// Trusted Types guard a worker's address. This policy can give no other than ours.
const policy = globalThis.trustedTypes?.createPolicy('checker', { createScriptURL: () => address });
const worker = new Worker(policy?.createScriptURL('') ?? address, { type: 'module' });

const broken = new Promise((resolve) => {
  worker.addEventListener('error', () => resolve({ failure: `${address} did not load.` }));
});

/** Calls `check` or `complete` in the checker's worker. */
export async function ask(service, request) {
  const { port1, port2 } = new MessageChannel();
  const reply = new Promise((resolve) => (port1.onmessage = ({ data }) => resolve(data)));
  worker.postMessage({ service, request }, [port2]);
  const { answer, failure } = await Promise.race([reply, broken]);
  port1.close();
  if (failure) throw new Error(failure);
  return answer;
}
