import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv, type ValidateFunction } from 'ajv';
import { SCHEMA_FOLDER } from './package-files.ts';

export type SchemaName =
  'vector' | 'manifest' | 'greeting' | 'request' | 'reply' | 'regression' | 'result' | 'checkpoint' | 'model';

let ajv: Ajv | undefined;
const validators = new Map<SchemaName, ValidateFunction>();

function compile(name: SchemaName): ValidateFunction {
  // A test checks the schemas against the meta-schema; doing so at every start would cost more than the rest.
  ajv ??= new Ajv({
    allowUnionTypes: true,
    validateSchema: false,
    schemas: readdirSync(SCHEMA_FOLDER).map((file) =>
      JSON.parse(readFileSync(join(SCHEMA_FOLDER, file), 'utf8')),
    ),
  });
  const validate = ajv.getSchema(`${name}.schema.json`) as ValidateFunction;
  validators.set(name, validate);
  return validate;
}

/** The first way in which the value breaks the schema, if any. */
export function schemaProblem(name: SchemaName, value: unknown): string | undefined {
  const validate = validators.get(name) ?? compile(name);
  if (validate(value)) return undefined;
  const [{ instancePath, message, params }] = validate.errors ?? [];
  const named = params.additionalProperty ?? params.allowedValue ?? params.allowedValues;
  return `${instancePath.slice(1) || 'it'} ${message}${named === undefined ? '' : ` (${JSON.stringify(named)})`}`;
}
