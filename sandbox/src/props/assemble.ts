import type { Bone, Character, Head, Image, Morph, Part, PreparedCharacter, Vec3, Vec4 } from '@celkit/character';
import { createMaterial, type MapSlot, type Material, type Role } from '@celkit/character';
import { linearColor } from '@celkit/core';
import { smoothNormals } from '@celkit/smooth-normals';
import { mat4 } from 'gl-matrix';
import { joined, type Shape } from './shapes.ts';

/** A shape with a material of its own. Lists hold a value for each of its vertices. */
export interface Prop {
  shape: Shape;
  name?: string;
  role?: Role;
  /** `#rrggbb`. */
  color?: string;
  maps?: Partial<Record<MapSlot, Image>>;
  material?: Partial<Material>;
  part?: Partial<Part>;
  vertexColors?: Vec4[];
  secondUvs?: [number, number][];
  lastingShadow?: number[];
  faceWeights?: number[];
  /** The bones that carry it, each with its weight. */
  skin?: [bone: number, weight: number][];
  /** Where the model's one morph moves each vertex. */
  morph?: Vec3[];
  /** What that morph does to its material's colours. */
  colorMorphs?: Omit<NonNullable<Morph['materials']>[number], 'material'>[];
}

export interface PropModel {
  props: Prop[];
  head?: Head;
  game?: PreparedCharacter['game'];
  /** Each is a root, at rest at the origin. */
  boneCount?: number;
}

/** An image from a function of u, v that gives RGBA bytes. */
export function paint(name: string, width: number, height: number, texel: (u: number, v: number) => number[]): Image {
  const data = new Uint8ClampedArray(width * height * 4).fill(255);
  for (let at = 0; at < width * height; at++) {
    data.set(texel(((at % width) + 0.5) / width, (Math.floor(at / width) + 0.5) / height), at * 4);
  }
  return { name, width, height, data: new Uint8Array(data.buffer) };
}

function materialsOf(props: Prop[], images: Image[]): Material[] {
  let start = 0;
  return props.map(({ shape, name, color = '#ffffff', maps = {}, vertexColors, material: own }, index) => {
    const material = createMaterial(name ?? `prop ${index}`, start, shape.indices.length);
    start += shape.indices.length;
    for (const [slot, image] of Object.entries(maps) as [MapSlot, Image][]) {
      const wrap = slot === 'stockings' ? 'repeat' : 'clamp';
      material.maps[slot] = { image: images.push(image) - 1, wrapU: wrap, wrapV: wrap };
    }
    return { ...material, baseColor: [...linearColor(color), 1], vertexColors: vertexColors ? 'data' : 'none', ...own };
  });
}

/** A character that stays exactly where its props are: nothing is scaled, guessed or baked. */
export function assemble({ props, head, game, boneCount = 1 }: PropModel): PreparedCharacter {
  const { vertices, indices } = joined(...props.map(({ shape }) => shape));
  const perVertex = (values: (prop: Prop, vertex: number) => number[]): Float32Array =>
    Float32Array.from(props.flatMap((prop) => prop.shape.vertices.flatMap((_, vertex) => values(prop, vertex))));
  const influences = (part: 0 | 1): Float32Array =>
    perVertex(({ skin = [[0, 1]] }) => [0, 1, 2, 3].map((slot) => skin[slot]?.[part] ?? 0));
  const mesh = {
    positions: Float32Array.from(vertices.flatMap(({ position }) => position)),
    normals: Float32Array.from(vertices.flatMap(({ normal }) => normal)),
    uvs: Float32Array.from(vertices.flatMap(({ uv }) => uv)),
    colors: perVertex(({ vertexColors }, vertex) => vertexColors?.[vertex] ?? [1, 1, 1, 1]),
    joints: Uint16Array.from(influences(0)),
    weights: influences(1),
    ...(props.some(({ secondUvs }) => secondUvs) && {
      uvs2: perVertex(({ secondUvs, shape }, at) => secondUvs?.[at] ?? shape.vertices[at].uv),
    }),
    indices: Uint32Array.from(indices),
  };
  const bones = Array.from({ length: boneCount }, (_, index): Bone => {
    return { name: `bone ${index}`, parent: -1, translation: [0, 0, 0], rotation: [0, 0, 0, 1], scale: [1, 1, 1] };
  });
  const identity = mat4.create() as Float32Array;
  const moved = {
    vertices: Uint32Array.from(vertices.keys()),
    offsets: perVertex(({ morph }, vertex) => morph?.[vertex] ?? [0, 0, 0]),
  };
  const recolored = props.flatMap(({ colorMorphs = [] }, material) =>
    colorMorphs.map((change) => ({ ...change, material })),
  );
  const images: Image[] = [];
  const character: Character = {
    fileName: 'props',
    credits: {},
    mesh,
    materials: materialsOf(props, images),
    images,
    skeleton: {
      root: identity,
      bones,
      joints: bones.map((_, bone) => ({ bone, inverseBind: identity })),
      humanoid: {},
    },
    morphs: props.some(({ morph, colorMorphs }) => morph ?? colorMorphs)
      ? [{ name: 'morph', defaultWeight: 0, positions: moved, materials: recolored }]
      : [],
    expressions: [],
    clips: [],
    warnings: [],
  };
  const extreme = (pick: (a: number, b: number) => number): Vec3 =>
    vertices.map(({ position }) => position).reduce((a, b) => a.map((value, axis) => pick(value, b[axis])) as Vec3);
  return {
    character,
    parts: character.materials.map(({ name, indexStart, indexCount }, index) => {
      return {
        name,
        source: index,
        role: props[index].role ?? 'cloth',
        hullStart: indexStart,
        hullCount: indexCount,
        ...props[index].part,
      };
    }),
    smoothNormals: smoothNormals(mesh),
    outlineScales: new Float32Array(vertices.length).fill(1),
    hullIndices: mesh.indices,
    faceCoords: perVertex(({ shape, faceWeights }, at) => [...shape.vertices[at].uv, faceWeights?.[at] ?? 1]),
    ...(props.some(({ lastingShadow }) => lastingShadow) && {
      lastingShadow: perVertex(({ lastingShadow }, at) => [lastingShadow?.[at] ?? 1]),
    }),
    game,
    placement: identity,
    head,
    bounds: { min: extreme(Math.min), max: extreme(Math.max) },
    report: [],
  };
}
