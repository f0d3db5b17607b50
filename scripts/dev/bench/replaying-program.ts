// `node replaying-program.js RECORDING CLI`: a right program that costs nearly nothing. It looks each request up in the
// recording. One that is not there goes to that command line's `serve`, and the reply is added to the recording.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';

const [recording, cli] = process.argv.slice(2);

/** Each line of the recording is a key, a tab, and the reply without its `seq`. */
const recorded = existsSync(recording) ? readFileSync(recording, 'utf8').split('\n').slice(0, -1) : [];
const replies = new Map(recorded.map((line) => line.split('\t') as [string, string]));
/** The keys of the requests that `serve` has yet to answer, which it does in order. */
const awaited: string[] = [];

/** Requests and replies both begin with their `seq`, and the greetings have none. */
function splitAtSeq(line: string): [start: string, rest: string] {
  const end = line.startsWith('{"seq":') ? line.indexOf(',') : 0;
  return [line.slice(0, end), line.slice(end)];
}

function startServe() {
  const { stdin, stdout } = spawn(process.execPath, [cli, 'serve'], { stdio: ['pipe', 'pipe', 'inherit'] });
  createInterface({ input: stdout }).on('line', (line) => {
    appendFileSync(recording, `${awaited.shift()}\t${splitAtSeq(line)[1]}\n`);
    process.stdout.write(`${line}\n`);
  });
  return stdin;
}

let serve: ReturnType<typeof startServe> | undefined;
createInterface({ input: process.stdin })
  .on('line', (line) => {
    const [start, question] = splitAtSeq(line);
    const key = createHash('sha1').update(question).digest('base64');
    const reply = replies.get(key);
    if (reply === undefined) {
      awaited.push(key);
      serve ??= startServe();
      serve.write(`${line}\n`);
    } else {
      // One write for each reply, as the protocol asks of every program.
      process.stdout.write(`${start}${reply}\n`);
    }
  })
  .on('close', () => serve?.end());
