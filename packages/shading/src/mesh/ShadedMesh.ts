import type { PreparedCharacter } from '@celkit/character';
import type { MaterialPlan } from '../plan/plan.ts';
import { atCorners, buildEdgeQuads, type EdgeQuads } from './edgeQuads.ts';
import { arrangeIndices, type Span } from './indexOrder.ts';
import { hasSteadyUvs, sampleBaseAtHull } from './vertexBase.ts';

/** Some of the indices of the mesh, or of its edge quads. */
export interface Range {
  geometry: 'mesh' | 'edges';
  start: number;
  count: number;
}

/** A part's triangles. The fringe, the hair that may cover the eyes, comes last and is empty for other roles. */
export type Ranges = Record<'whole' | 'rest' | 'fringe', Range>;

function rangesOf({ start, count, fringeCount }: Span): Ranges {
  return {
    whole: { geometry: 'mesh', start, count },
    rest: { geometry: 'mesh', start, count: count - fringeCount },
    fringe: { geometry: 'mesh', start: start + count - fringeCount, count: fringeCount },
  };
}

function markHair({ character: { mesh, materials }, parts }: PreparedCharacter): Float32Array {
  const marks = new Float32Array(mesh.positions.length / 3);
  for (const [at, { indexStart, indexCount }] of materials.entries()) {
    if (parts[at].role !== 'hair') continue;
    for (const vertex of mesh.indices.subarray(indexStart, indexStart + indexCount)) marks[vertex] = 1;
  }
  return marks;
}

const derived: Record<string, typeof markHair> = { meshBase: sampleBaseAtHull, meshHair: markHair };

/** A prepared character's indices and attributes, as draws want them. It does not depend on the look. */
export class ShadedMesh {
  readonly indices: Uint32Array;
  /** One for each part. */
  readonly surfaces: Ranges[];
  readonly hulls: Ranges[];
  private readonly steadyUvs: boolean[];
  private quads?: EdgeQuads;

  constructor(
    readonly prepared: PreparedCharacter,
    { indices, surfaces, hulls } = arrangeIndices(prepared),
  ) {
    this.indices = indices;
    this.surfaces = surfaces.map(rangesOf);
    this.hulls = hulls.map(rangesOf);
    this.steadyUvs = hasSteadyUvs(prepared);
  }

  /** The same triangles, of a character that differs only in its materials' settings and images. */
  withMaterials(prepared: PreparedCharacter): ShadedMesh {
    return Object.assign(Object.create(ShadedMesh.prototype), this, { prepared });
  }

  /** They are large, so they are built only for a look that draws them. */
  get edges(): EdgeQuads {
    this.quads ??= buildEdgeQuads(this.prepared);
    return this.quads;
  }

  /** The data of an attribute that a program names. Some are worked out on each call. */
  attribute(name: string, geometry: Range['geometry']): Float32Array {
    if (name === 'meshStroke') return this.edges.strokes;
    const { prepared } = this;
    const { positions, uvs, colors } = prepared.character.mesh;
    const stored: Record<string, Float32Array | undefined> = {
      meshPosition: positions,
      meshUv: uvs,
      meshSecondUv: prepared.character.mesh.uvs2,
      meshOpen: prepared.lastingShadow,
      meshColor: colors,
      meshFace: prepared.faceCoords,
      meshOutline: prepared.outlineScales,
    };
    const data = Object.hasOwn(derived, name) ? derived[name](prepared) : stored[name];
    if (!data) throw new Error(`The mesh has no attribute ${name}`);
    return geometry === 'mesh' ? data : atCorners(this.edges, data, (3 * data.length) / positions.length);
  }

  /** Whether `meshBase` holds a part's base colours: no look replaces its map, and no morph moves it. */
  holdsBaseOf({ material, maps, index }: MaterialPlan): boolean {
    const use = material.maps.base;
    return (
      use !== undefined &&
      !use.secondUvs &&
      maps.base?.image === this.prepared.character.images[use.image] &&
      this.steadyUvs[index]
    );
  }
}
