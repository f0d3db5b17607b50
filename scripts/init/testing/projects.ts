import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { scratch } from '../../testing/cli.ts';

export function writeFiles(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/** A scratch folder that holds these files. */
export function projectWith(files = {}) {
  const folder = scratch();
  writeFiles(folder, files);
  return folder;
}

const DEBIAN_CRATES = '/usr/share/cargo/registry';
const hasDebianCrates =
  existsSync(DEBIAN_CRATES) && readdirSync(DEBIAN_CRATES).some((name) => name.startsWith('serde_json-'));

/** The files that make Cargo take serde_json from Debian's librust-serde-json-dev, if that is installed. */
export const CARGO_SETTINGS = hasDebianCrates
  ? {
      '.cargo/config.toml': `[source.crates-io]\nreplace-with = "debian"\n[source.debian]\ndirectory = "${DEBIAN_CRATES}"\n`,
    }
  : {};

/** Runs a command that must succeed, and gives its output. */
export function succeed([file, ...args], options) {
  const { status, stdout, stderr, error } = spawnSync(file, args, { encoding: 'utf8', ...options });
  expect(status, `${file} ${args.join(' ')}\n${error ?? stdout + stderr}`).toBe(0);
  return { stdout, stderr };
}

/** The commands that `init` prints are its indented lines. */
export const printedCommands = (output) => output.match(/^ {2}\S.*/gm).map((line) => line.trim());
