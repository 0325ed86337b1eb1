import type { Character } from '../data/character.ts';
import type { Material } from '../data/material.ts';
import { moveUvs } from '../maps/moveUvs.ts';
import { shareOfTexels, thumbnailOf } from '../maps/thumbnail.ts';
import { roleFromName } from '../roles/names.ts';
import { reportGroups, toWords } from '../words.ts';
import type { Profile } from './profile.ts';

const fewTriangles = 400;

function roleOfPatch(
  { images }: Character,
  { name, meshName = '', maps, indexCount }: Material,
): 'eye' | 'mouth' | undefined {
  const role = [name, meshName].map(roleFromName).find((each) => each === 'eye' || each === 'mouth');
  if (!role || !maps.base || indexCount === 0 || indexCount > 3 * fewTriangles) return undefined;
  const clear = shareOfTexels(thumbnailOf(images[maps.base.image]), (_r, _g, _b, alpha) => alpha < 128);
  return clear > 0.5 && clear < 1 ? role : undefined;
}

/** The least and the most of one coordinate of a material's vertices. */
function spanOf(values: Float32Array, size: number, axis: number, vertices: Uint32Array): [number, number] {
  const own = Array.from(vertices, (vertex) => values[vertex * size + axis]);
  return [Math.min(...own), Math.max(...own)];
}

/**
 * Finds the patches that show eyes and mouth from an atlas, and makes their UVs span one cell. Eyes that share an atlas
 * lie side by side in it, so a pair is one cell, and one number chooses an expression for both.
 */
export function findExpressionPatches(character: Character, { expressionAtlas }: Profile, report: string[]): void {
  if (!expressionAtlas) return;
  const { columns, rows, rest } = expressionAtlas;
  const { materials, mesh } = character;
  const verticesOf = ({ indexStart, indexCount }: Material): Uint32Array =>
    mesh.indices.subarray(indexStart, indexStart + indexCount);
  const across = (material: Material): number => spanOf(mesh.positions, 3, 0, verticesOf(material))[0];
  const eyes = materials.filter((material) => roleOfPatch(character, material) === 'eye');
  const isPair = eyes.length === 2 && eyes[0].maps.base?.image === eyes[1].maps.base?.image;
  const isNamedLeft = ({ name, meshName = '' }: Material): boolean => / (l|left) /.test(toWords(`${name} ${meshName}`));
  const left = eyes.find(isNamedLeft) ?? eyes.toSorted((a, b) => across(b) - across(a))[0];
  const decisions: [string, string][] = [];
  for (const material of materials) {
    const role = roleOfPatch(character, material);
    if (!role) continue;
    const [us, vs] = [0, 1].map((axis) => spanOf(mesh.uvs, 2, axis, verticesOf(material)));
    const isPaired = role === 'eye' && isPair;
    // An exporter's texture transform may have chosen a cell already.
    const isChosen = (us[1] - us[0]) * columns < 1.2;
    const scale = isChosen ? [columns, rows] : [1, 1];
    const [x, y] = [us, vs].map(([low, high], axis) => Math.floor(((low + high) / 2) * scale[axis]));
    const wrapped = (value: number, count: number): number => ((value % count) + count) % count;
    const cell = isChosen
      ? wrapped(y, rows) * columns + wrapped(x, columns)
      : rest + Number(isPaired && material === left);
    const width = isPaired ? 2 : 1;
    moveUvs(character, material, [scale[0] / width, scale[1]], [((cell % width) - x) / width, -y]);
    material.atlas = { columns: columns / width, rows, cell: Math.floor(cell / width) };
    Object.assign(material, { role, alphaMode: 'blend', depthWrite: false });
    decisions.push([
      `Showed cell ${material.atlas.cell} of an atlas of ${role}s, which a look’s atlas.cell changes`,
      material.name,
    ]);
  }
  reportGroups(report, decisions);
}
