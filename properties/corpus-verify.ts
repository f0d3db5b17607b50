import { join } from 'node:path';
import { readBytes } from '../corpus/files.ts';
import { parseChecked } from '../corpus/json.ts';
import { type CorpusFile, corpusHash, readManifest } from '../corpus/manifest.ts';
import { linesOf } from '../corpus/read.ts';
import {
  bitsOf,
  EXAMPLE_FAMILY,
  fromStored,
  idOf,
  NATURAL_FAMILY,
  quadricsOf,
  type Stored,
  sha256,
  type Vector,
} from '../corpus/vector.ts';
import { demand } from '../corpus/witness/arithmetic.ts';
import { POSITIONS, typeAt } from '../generators/natural.ts';
import { messageOf } from '../oracle/input-error.ts';
import { isExactInDoubles, type Shape } from '../oracle/notation/shapes.ts';
import { sameFact } from './grade.ts';
import { shapesMatch } from './saved-cases.ts';
import { oracleType } from './suite.ts';
import { suiteNamed } from './suites/index.ts';

export interface Verification {
  readonly passed: boolean;
  readonly version: string;
  readonly hash: string;
  /** Vectors proved from their witness and then confirmed by the methods. */
  readonly proved: number;
  /** Vectors without a witness, confirmed by the methods. */
  readonly confirmed: number;
  readonly problems: readonly string[];
}

function verifyShapes(vector: Vector, shapes: readonly Shape[]): void {
  demand(shapesMatch(vector), 'its shapes are not its quadrics');
  demand(vector.exactInDoubles === shapes.every(isExactInDoubles), 'exactInDoubles is wrong');
  const configured = POSITIONS.filter(
    (at) => at.configuration.name === vector.source && (at.side === 0) === (vector.gap === '0'),
  );
  demand(
    configured.some((at) => typeAt(at) === vector.type),
    'its configuration does not give its type',
  );
}

/** Throws at the first thing that is wrong with a vector. The witness goes first, and needs no classifier. */
export function verifyVector(vector: Vector): void {
  const suite = suiteNamed(vector.suite);
  demand(quadricsOf(vector).length === suite.quadrics, 'it has the wrong number of quadrics');
  demand(suite.types.includes(vector.type), `${vector.type} is no type of its suite`);
  if (vector.witness === null) {
    const needsNone = String(vector.families) === (vector.shapes ? NATURAL_FAMILY : EXAMPLE_FAMILY);
    demand(needsNone && vector.source !== undefined, 'its witness is missing');
    if (vector.shapes) verifyShapes(vector, vector.shapes);
  } else {
    demand(
      vector.families.every((family) => suite.families.includes(family)),
      'it has an unknown family',
    );
    suite.checkWitness(vector);
  }
  demand(vector.id === idOf(vector.suite, vector), 'its id is not that of its coefficients');
  demand(vector.bits === bitsOf(vector), 'its bit length is wrong');

  const type = oracleType(suite, vector);
  demand(type === vector.type, `the methods say ${type}`);
  for (const [fact, value] of Object.entries(vector.facts ?? {})) {
    demand(Object.hasOwn(suite.facts, fact), `${fact} is no fact of its suite`);
    const right = suite.facts[fact].of(vector);
    demand(sameFact(suite, fact, value, right), `the oracle says that ${fact} is ${JSON.stringify(right)}`);
  }
}

/** Checks hashes, schemas, witnesses and labels, and goes on after a problem. */
export function verifyCorpus(folder: string): Verification {
  const { version, hash, files } = readManifest(folder);
  const problems: string[] = [];
  const seen = new Set<string>();
  const counts = { proved: 0, confirmed: 0 };
  const attempt = (place: string, check: () => void) => {
    try {
      check();
    } catch (error) {
      problems.push(`${place}: ${messageOf(error)}`);
    }
  };

  const verifyLine = (file: CorpusFile, line: string) => {
    const vector = fromStored(parseChecked<Stored<Vector>>(line, 'vector'));
    attempt(`${file.path}, vector ${vector.id}`, () => {
      demand(vector.suite === file.suite, 'it is in the file of another suite');
      demand(!seen.has(vector.id), 'it stands twice');
      seen.add(vector.id);
      verifyVector(vector);
      counts[vector.witness === null ? 'confirmed' : 'proved']++;
    });
  };

  attempt('manifest.json', () =>
    demand(files.length > 0 && corpusHash(files) === hash, 'the corpus hash is wrong'),
  );
  for (const file of files) {
    attempt(file.path, () => {
      const bytes = readBytes(join(folder, file.path));
      const lines = linesOf(bytes);
      for (const [i, line] of lines.entries())
        attempt(`${file.path}, line ${i + 1}`, () => verifyLine(file, line));
      demand(sha256(bytes) === file.sha256, 'it does not match its hash in the manifest');
      demand(lines.length === file.vectors, `it has ${lines.length} vectors, not ${file.vectors}`);
    });
  }
  return { passed: problems.length === 0, version, hash, ...counts, problems };
}
