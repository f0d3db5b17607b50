import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { shellLine } from '../terminal/print.ts';
import { CLI, cli, mock, scratch } from '../testing/cli.ts';

const DOUBLE_CONIC = ['x^2 + y^2 + z^2 = 1', 'x^2 + y^2 = 1'];
const linesOf = (text) => text.trimEnd().split('\n');
const tooWide = (text) => linesOf(text).filter((line) => line.length > 80);

/** Pastes the first printed command into a shell. */
function paste(text) {
  const [command] = text.match(/npx quadric-oracle (.*\\\n)*.*/);
  const line = command.replace('npx quadric-oracle', shellLine([process.execPath, CLI]));
  return spawnSync('sh', ['-c', line], { encoding: 'utf8' });
}

test("the README's demo shows three tiny counterexamples, and a command that fails again", async () => {
  const { code, stdout } = await cli([
    'certify',
    '--family',
    'natural',
    '--',
    'python3',
    'examples/textbook_shapes.py',
  ]);
  expect([code, tooWide(stdout), stdout.match(/^\d\. /gm).length]).toEqual([1, [], 3]);
  expect(stdout).not.toMatch(/not shrunk|more kind/);
  expect(stdout).toContain('sphere(0, 0, 1, 2)');
  expect(linesOf(stdout).at(-1)).toMatch(/^FAILED: textbook-shapes, \d+ of \d+ cases failed$/);
  expect(paste(stdout)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('the reply says one ellipse, but the truth is one point'),
  });
});

test('long numbers are cut short, and the command names the saved file', async () => {
  const options = ['--type', '19', '--family', 'large', '--shrink-time', '0', '--out', scratch()];
  const program = mock('greeting', JSON.stringify({ name: 'long '.repeat(30) }), '{"type":"all-space"}');
  const { stdout } = await cli(['certify', '--suite', 'intersection', ...options, '--', ...program]);
  expect([tooWide(stdout), stdout.match(/\d{50}/)]).toEqual([[], null]);
  expect(paste(stdout)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('the reply says all-space'),
  });
});

test('a pass that skipped nearly everything says so first', async () => {
  const { code, stdout } = await cli([
    'certify',
    '--family',
    'canonical',
    '--',
    ...mock('greeting', '{"pencils":["coincident"]}'),
  ]);
  expect(code).toBe(0);
  expect(linesOf(stdout)[0]).toMatch(/^PASSED, but skipped nearly everything/);
  expect(linesOf(stdout).at(-1)).toMatch(/^PASSED: mock, \d+ correct, \d+ skipped$/);
});

test.each([
  [['right'], 0, 'Reply: {"type":"double-conic"}\nCorrect in type\nPASSED: mock 1\n'],
  [['wrong'], 1, 'Wrong: the reply says two-tangent-conics, but the truth is double-conic\nFAILED: mock 1\n'],
  [
    ['reply', '{"skip":"too round"}'],
    1,
    'Skipped: too round\nThe true type is double-conic.\nSKIPPED: mock 1',
  ],
  [['greeting', '{"pencils":["singular"]}'], 1, '(singular pencils)'],
  [['greeting', '{"suites":["cones"]}'], 1, 'does not name the suite intersection'],
])('check prints one answer for %j', async (words, code, text) => {
  const result = await cli(['check', ...DOUBLE_CONIC, '--', ...mock(...words)]);
  expect(result).toMatchObject({ code, stdout: expect.stringContaining(text) });
  expect(linesOf(result.stdout).length).toBeLessThan(5);
});
