import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { builtInLooks, resolveMaterial, resolveScene, validateLook } from '../src/index.ts';
import { lookJsonSchema } from '../src/jsonSchema.ts';
import { mistakes } from './mistakes.ts';
// Stands for users' files: every key and choice, and both ends of every range. Add to it, but never change it.
import version1 from './version1.json' with { type: 'json' };

describe('looks of version 1', () => {
  it.each(version1.map((look) => [look.extends, look]))('still open, extending %s', (_, look) => {
    expect(validateLook(look, 'version1.json')).toBe(look);
    expect(resolveScene(look).techniques).toMatchObject(look.scene?.techniques ?? {});
    for (const [role, entry] of Object.entries(look.roles ?? {}))
      expect(resolveMaterial(look, role)).toMatchObject(entry);
    for (const [name, entry] of Object.entries(look.materials ?? {})) {
      expect(resolveMaterial(look, entry.role, name)).toMatchObject(entry);
    }
  });
});

describe('the JSON Schema', () => {
  const accepts = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(JSON.stringify(lookJsonSchema())));
  const validates = (look) => {
    try {
      return Boolean(validateLook(look, ''));
    } catch {
      return false;
    }
  };

  it('accepts the stored and the built-in looks', () => {
    for (const look of [...version1, ...Object.values(builtInLooks)]) {
      expect(accepts(look), JSON.stringify(accepts.errors)).toBe(true);
    }
  });

  it('refuses each mistake that the validator does', () => {
    expect(mistakes.filter(([look]) => accepts(look))).toEqual([]);
  });

  it('agrees with the validator when any value is replaced or any key is misspelt', () => {
    const pathsIn = (value, path) =>
      Object.entries(typeof value === 'object' && value ? value : {}).flatMap(([key, inner]) => [
        [...path, key],
        ...pathsIn(inner, [...path, key]),
      ]);
    const odd = [null, true, '', 'off', 'none', 'hair', '#12abEF', '#12345', [], [0.5, 0.5, 0.5], {}, { type: 'spot' }];
    const replacement = fc.oneof(fc.constantFrom(...odd), fc.constantFrom(-1001, -1, 0, 0.5, 1, 3, 1001));
    const verdicts = new Set();
    const agree = (path, value, misspelt) => {
      const look = structuredClone(version1[0]);
      const parent = path.slice(0, -1).reduce((inner, key) => inner[key], look);
      parent[path.at(-1) + (misspelt && !Array.isArray(parent) ? 's' : '')] = value;
      verdicts.add(validates(look));
      expect(accepts(look)).toBe(validates(look));
    };
    const misspelt = fc.constantFrom(false, false, false, true);
    fc.assert(fc.property(fc.constantFrom(...pathsIn(version1[0], [])), replacement, misspelt, agree), {
      seed: 1,
      numRuns: 800,
    });
    expect(verdicts.size).toBe(2);
  });

  it('accepts every example in the manual, as the validator does', () => {
    const pages = ['looks', 'maps'].map((name) => readFileSync(new URL(`../../../docs/${name}.md`, import.meta.url)));
    const examples = [...pages.join().matchAll(/```json\n([^`]+)```/g)].map(([, text]) => JSON.parse(text));
    expect(examples.length).toBeGreaterThan(4);
    for (const example of examples) expect(accepts(validateLook(example, 'example'))).toBe(true);
  });
});
