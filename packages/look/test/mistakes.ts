const defaults = (entry) => ({ version: 1, defaults: entry });
const band = (toonBand) => defaults({ parameters: { toonBand } });
const lights = (...list) => ({ version: 1, scene: { lights: list } });
const tint = (value) => defaults({ parameters: { surface: { tint: value } } });

/** Each wrong look, with how its error starts. */
export const mistakes = [
  [null, 'expected an object'],
  [[], 'expected an object'],
  [{}, 'version: missing'],
  [{ version: 2, later: true }, 'version: 2 is newer than this release reads'],
  [{ version: '1' }, 'version: expected one of 1, not "1"'],
  [{ version: 1, name: 7 }, 'name: expected text'],
  [{ version: 1, default: {} }, 'default: unknown key. Did you mean "defaults"?'],
  [{ version: 1, constructor: {} }, 'constructor: unknown key'],
  [
    { version: 1, extends: 'starrail' },
    'extends: expected one of star-rail, genshin, honkai3, zenless, hybrid, ink, none, not "starrail". Did you mean "star-rail"?',
  ],
  [{ version: 1, roles: { eyes: {} } }, 'roles.eyes: unknown key. Did you mean "eye"?'],
  [{ version: 1, roles: { eye: { role: 'hair' } } }, 'roles.eye.role: unknown key'],
  [{ version: 1, materials: [] }, 'materials: expected an object'],
  [{ version: 1, materials: { 'a.b': { role: 'Hair' } } }, 'materials["a.b"].role: expected one of face'],
  [{ version: 1, scene: { techniques: { hull: 'off' } } }, 'scene.techniques.hull: unknown key'],
  [defaults(null), 'defaults: expected an object'],
  [defaults({ techniques: { Diffuse: 'band' } }), 'defaults.techniques.Diffuse: unknown key. Did you mean "diffuse"?'],
  [defaults({ techniques: { diffuse: 'bands' } }), 'defaults.techniques.diffuse: expected one of off, band'],
  [defaults({ techniques: { emission: true } }), 'defaults.techniques.emission: expected one of off, on, not true'],
  [defaults({ parameters: { toonband: {} } }), 'defaults.parameters.toonband: unknown key. Did you mean "toonBand"?'],
  [defaults({ maps: { lightMap: 'a.png' } }), 'defaults.maps.lightMap: unknown key. Did you mean "light"?'],
  [defaults({ maps: { light: 3 } }), 'defaults.maps.light: expected text'],
  [defaults({ layout: 'gensin' }), 'defaults.layout: expected one of'],
  [defaults({ channels: { region: 'light.w' } }), 'defaults.channels.region: expected one of'],
  [band({ centre: 0 }), 'defaults.parameters.toonBand.centre: unknown key. Did you mean "center"?'],
  [band({ softness: 2 }), 'defaults.parameters.toonBand.softness: expected a number from 0 to 1, not 2'],
  [band({ softness: '0.5' }), 'defaults.parameters.toonBand.softness: expected a number'],
  [band({ softness: null }), 'defaults.parameters.toonBand.softness: expected a number'],
  [tint('#fff'), 'defaults.parameters.surface.tint: expected "#rrggbb" or 3 numbers from 0 to 1'],
  [tint([255, 0, 0]), 'defaults.parameters.surface.tint: expected "#rrggbb" or 3 numbers from 0 to 1'],
  [tint([1, 1]), 'defaults.parameters.surface.tint: expected'],
  [lights({}), 'scene.lights[0].type: expected one of point, spot'],
  [lights({ type: 'spot' }, { type: 'point', axis: [0, 1, 0] }), 'scene.lights[1].axis: unknown key'],
  [lights(...Array(5).fill({ type: 'point' })), 'scene.lights: expected a list of at most 4'],
];
