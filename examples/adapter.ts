// The protocol in TypeScript. Put your own classifier where this one calls ours.
//
//   quadric-oracle certify -- npx tsx examples/adapter.ts
import { createInterface } from 'node:readline';
import { classify } from 'quadric-oracle';

const send = (message: object) => console.log(JSON.stringify(message));

for await (const line of createInterface({ input: process.stdin })) {
  const { protocol, seq, a, b } = JSON.parse(line);
  if (protocol !== undefined) {
    send({ protocol: 1, name: 'typescript-example', suites: ['intersection'] });
    continue;
  }
  try {
    // Coefficients are strings, because a JSON number would lose digits.
    send({ seq, type: classify(a.map(BigInt), b.map(BigInt)).type });
  } catch (error) {
    send({ seq, error: String(error) });
  }
}
