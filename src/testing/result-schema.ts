import { Ajv2020 } from 'ajv/dist/2020.js';
import schema from '../../docs/result.schema.json' with { type: 'json' };

const validate = new Ajv2020({ strict: true, allErrors: true }).compile(schema);

/** Where a result, as it is written, departs from the published schema. */
export const schemaFaults = (result: unknown): string[] =>
  validate(JSON.parse(JSON.stringify(result)))
    ? []
    : (validate.errors ?? []).map(({ instancePath, message }) => `${instancePath} ${message}`);
