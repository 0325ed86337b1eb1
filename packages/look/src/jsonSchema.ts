import type { Parameter, ParameterSet } from '@celkit/core';
import { type Format, lookFormat } from './format.ts';

type JsonSchema = Record<string, unknown>;

function closedObject(properties: Record<string, JsonSchema>): JsonSchema {
  return { type: 'object', properties, additionalProperties: false };
}

function parameterSchema(parameter: Parameter): JsonSchema {
  const common = { description: parameter.help, default: parameter.default };
  const number = { type: 'number', minimum: parameter.min, maximum: parameter.max };
  if (parameter.type === 'float') return { ...common, ...number };
  const count = parameter.type === 'color' ? 3 : parameter.default.length;
  const list = { type: 'array', items: number, minItems: count, maxItems: count };
  if (parameter.type !== 'color') return { ...common, ...list };
  return { ...common, anyOf: [{ type: 'string', pattern: '^#[0-9a-fA-F]{6}$' }, list] };
}

function setProperties({ schema }: ParameterSet): Record<string, JsonSchema> {
  return Object.fromEntries(Object.entries(schema).map(([key, parameter]) => [key, parameterSchema(parameter)]));
}

function convert(format: Format, definitions: Record<string, JsonSchema>): JsonSchema {
  const description = format.help;
  switch (format.kind) {
    case 'text':
      return {
        description,
        type: format.nullable ? ['string', 'null'] : 'string',
        pattern: format.start && `^${format.start}`,
      };
    case 'choice':
      return { description, enum: format.choices };
    case 'parameters':
      return closedObject(setProperties(format.set));
    case 'dictionary':
      return { description, type: 'object', additionalProperties: convert(format.entry, definitions) };
    case 'lights': {
      const oneOf = Object.entries(format.types).map(([type, set]) => ({
        ...closedObject({ type: { const: type }, ...setProperties(set) }),
        required: ['type'],
      }));
      return { description, type: 'array', maxItems: format.limit, items: { oneOf } };
    }
    case 'object': {
      const fields = Object.entries(format.fields).map(([key, field]) => [key, convert(field, definitions)]);
      const schema = closedObject(Object.fromEntries(fields));
      if (!format.id) return schema;
      definitions[format.id] = schema;
      return { $ref: `#/definitions/${format.id}` };
    }
  }
}

export function lookJsonSchema(): JsonSchema {
  const definitions = {};
  const schema = convert(lookFormat, definitions);
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'celkit look',
    ...schema,
    required: ['version'],
    definitions,
  };
}
