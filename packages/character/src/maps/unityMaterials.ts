import type { Character } from '../data/character.ts';
import { toLinear } from '../maths.ts';
import { texturesOf } from './fileTextures.ts';
import { isUnityFile } from './materialFiles.ts';
import { moveUvs } from './moveUvs.ts';

/**
 * Unity draws an FBX with the project's materials in place of its own. Reads what Unity's own shaders call colour,
 * tiling, opacity and culling, as most others do.
 */
export function applyUnityMaterials(character: Character): void {
  for (const material of character.materials) {
    const { file, sidesUnstated: isFbx, atlas } = material;
    if (!file || !isUnityFile(file) || !isFbx || atlas) continue;
    const { _Mode, _Surface, _AlphaClip, _Cutoff = 0.5, _Cull, _CullMode = _Cull } = file.floats;
    const blends = _Surface === 1 || _Mode === 2 || _Mode === 3;
    const color = file.colors._BaseColor ?? file.colors._Color;
    if (color) {
      const [red, green, blue] = color.map((value) => toLinear(Math.max(value, 0)));
      material.baseColor = [red, green, blue, blends ? Math.min(Math.max(color[3], 0), 1) : material.baseColor[3]];
    }
    if (blends) material.alphaMode = 'blend';
    else if (_AlphaClip === 1 || _Mode === 1) Object.assign(material, { alphaMode: 'mask', alphaCutoff: _Cutoff });
    if (_CullMode === 0) material.doubleSided = true;

    const base = texturesOf(file).find(({ kinds }) => kinds[0] === 'base');
    const [across, up, right, above] = (base && file.colors[`${base.key}_ST`]) ?? [];
    // Unity's v runs upward.
    if (across && up) moveUvs(character, material, [across, up], [right ?? 0, 1 - up - (above ?? 0)]);
  }
}
