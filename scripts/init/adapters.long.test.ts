// Builds the adapter of every suite in every language, and certifies it as written and with a mistake.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { SUITES } from '../../properties/suites/index.ts';
import { inProcess } from '../cli/testing/in-process.ts';
import { cliJson, jsonLines } from '../testing/cli.ts';
import { LANGUAGES } from './languages.ts';
import { CARGO_SETTINGS, succeed, writeFiles } from './testing/projects.ts';

// All adapters are written into one project, which is a Cargo workspace already.
const WORKSPACE = {
  'Cargo.toml': '[package]\nname = "mine"\nversion = "0.1.0"\nedition = "2021"\n\n[workspace]\n',
  'src/lib.rs': '',
};
let project = '';
beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), 'quadric-oracle-'));
  writeFiles(project, { ...CARGO_SETTINGS, ...WORKSPACE, 'shared-target/.keep': '' });
});
afterAll(() => rmSync(project, { recursive: true, force: true }));

/** Writes an adapter. `build` runs the printed command, but without optimising, and with warnings as errors. */
async function newAdapter(suite, language, name) {
  const words = ['--suite', suite, '--language', language, '--out', project, '--name', name];
  const { files, commands } = JSON.parse((await inProcess('init', '--json', ...words)).stdout);
  // With one target folder, serde_json is compiled once.
  if (language === 'rust') symlinkSync(join(project, 'shared-target'), commands.build.at(-1));
  const env = { ...process.env, CARGO_PROFILE_RELEASE_OPT_LEVEL: '0' };
  return {
    program: commands.certify.slice(commands.certify.indexOf('--') + 1),
    build() {
      if (commands.build === undefined) return;
      const command = commands.build.flatMap((word) => (word === '-O2' ? ['-Wall', '-Wextra'] : [word]));
      expect(succeed(command, { cwd: project, env }).stderr).not.toMatch(/warning.*adapter|adapter.*warning/);
    },
    /** Replaces the first match from the mark on. */
    edit(pattern, replacement) {
      const source = readFileSync(files[0], 'utf8');
      const at = source.indexOf('FILL IN:');
      expect(source.slice(at)).toMatch(pattern);
      writeFileSync(files[0], source.slice(0, at) + source.slice(at).replace(pattern, replacement));
    },
  };
}

const negated = (word) => ({ true: 'false', false: 'true', True: 'False', False: 'True' })[word];

/** For each suite, the sample of the corpus, and an edit that fits the function in every language. */
const TRIALS = {
  solids: { sample: ['--type', 'apart'], mistake: [/- (?=(number\(&)?b\W+radius)/, '+ '] },
  motion: { sample: ['--type', 'hit'], mistake: [/time = \(along -/, 'time = (along +'] },
  rays: { sample: ['--family', 'from-inside,generic,tangent'], mistake: [/along \+ half/, 'along - half'] },
  booleans: { sample: ['--family', 'void,generic'], mistake: [/first - common/, 'first + common'] },
  curves: { sample: ['--family', 'natural'], mistake: [/\(radius - height\)/, '(radius + height)'] },
  intersection: { sample: ['--family', 'canonical,sparse'], mistake: [/(?<=empty"?[:,] )false/i, negated] },
  surface: { sample: [], mistake: [/hyperboloid-two-sheets/, 'hyperboloid-one-sheet'] },
  contact: { sample: ['--family', 'planes'], mistake: [/height > 0/, 'height < 0'] },
  cones: { sample: [], mistake: [/(?<=separate"?[:,] )false/i, negated] },
};

const DOUBLES = [
  ...[
    0.1,
    1 / 3,
    -2.2250738585072014e-308,
    5e-324,
    Number.MAX_VALUE,
    2 ** 53 + 2,
    1.2345678901234568e20,
    1e23,
  ],
  ...Array.from({ length: 500 }, (_, i) => Math.sin(i) * 2 ** (4 * i - 1000)),
];
const DIGITS = `-${'1234567890'.repeat(2000)}`;
const MESSAGE = 'a "quoted"\nmessage';

/** Lines that log, and then throw, state a NaN, or repeat the numbers of the request after converting them. */
const PROBES = {
  python: `
    print("a log line")
    if request["task"] == "throw":
        raise ValueError(${JSON.stringify(MESSAGE)})
    if request["task"] == "nan":
        return {"points": [[math.nan]]}
    assert all(type(x) is float for x in request["doubles"])
    return {"doubles": request["doubles"], "digits": str(int(request["digits"]))}`,
  js: `
    console.log('a log line');
    if (request.task === 'throw') throw new Error(${JSON.stringify(MESSAGE)});
    if (request.task === 'nan') return { points: [[NaN]] };
    return { doubles: Float64Array.from(request.doubles), digits: String(BigInt(request.digits)) };`,
  cpp: `
    std::printf("a log line\\n");
    if (request["task"].text == "throw") throw std::runtime_error(${JSON.stringify(MESSAGE)});
    if (request["task"].text == "nan") return {{"points", List{Vector{0, std::nan(""), 0}}}};
    std::vector<double> doubles;
    for (const Json& x : request["doubles"].items) doubles.push_back(x.number());
    return {{"doubles", doubles}, {"digits", request["digits"].text}};`,
  rust: `
    println!("a log line");
    match text(&request["task"]) {
        "throw" => panic!(${JSON.stringify(MESSAGE)}),
        "nan" => return json!({"points": [[f64::NAN]]}),
        "repeat" => {
            let doubles: Vec<f64> = request["doubles"].as_array().unwrap().iter().map(number).collect();
            return json!({"doubles": doubles, "digits": text(&request["digits"])});
        }
        _ => {}
    }`,
};

describe.each(Object.keys(LANGUAGES))('%s', (language) => {
  test.each(SUITES.map(({ name }) => name))(
    '%s passes as written, and fails with a mistake',
    async (suite) => {
      const { sample, mistake } = TRIALS[suite];
      const adapter = await newAdapter(suite, language, `${suite}-${language}`);
      const certify = (...options) => {
        adapter.build();
        return cliJson(['certify', ...sample, ...options, '--', ...adapter.program]);
      };
      const right = await certify();
      expect(right).toMatchObject({ code: 0, passed: true });
      expect(right.counts.correct).toBeGreaterThanOrEqual(5);
      expect(right.counts.skipped).toBeGreaterThan(0);

      adapter.edit(...mistake);
      const mistaken = await certify('--max-fail', '1', '--shrink-time', '0');
      expect(mistaken.code).toBe(1);
      expect(mistaken.counts.wrong).toBeGreaterThan(0);
    },
  );

  test('the loop keeps numbers exact, reports errors, ignores unknown fields and moves logs aside', async () => {
    const adapter = await newAdapter('cones', language, `loop-${language}`);
    adapter.edit(/$/m, () => PROBES[language]);
    adapter.build();
    const unknown = { 'a "key"': [null, true, {}, [], { seq: 'back\\slash \u0001 é ]}' }] };
    const requests = [
      { protocol: 1, unknown },
      { seq: 1, task: 'throw' },
      { seq: 2, task: 'nan' },
      { unknown, seq: 123_456_789_012, task: 'repeat', doubles: DOUBLES, digits: DIGITS },
    ];
    const input = `${requests.map((request) => JSON.stringify(request)).join('\r\n')}\n\n`;
    const { stdout, stderr } = succeed(adapter.program, { input });
    expect(jsonLines(stdout)).toEqual([
      { protocol: 1, name: 'my-code', suites: ['cones'] },
      { seq: 1, error: expect.stringContaining(MESSAGE) },
      { seq: 2, error: expect.stringMatching(/NaN|Out of range float/) },
      { seq: 123_456_789_012, doubles: DOUBLES, digits: DIGITS },
    ]);
    expect(stderr.match(/^a log line$/gm)).toHaveLength(3);
  });
});

test('the Cargo workspace around an adapter still has its one member', async () => {
  await newAdapter('rays', 'rust', 'beside');
  const { stdout } = succeed(['cargo', 'metadata', '--no-deps', '--format-version', '1'], { cwd: project });
  expect(JSON.parse(stdout).packages.map(({ name }) => name)).toEqual(['mine']);
});

const hasActionlint = spawnSync('actionlint', ['-version']).status === 0;

test.skipIf(!hasActionlint)('actionlint accepts the workflow of each language', async () => {
  const workflows = [];
  for (const language of Object.keys(LANGUAGES)) {
    await newAdapter('solids', language, `lint-${language}`);
    workflows.push(`.github/workflows/quadric-oracle-lint-${language}.yml`);
  }
  expect(succeed(['actionlint', ...workflows], { cwd: project }).stdout).toBe('');
});
