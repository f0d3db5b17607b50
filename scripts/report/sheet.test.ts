import { expect, test } from 'vitest';
import { grade } from '../../properties/grading/grade.ts';
import { SUITES } from '../../properties/suites/index.ts';
import { foldedSheets } from './folded-sheets.ts';
import { literalIn, SYNTAXES } from './literals/languages.ts';
import { CRASH, caseOf, constantsOf, reported, reportedResponse } from './testing/given-finding.ts';

const BALL = 'sphere((0,0,0), 1)';
const BALL_AND_CAN = ['sphere((0,0,3), 1)', 'cylinder((0,0,-1.5), (0,0,1.5), 1)'];
const reportOf = (suite, words, reply, terms?) => reportedResponse(caseOf(suite, words), { reply }, terms);

test('a double is a floating literal in every language', () => {
  for (const syntax of SYNTAXES)
    expect(literalIn(syntax, [-0, 3, 5e-324, 1e21, 2 ** 53, 0.1]).slice(1, -1)).toBe(
      '-0.0, 3.0, 5e-324, 1e+21, 9007199254740992.0, 0.1',
    );
});

test('a bug report has the question, its conventions, the reply, the truth, the error and the command', async () => {
  const { sheet } = await reportOf('solids', BALL_AND_CAN, { seq: 7, distance: 1 });
  expect(sheet.report).toMatch(
    /^# Wrong distance for a sphere and a cylinder\n.*own z axis.*second_half_height = 1.5\n.*order w, x, y, z.* {4}\{"distance":1\}\n.*off by 0.5\..*expected_distance = 0.5\n.*npx quadric-oracle check --suite solids .* -- .\/mine\n$/s,
  );
});

// biome-ignore format: a table
test.each([
  ['solids', BALL_AND_CAN, { precision: 'float32' }, (c, share) => ({ distance: c.expectedDistance + share * c.allowance })],
  ['motion', [BALL, 'sphere((6,0,0), 1)', '-8,0,0'], {}, (c, share) => ({ time: c.expectedTime - (share * c.allowance) / c.speed })],
  ['rays', [BALL, '0,0,-5', '0,0,2'], { tolerance: '1/1000' }, (c, share) => ({ t: c.expectedT - (share * c.allowance) / c.lengthPerT })],
  ['booleans', [BALL], {}, (c, share) => ({ volume: c.expectedVolume + share * c.volumeAllowance })],
  ['curves', ['sphere(0,0,0,1)', 'z = 0', '-4,-4,-4,4,4,4'], { tolerance: '1/100' }, (c, share) => ({ curves: [{ kind: 'circle', centre: [0, 0, share * c.allowance], normal: [0, 0, 1], radius: 1 }] })],
])('the allowance of %s is the one at which the grader convicts', async (suite, words, terms, replyOffBy) => {
  const { item, sheet, declared } = await reportedResponse(caseOf(suite, words), CRASH, terms);
  const outcomeAt = (share) => grade(SUITES, item, { reply: replyOffBy(constantsOf(sheet), share) }, declared).outcome;
  expect([0.97, 1.03].map(outcomeAt)).toEqual(['correct', 'wrong']);
});

test.each([
  ['exit', { expectedHit: true, expectedT: 1 }],
  ['zero', { expectedHit: true, expectedT: 0 }],
  ['entry', { expectedHit: false }],
])('the right hit follows fromInside %s', async (fromInside, expected) => {
  const { sheet } = await reportOf('rays', [BALL, '0,0,0', '0,0,1'], { t: 7 }, { fromInside });
  expect(constantsOf(sheet)).toMatchObject(expected);
});

test('an answer that could go either way is not asserted', async () => {
  const { sheet } = await reportOf('solids', [BALL, 'sphere((2,0,0), 1)'], { overlap: true, distance: 1 });
  expect(sheet.report).toContain('either answer to "overlap" passes');
  expect(sheet.code[1].text.match(/^# assert .*/gm)).toEqual([
    '# assert abs(actual_distance - expected_distance) <= allowance',
  ]);
});

test('integers and fractions that are no doubles are not rounded in silence', async () => {
  const big = await reportOf('surface', ['9007199254740993 x^2 + y^2 + z^2 = 1'], { type: 'point' });
  expect(constantsOf(big.sheet).aCoefficients[0]).toBe(9007199254740993n);
  expect(big.sheet.code[0].text).toMatch(/decimal\W+strings.*"9007199254740993"/s);
  const third = await reportOf('intersection', ['sphere(0,0,0, 1/3)', 'plane(0,0,0, 0,0,1)'], {
    empty: true,
  });
  expect(constantsOf(third.sheet)).toMatchObject({
    aCentre: [0, 0, 0],
    aRadiusExact: '1/3',
    aRadiusRounded: 1 / 3,
  });
});

test('a test gets 0 for −0, as the program did', async () => {
  const item = { ...caseOf('rays', [BALL, '0,0,-5', '0,0,1']), origin: [-0, 0, -5] };
  expect(constantsOf((await reportedResponse(item, CRASH)).sheet).origin).toEqual([0, 0, -5]);
});

test('text from a program is only in indented blocks, and never in code', async () => {
  const hostile = 'alert ``` */ </pre><img>\n# [x](y) @someone \\';
  const terms = { name: hostile, version: hostile, command: [hostile] };
  const item = caseOf('intersection', ['x^2 + y^2 + z^2 = 1', 'z = 0']);
  for (const response of [
    { reply: { error: hostile } },
    { reply: { segre: hostile } },
    { ...CRASH, reason: hostile },
  ]) {
    const { markdown, sheet } = await reportedResponse(item, response, terms);
    expect(markdown.match(/^.*(alert|someone).*$/gm).filter((line) => !line.startsWith('    '))).toEqual([]);
    expect(sheet.code.map(({ text }) => text).join()).not.toContain('alert');
    expect(foldedSheets([sheet])[0].text).not.toContain('<img');
  }
});

test('a finding of an earlier release, with no reply and no list of graded fields, has a report', () => {
  const verdict = {
    outcome: 'wrong',
    actual: 'wrong distance',
    detail: 'the reply says 1, but the truth is 0.5',
  };
  const failure = { item: caseOf('solids', BALL_AND_CAN), verdict: { ...verdict, decided: [] } };
  const { sheet } = reported(failure, { name: 'old', suites: ['solids'] });
  expect(sheet.report).toContain('The reply is proved wrong:\n\n    wrong distance: the reply says 1');
  expect(constantsOf(sheet).expectedDistance).toBe(0.5);
});

test('a page stops showing sheets once they fill megabytes, and links to their files', () => {
  const shown = foldedSheets(Array(50).fill({ report: 'x'.repeat(200_000), code: [] })).map(
    ({ text }) => text,
  );
  expect(shown.join().length).toBeLessThan(3_500_000);
  expect(shown[49]).toContain('href="findings/50.md"');
});
