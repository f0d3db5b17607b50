// {{about}}
import { createInterface } from 'node:readline';

// {{code}}

// The rest of this file speaks the protocol, and needs no change.

/** JSON would silently turn a NaN or an infinity into null, and a typed array into an object. */
function plainValue(_key, value) {
  if (typeof value === 'number' && !Number.isFinite(value)) throw new Error(`the reply holds ${value}`);
  return ArrayBuffer.isView(value) ? Array.from(value) : value;
}

/** The reply as JSON. An exception, a NaN or an infinity becomes an error, and the run goes on. */
async function replyLine(request) {
  const { seq } = request;
  if (seq === undefined) return JSON.stringify({ protocol: 1, ...GREETING });
  try {
    const reply = await answer(request);
    if (typeof reply !== 'object' || reply === null) throw new Error('the reply is not an object');
    return JSON.stringify({ ...reply, seq }, plainValue);
  } catch (error) {
    console.error(error);
    return JSON.stringify({ seq, error: String(error) });
  }
}

// Standard output is for replies alone, so whatever your code logs is sent to standard error.
const writeReply = process.stdout.write.bind(process.stdout);
process.stdout.write = process.stderr.write.bind(process.stderr);

for await (const line of createInterface({ input: process.stdin })) {
  if (line.trim() === '') continue;
  const reply = await replyLine(JSON.parse(line));
  // Waiting until the reply has left keeps a crash in the next request from being charged to this one.
  await new Promise((written) => writeReply(`${reply}\n`, written));
}
