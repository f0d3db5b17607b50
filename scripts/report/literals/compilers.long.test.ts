// `npm run test:long`. It needs g++, rustc and python3 on the PATH.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readVectors } from '../../../corpus/read.ts';
import { FAULTS } from '../../../properties/faults/index.ts';
import { examine, requestFor } from '../../../properties/grading/grade.ts';
import { SUITES, suiteOf } from '../../../properties/suites/index.ts';
import { scratch } from '../../testing/cli.ts';
import { CRASH, caseOf, constantsOf, reported, reportedResponse } from '../testing/given-finding.ts';
import { codeIn, valuesIn } from './code.ts';
import { SYNTAXES } from './languages.ts';

const VECTORS_FOR_EACH_FAULT = 25;
const vectorsOf = new Map(
  SUITES.map(({ name }) => [
    name,
    readVectors({ suites: [name] }).vectors.sort((a, b) => (a.id < b.id ? -1 : 1)),
  ]),
);

/** The first wrong reply of each planted fault, with the whole reply. */
const planted = [];
for (const { name, implementation } of FAULTS) {
  const { declared } = implementation;
  for (const item of vectorsOf.get(declared.suites[0]).slice(0, VECTORS_FOR_EACH_FAULT)) {
    const verdict = await examine(SUITES, implementation, item);
    if (verdict.outcome !== 'wrong') continue;
    const { reply } = await implementation.ask(item.suite, requestFor(SUITES, item, declared));
    planted.push({ ...reported({ item, verdict }, declared), name, reply });
    break;
  }
}

const solid = (kind, fields) => ({ kind, centre: [5e-324, 0, 1], ...fields });
const NESTED = {
  kind: 'difference',
  parts: [
    {
      kind: 'union',
      parts: [solid('sphere', { radius: 2 }), solid('torus', { radius: 2, tubeRadius: 0.1 })],
    },
    solid('hull', {
      points: [
        [0, 0, 0],
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ],
    }),
    { kind: 'quadric', coefficients: [0, 0, 0, 0, 0, 0, 0, 0, 1e21, 0] },
  ],
};
const ODD_CASES = [
  ...SUITES.map(({ name }) => vectorsOf.get(name)[0]),
  caseOf('rays', [JSON.stringify(NESTED), '0,0,9', '0,0,-1']),
  caseOf('rays', ['sphere((0,0,0), 1)', '0,0,9', '0,0,1']),
  caseOf('booleans', [JSON.stringify(NESTED), '0,0,2.5']),
  caseOf('surface', [`${10n ** 1200n + 1n} x^2 - 9007199254740993 y^2 = 1`]),
  caseOf('intersection', ['sphere(1/3,0,0, 1/10)', 'cone(0,0,0, 0,0,1, 2/7)']),
  caseOf('contact', ['ellipsoid((0,0,0), (1,2,1/3))', 'z = 1']),
];
const crashes = await Promise.all(
  ODD_CASES.map((item) =>
    reportedResponse(item, CRASH, item.solids ? { kinds: item.solids.map(({ kind }) => kind) } : {}),
  ),
);

const EDGES = {
  doubles: [
    -0,
    5e-324,
    2.2250738585072014e-308,
    1e21,
    1e23,
    2 ** 53,
    2 ** 63,
    Number.MAX_VALUE,
    0.1 + 0.2,
    3,
  ],
  endless: [-Infinity, Infinity],
  integers: [-(10n ** 5000n) - 1n, 2n ** 64n],
};
const explanations = [
  ...[...planted, ...crashes].map(({ item, verdict, declared }) =>
    suiteOf(item).explain({ item, verdict }, declared),
  ),
  { question: [{ text: 'Edges.', values: EDGES }], answer: [], allowance: [], assertions: [] },
];

const valuesOf = ({ question, answer, allowance }) =>
  [...question, ...answer, ...allowance].flatMap(valuesIn);

/** A line for each number, string or boolean. A double is its bits. */
function shown(value) {
  if (Array.isArray(value)) return value.flatMap(shown);
  return [
    String(typeof value === 'number' ? new BigUint64Array(new Float64Array([value]).buffer)[0] : value),
  ];
}

/** For each language: a whole program around the bodies of tests, one that prints a value as `shown` does, and its run. */
const TOOLS = {
  cpp: {
    program: (
      bodies,
    ) => `${['array', 'cassert', 'cmath', 'string', 'cstring', 'iostream'].map((name) => `#include <${name}>\n`).join('')}
void show(double x) { unsigned long long bits; std::memcpy(&bits, &x, 8); std::cout << bits << "\\n"; }
void show(int x) { std::cout << x << "\\n"; }
void show(bool x) { std::cout << (x ? "true" : "false") << "\\n"; }
void show(const std::string& x) { std::cout << x << "\\n"; }
template <class List> void show(const List& list) { for (const auto& x : list) show(x); }
int main() {\n${bodies.map((body) => `{\n${body}\n}\n`).join('')}}`,
    show: (name) => `show(${name});`,
    result: (name, value) => `const auto& ${name} = ${value};`,
    run: (file) => [['g++', '-std=c++11', '-Wall', '-pedantic', '-Werror', '-o', 'test', file], ['./test']],
  },
  python: {
    program: (bodies) => `import struct, sys
def show(x):
    if isinstance(x, list):
        for entry in x: show(entry)
    elif isinstance(x, float): print(struct.unpack("Q", struct.pack("d", x))[0])
    else: print(str(x).lower() if isinstance(x, bool) else x)
if hasattr(sys, "set_int_max_str_digits"): sys.set_int_max_str_digits(0)
${bodies.join('\n')}`,
    show: (name) => `show(${name})`,
    result: (name, value) => `${name} = ${value}`,
    run: (file) => [['python3', file]],
  },
  rust: {
    program: (bodies) => `trait Show { fn show(&self); }
impl Show for f64 { fn show(&self) { println!("{}", self.to_bits()); } }
${['usize', 'bool', '&str'].map((type) => `impl Show for ${type} { fn show(&self) { println!("{}", self); } }`).join('\n')}
impl<T: Show, const N: usize> Show for [T; N] { fn show(&self) { for x in self { x.show(); } } }
${bodies.map((body, i) => `fn test${i}() {\n${body}\n}\n`).join('')}
fn main() { ${bodies.map((_, i) => `test${i}();`).join(' ')} }`,
    show: (name) => `${name}.show();`,
    result: (name, value) => `let ${name} = ${value};`,
    run: (file) => [['rustc', '-D', 'warnings', '-o', 'test', file], ['./test']],
  },
  js: {
    program: (bodies) => `const assert = require('node:assert');
const shown = ${shown};
const show = (value) => shown(value).forEach((line) => console.log(line));
${bodies.map((body) => `{\n${body}\n}\n`).join('')}`,
    show: (name) => `show(${name});`,
    result: (name, value) => `const ${name} = ${value};`,
    run: (file) => [[process.execPath, file]],
  },
};

const uncommented = (code) => code.match(/(?<=^(\/\/|#) )assert[ !(].*/gm) ?? [];

/** The pasted code, a library that gives the right answer, the assertions, and then every value. */
function bodyOf(syntax, explanation) {
  const { show, result } = TOOLS[syntax.fence];
  const styled = (name) => syntax.restyled?.(name) ?? name;
  const [code, names] = [codeIn(syntax, explanation), valuesOf(explanation).map(([name]) => name)];
  const results = new Set(explanation.assertions.flatMap(({ condition }) => condition.match(/actual_\w+/g)));
  const right = (name) => names.find((own) => own === name.replace('actual', 'expected')) ?? '0.0';
  return [
    code,
    ...[...results].map((name) => result(styled(name), styled(right(name)))),
    ...uncommented(code),
    // In JavaScript a count is a number, like any double.
    ...valuesOf(explanation).map(([name, value]) =>
      show(syntax.fence === 'js' && typeof value === 'bigint' ? `BigInt(${styled(name)})` : styled(name)),
    ),
  ].join('\n');
}

test('there is a wrong reply of every suite', () => {
  expect(new Set(planted.map(({ item }) => item.suite)).size).toBe(SUITES.length);
});

test.each(SYNTAXES)(
  'in $title the code compiles, passes with the right answer, and reads back bit for bit',
  (syntax) => {
    const { program, run } = TOOLS[syntax.fence];
    const [cwd, file] = [
      scratch(),
      `test.${{ python: 'py', rust: 'rs', js: 'cjs' }[syntax.fence] ?? syntax.fence}`,
    ];
    writeFileSync(join(cwd, file), program(explanations.map((explanation) => bodyOf(syntax, explanation))));
    const outputs = run(file).map(([command, ...words]) =>
      execFileSync(command, words, { cwd, encoding: 'utf8' }),
    );
    expect(outputs.at(-1).trimEnd().split('\n')).toEqual(
      explanations.flatMap(valuesOf).flatMap(([, value]) => shown(value)),
    );
  },
);

test('the literals have every number that was sent', () => {
  const leaves = (value) => (typeof value === 'object' ? Object.values(value).flatMap(leaves) : [value]);
  for (const { item, verdict, declared, sheet } of [...planted, ...crashes]) {
    // Probes are left out if the reply said nothing of them.
    const { shape, solids, velocity, origin, direction, limit, a, b, box, probes } = item;
    const asked = [
      shape,
      solids,
      velocity,
      origin,
      direction,
      limit,
      a,
      b,
      box,
      verdict.outcome === 'crash' && probes,
    ];
    const sent = leaves(asked).filter((leaf) => ['number', 'bigint'].includes(typeof leaf));
    const given = leaves(constantsOf(sheet)).map(String);
    expect(given, declared.name).toEqual(expect.arrayContaining(sent.map(String)));
  }
});

/** The results of a library, by the names that the assertions give them. */
function resultsIn({ points = [], impact, affine = {}, types, ...fields }) {
  const counts = Object.entries(affine).map(([name, count]) => [`affine_${name}`, count]);
  const all = {
    type: types?.[0],
    hit: (fields.t ?? fields.time) !== undefined,
    ...fields,
    ...impact,
    ...Object.fromEntries(counts),
  };
  return Object.entries({ ...all, point_on_first: points[0], point_on_second: points[1] });
}

test('the pasted test fails for the reply that was found wrong', () => {
  const js = SYNTAXES.find(({ fence }) => fence === 'js');
  // A test of curves measures its result itself.
  const passing = planted.filter(({ item, reply, sheet }) => {
    if (item.suite === 'curves') return false;
    const { text } = sheet.code.find(({ language }) => language === js);
    const results = resultsIn(reply).map(([name, value]) => [js.restyled(`actual_${name}`), value]);
    // An assertion about a result that the reply does not have would fail for no good reason.
    const isStated = (name) => results.some(([own, value]) => own === name && value !== undefined);
    const assertions = uncommented(text).filter((line) => line.match(/\bactual[A-Z]\w*/g).every(isStated));
    let holds = true;
    const scope = [['assert', (condition) => (holds &&= condition)], ...results];
    new Function(...scope.map(([name]) => name), [text, ...assertions].join('\n'))(
      ...scope.map(([, value]) => value),
    );
    return holds;
  });
  expect(passing.map(({ name, verdict }) => `${name}: ${verdict.actual}: ${verdict.detail}`)).toEqual([]);
});

test('a shape of very many parts has a short report that names its file, and no literals', async () => {
  const parts = Array.from({ length: 520 }, (_, i) => ({ kind: 'sphere', centre: [3 * i, 0, 0], radius: 1 }));
  const item = caseOf('rays', [JSON.stringify({ kind: 'union', parts }), '0,0,9', '0,0,-1']);
  const { sheet } = await reportedResponse(item, CRASH);
  expect(sheet.report.length).toBeLessThan(10_000);
  expect(sheet.report).toMatch(
    /Part 12 .*507 more parts .*`regressions\/\w{16}\.json`.*Part 520 .*order w, x, y, z.*origin = /s,
  );
  expect([sheet.code, sheet.note]).toEqual([[], expect.stringContaining('more than 4,000 numbers')]);
});
