import { describe, expect, it } from 'vitest';
import {
  builtInLooks,
  lookFiles,
  lookNames,
  lookRoles,
  parseLook,
  resolveMaterial,
  resolveScene,
} from '../src/index.ts';

const band = (toonBand, rest) => ({ parameters: { toonBand }, ...rest });

describe('precedence', () => {
  const look = {
    version: 1,
    extends: 'none',
    defaults: band({ center: 0.1, softness: 0.1 }, { techniques: { hull: 'pixels' }, maps: { light: 'a.png' } }),
    roles: { hair: band({ center: 0.2 }, { techniques: { hull: 'world', rim: 'fresnel' } }) },
    materials: { Fringé: band({ center: 0.3 }, { techniques: { hull: 'off' }, maps: { light: null, base: 'b.png' } }) },
    scene: { techniques: { extraLights: 'on' }, lights: [{ type: 'point' }] },
  };

  it('runs from defaults through the role to the material, key by key', () => {
    const hair = band({ center: 0.2, softness: 0.1 }, { techniques: { hull: 'world' }, maps: { light: 'a.png' } });
    expect(resolveMaterial(look, 'cloth', 'Cape')).toMatchObject(look.defaults);
    expect(resolveMaterial(look, 'hair', 'Tail')).toMatchObject(hair);
    expect(resolveMaterial(look, 'hair', 'Fringé')).toMatchObject(
      band({ center: 0.3, softness: 0.1 }, { techniques: { hull: 'off', rim: 'fresnel' }, maps: { light: null } }),
    );
  });

  it('matches names in either Unicode form, but not in another case', () => {
    expect(resolveMaterial(look, 'hair', 'Fringé'.normalize('NFD')).techniques.hull).toBe('off');
    expect(resolveMaterial(look, 'hair', 'fringé').techniques.hull).toBe('world');
  });

  it('lets a switched-off package win over everything', () => {
    expect(resolveMaterial(look, 'hair', 'Tail', ['outline']).techniques).toMatchObject({
      hull: 'off',
      rim: 'fresnel',
    });
    expect([resolveScene(look).lights.length, resolveScene(look, ['lighting']).lights.length]).toEqual([1, 0]);
  });

  it('leaves the look as it was', () => {
    const before = structuredClone(look);
    resolveMaterial(look, 'cloth').parameters.toonBand.center = 1;
    expect(look).toEqual(before);
  });

  it('lists each file once', () => {
    expect(lookFiles({ ...look, roles: { eye: { maps: { base: 'a.png' } } } })).toEqual(['a.png', 'b.png']);
  });
});

describe('extending', () => {
  it('starts from star-rail unless told otherwise', () => {
    expect(resolveMaterial({ version: 1 }, 'hair')).toEqual(resolveMaterial(builtInLooks['star-rail'], 'hair'));
    expect(resolveMaterial({ version: 1, extends: 'none' }, 'hair').techniques.diffuse).toBe('off');
  });

  it.each(lookNames)('%s gives that look, with new defaults over its roles', (name) => {
    expect(resolveScene({ version: 1, extends: name })).toEqual(resolveScene(builtInLooks[name]));
    const look = { version: 1, extends: name, defaults: { parameters: { shade: { warmColor: '#010203' } } } };
    expect(resolveMaterial(look, 'face').parameters.shade.warmColor).toBe('#010203');
  });

  it.each(lookNames)('%s keeps outlines off the eyes, unless their role asks for them', (name) => {
    const look = { version: 1, extends: name, defaults: { techniques: { hull: 'world' } } };
    expect(['cloth', 'eye'].map((role) => resolveMaterial(look, role).techniques.hull)).toEqual(['world', 'off']);
    const asking = { ...look, roles: { eye: { techniques: { hull: 'fov' } } } };
    expect(resolveMaterial(asking, 'eye').techniques.hull).toBe('fov');
  });
});

describe('material names', () => {
  const names = ['__proto__', 'constructor', 'toString', 'hasOwnProperty', '', 'a.b["c"]', '<script>'];

  it.each(names)('treat %j as any other', (name) => {
    const entry = '{ "role": "hair", "techniques": { "rim": "fresnel" }, "maps": { "base": "a.png" } }';
    const look = parseLook(
      `{ "version": 1, "extends": "none", "materials": { ${JSON.stringify(name)}: ${entry} } }`,
      '',
    );
    for (const other of names) {
      expect(resolveMaterial(look, 'cloth', other).techniques.rim, other).toBe(other === name ? 'fresnel' : 'off');
    }
    expect(Object.entries(lookRoles(look))).toEqual([[name, 'hair']]);
    expect(lookFiles(look)).toEqual(['a.png']);
    expect({}.techniques).toBeUndefined();
  });

  it.each(['"defaults": { "__proto__": {} }', '"defaults": { "parameters": { "toonBand": { "__proto__": 1 } } }'])(
    'are the only place for __proto__: %s',
    (field) => expect(() => parseLook(`{ "version": 1, ${field} }`, 'a.json')).toThrow('__proto__: unknown key'),
  );
});
