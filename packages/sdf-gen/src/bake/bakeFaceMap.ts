import { checkAngles, checkSize, type Mask, type ThresholdMap } from '../images.ts';
import { maskAt } from '../maskAt.ts';
import { bakeStyles, drawShadow, type Shadow, type Style } from './drawShadow.ts';
import { measureFace } from './measureFace.ts';
import { checkedTriangles, type FaceMesh } from './mesh.ts';
import { type FaceProjection, projectionFor, projectVertices } from './projection.ts';
import { alongAxes, findAxes } from './straighten.ts';
import { bakeIntoUvs, uvFault } from './uvLayout.ts';

export interface BakeOptions {
  /** Texels a side. Default 512. */
  size?: number;
  /** Bake into the mesh's `uv`s or a frontal `projection`. The default, `auto`, takes the UVs if they are fit. */
  layout?: 'auto' | 'uv' | 'projection';
  /** Scales the nose's shadow, 0 (none) to 2. Default 1. */
  nose?: number;
  /** Scales the lit triangle on the far cheek, 0 (none) to 2. Default 1. */
  cheek?: number;
  /** Follows one game's painters. By default the nose chooses: `star-rail` if it is sharp, `genshin` if it is flat. */
  style?: Style;
  /** Light angles, in degrees, at which to return masks for painting over. */
  maskAngles?: readonly number[];
}

export interface BakedMap extends ThresholdMap {
  /** u and v for each of the mesh's vertices: where to sample. Mirror u about 0.5 for light from the right. */
  coords: Float32Array;
  /** How `coords` follow from positions. Absent if they are the mesh's own UVs. */
  projection?: FaceProjection;
  /** One for each of `maskAngles`. */
  masks: (Mask & { angle: number })[];
  warnings: string[];
}

/** Makes a face map, for light from the character's left, from the shape of a head. */
export function bakeFaceMap(mesh: FaceMesh, options: BakeOptions = {}): BakedMap {
  const { size = 512, layout = 'auto', nose = 1, cheek = 1, style, maskAngles = [] } = options;
  const { uvs } = mesh;
  checkSize(size, size);
  checkAngles(maskAngles);
  if (!['auto', 'uv', 'projection'].includes(layout))
    throw new RangeError(`layout is auto, uv or projection, not ${layout}`);
  if (style !== undefined && !bakeStyles.includes(style))
    throw new RangeError(`style is ${bakeStyles.join(' or ')}, not ${style}`);
  if (layout === 'uv' && !uvs) throw new RangeError('the face has no UVs to bake into');
  for (const [name, scale] of Object.entries({ nose, cheek })) {
    if (!(scale >= 0 && scale <= 2)) throw new RangeError(`${name} lies between 0 and 2, and ${scale} does not`);
  }
  const given = checkedTriangles(mesh);
  const axes = findAxes(given);
  const triangles = axes ? { ...given, positions: alongAxes(given.positions, axes) } : given;
  const face = measureFace(triangles);
  const projection = { ...projectionFor(face), ...(axes && { axes }) };
  const shadow = drawShadow(face, projection, nose, cheek, style);

  const warnings: string[] = [];
  if (!face.nose && nose + cheek > 0) warnings.push('no nose stands out, so there is no nose shadow or cheek triangle');
  const fault = uvs && layout !== 'projection' ? uvFault(triangles, uvs, face) : undefined;
  if (fault) {
    warnings.push(
      `the face's UVs ${fault}, so ${layout === 'uv' ? 'the shadow may be wrong' : 'a frontal projection is used'}`,
    );
  }
  const baked =
    uvs && (layout === 'uv' || (layout === 'auto' && !fault))
      ? { data: bakeIntoUvs(triangles, uvs, size, projection, shadow), coords: uvs.slice() }
      : { data: bakeProjected(size, shadow), coords: projectVertices(projection, mesh.positions), projection };
  const map = { ...baked, width: size, height: size };
  return { ...map, masks: maskAngles.map((angle) => ({ ...maskAt(map, angle), angle })), warnings };
}

function bakeProjected(size: number, shadow: Shadow): Float32Array {
  const data = new Float32Array(size * size);
  for (let y = 0; y < size; y++) {
    for (let x = 0; x < size; x++) data[y * size + x] = shadow((x + 0.5) / size, (y + 0.5) / size);
  }
  return data;
}
