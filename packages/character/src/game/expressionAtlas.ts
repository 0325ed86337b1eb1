import type { Character, Image } from '../data/character.ts';
import type { Material } from '../data/material.ts';
import { featureOf } from '../maps/guessBaseMaps.ts';
import { moveUvs } from '../maps/moveUvs.ts';
import { side, thumbnailOf } from '../maps/thumbnail.ts';
import { quoted, remedies, reportGroups, toWords } from '../words.ts';
import type { Profile } from './profile.ts';

const fewTriangles = 400;

const isSmall = ({ indexCount }: Material): boolean => indexCount > 0 && indexCount <= 3 * fewTriangles;

/** Without its atlas, a patch would be a blank plate on the face. */
function hideBarePatches({ materials, warnings }: Character): void {
  const bare = materials.filter((material) => !material.maps.base && isSmall(material) && featureOf(material));
  for (const material of bare) material.invisible = true;
  if (bare.length > 0)
    warnings.push(
      `Hid ${quoted(bare.map(({ name }) => name))}, as the atlas of eyes or mouths was not found. Put it beside the model, with "Eye" or "Mouth" in its name. ${remedies.texture}`,
    );
}

function roleOfPatch({ images }: Character, material: Material, columns: number): 'eye' | 'mouth' | undefined {
  const [role, { maps }] = [featureOf(material), material];
  if (!role || !maps.base || !isSmall(material)) return undefined;
  return isAtlas(images[maps.base.image], columns) ? role : undefined;
}

/** Most of its columns have something drawn, and nothing crosses from one to the next. A lone eye would. */
function isAtlas(image: Image, columns: number): boolean {
  const texels = thumbnailOf(image);
  const drawnAt = (x: number): number =>
    Array.from({ length: side }, (_, y) => texels[(y * side + x) * 4 + 3]).filter((alpha) => alpha > 127).length;
  const width = side / columns;
  const starts = Array.from({ length: columns }, (_, column) => column * width);
  const isDrawn = (start: number): boolean => [0.3, 0.5, 0.7].some((at) => drawnAt(start + Math.floor(at * width)) > 0);
  return starts.every((start) => drawnAt(start) < 0.1 * side) && 2 * starts.filter(isDrawn).length >= columns;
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
  hideBarePatches(character);
  const { columns, rows, rest } = expressionAtlas;
  const { materials, mesh } = character;
  const verticesOf = ({ indexStart, indexCount }: Material): Uint32Array =>
    mesh.indices.subarray(indexStart, indexStart + indexCount);
  const across = (material: Material): number => spanOf(mesh.positions, 3, 0, verticesOf(material))[0];
  const eyes = materials.filter((material) => roleOfPatch(character, material, columns) === 'eye');
  const isPair = eyes.length === 2 && eyes[0].maps.base?.image === eyes[1].maps.base?.image;
  const isNamedLeft = ({ name, meshName = '' }: Material): boolean => / (l|left) /.test(toWords(`${name} ${meshName}`));
  const left = eyes.find(isNamedLeft) ?? eyes.toSorted((a, b) => across(b) - across(a))[0];
  const decisions: [string, string][] = [];
  for (const material of materials) {
    const role = roleOfPatch(character, material, columns);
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
