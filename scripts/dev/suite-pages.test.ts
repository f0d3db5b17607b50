// Every suite has a page from which a newcomer can write an adapter. These tests keep the pages alike, short and true.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { toJson } from '../../corpus/json.ts';
import { questionOf, revived } from '../../corpus/questions/index.ts';
import { readVectors } from '../../corpus/read.ts';
import { schemaProblem } from '../../corpus/schemas.ts';
import { declarationOf } from '../../properties/declaration.ts';
import { grade, requestFor } from '../../properties/grading/grade.ts';
import { withinLimits } from '../../properties/implementation.ts';
import { SUITES } from '../../properties/suites/index.ts';
import { jsonLines } from '../testing/cli.ts';
import { adapterOfSuite, certifyCommandOfSuite, headingsOf, pageOfSuite, textOf } from '../testing/manual.ts';

const HEADINGS = [
  'Who it is for',
  'A request and its reply',
  'An adapter to copy',
  'How it is graded',
  'Limits',
];
/** A newcomer reads the README, the tutorial and the page of one suite. */
const MAX_WORDS_FOR_A_NEWCOMER = 2500;
/** suite-pages.long.test.ts runs each adapter on the whole corpus. */
const SAMPLE_SIZE = 5;

const wordsIn = (text) => text.match(/\S+/g).length;

/** The messages that a page shows after an arrow. A long one goes on in indented lines. */
const messagesAfter = (arrow, page) =>
  [...page.matchAll(new RegExp(`^${arrow} (.*(?:\n +.*)*)`, 'gm'))].map(([, json]) => JSON.parse(json));

function repliesOf(adapter, requests) {
  const input = requests.map((request) => `${toJson(request)}\n`).join('');
  // With -I and -S, Python finds no package but its standard library.
  const { status, stdout, stderr } = spawnSync('python3', ['-I', '-S', '-c', adapter], {
    input,
    encoding: 'utf8',
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return jsonLines(stdout);
}

test('there is one page for each suite', () => {
  expect(readdirSync('docs/suites').sort()).toEqual(SUITES.map(({ name }) => `${name}.md`).sort());
});

test("the README, the tutorial and the longest suite's page are short enough together", () => {
  const longest = Math.max(...SUITES.map(({ name }) => wordsIn(pageOfSuite(name))));
  expect(wordsIn(textOf('README.md')) + wordsIn(textOf('docs/tutorial.md')) + longest).toBeLessThan(
    MAX_WORDS_FOR_A_NEWCOMER,
  );
});

describe.each(SUITES.map((suite) => [suite.name, suite]))('the page of %s', (name, suite) => {
  test('has the headings of every such page, in order', () => {
    expect(headingsOf(pageOfSuite(name))).toEqual([
      `# The suite \`${name}\``,
      ...HEADINGS.map((heading) => `## ${heading}`),
    ]);
  });

  test('names the command that writes an adapter', () => {
    expect(pageOfSuite(name)).toContain(
      `npx quadric-oracle init --suite ${name} --language python|cpp|rust|js`,
    );
  });

  test('shows a greeting, and requests that it admits with replies that are correct', () => {
    const [opening, ...requests] = messagesAfter('→', pageOfSuite(name));
    const [greeting, ...replies] = messagesAfter('←', pageOfSuite(name));
    expect([opening, schemaProblem('greeting', greeting)]).toEqual([{ protocol: 1 }, undefined]);
    expect(requests).not.toEqual([]);
    expect(replies.map(({ seq }) => seq)).toEqual(requests.map(({ seq }) => seq));
    const declared = declarationOf(greeting);
    for (const [place, request] of requests.entries()) {
      expect([request.suite, schemaProblem('request', request)]).toEqual([name, undefined]);
      const question = questionOf(revived(request));
      const item = { suite: name, type: suite.typeOf(question), families: ['given'], ...question };
      expect(withinLimits(SUITES, declared, item)).toBe(true);
      const { outcome, remarks = [] } = grade(SUITES, item, { reply: replies[place] }, declared);
      expect({ outcome, remarks }).toEqual({ outcome: 'correct', remarks: [] });
    }
  });

  test('has an adapter that passes a sample of the corpus', () => {
    const [adapter, command] = [adapterOfSuite(name), certifyCommandOfSuite(name)];
    const listAfter = (flag) =>
      command.includes(flag) ? command[command.indexOf(flag) + 1].split(',') : undefined;
    expect(listAfter('--suite')).toEqual([name]);
    const declared = declarationOf(repliesOf(adapter, [{ protocol: 1 }])[0]);
    const asked = readVectors({
      suites: [name],
      families: listAfter('--family'),
      types: listAfter('--type'),
    }).vectors.filter((vector) => withinLimits(SUITES, declared, vector));
    const requests = asked.map((item, seq) => ({ seq, suite: name, ...requestFor(SUITES, item, declared) }));
    const [, ...replies] = repliesOf(adapter, [{ protocol: 1 }, ...requests]);
    const outcomes = replies
      .filter((reply) => !reply.skip)
      .slice(0, SAMPLE_SIZE)
      .map((reply) => grade(SUITES, asked[reply.seq], { reply }, declared).outcome);
    expect(outcomes).toEqual(Array(SAMPLE_SIZE).fill('correct'));
  });
});
