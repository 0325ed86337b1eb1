import type { Character, Image } from '../src/data/character.ts';
import { createMaterial, type Material } from '../src/data/material.ts';
import type { PreparedCharacter } from '../src/data/prepared.ts';
import type { Bone } from '../src/data/rig.ts';

type Point = number[];

export interface Sheet {
  /** A point for u and v from 0 to 1. The front is the side from which u runs right and v up. */
  at(u: number, v: number): Point;
  steps?: number;
  bone?: string;
  morphed?: boolean;
  /** Leaves out the cells around these points. */
  hole?(point: Point): boolean;
}

export interface Piece extends Partial<Material> {
  name: string;
  sheets: Sheet[];
  /** RGBA bytes, or a function of u and v that gives them. */
  paint?: number[] | ((u: number, v: number) => number[]);
  texture?: string;
}

export const skin = [250, 218, 198, 255];
export const skull = { centre: [0, 1.48, 0], radii: [0.085, 0.11, 0.095] };

export function image(name, paint, width = 32, height = 32): Image {
  const data = new Uint8Array(width * height * 4);
  for (let at = 0; at < width * height; at++) {
    const [u, v] = [((at % width) + 0.5) / width, (Math.floor(at / width) + 0.5) / height];
    data.set(typeof paint === 'function' ? paint(u, v) : paint, at * 4);
  }
  return { name, width, height, data };
}

export function bone(name, parent, translation, more = {}): Bone {
  return { name, parent, translation, rotation: [0, 0, 0, 1], scale: [1, 1, 1], ...more };
}

/** Part of an ellipsoid, between azimuths (0 is the front) and elevations in degrees. */
export function ellipsoid(centre, radii, [left, right] = [-180, 180], [bottom, top] = [-90, 90]) {
  return (u, v) => {
    const azimuth = ((left + (right - left) * u) * Math.PI) / 180;
    const elevation = ((bottom + (top - bottom) * v) * Math.PI) / 180;
    const unit = [
      Math.sin(azimuth) * Math.cos(elevation),
      Math.sin(elevation),
      Math.cos(azimuth) * Math.cos(elevation),
    ];
    return unit.map((value, axis) => centre[axis] + value * radii[axis]);
  };
}

export function tube(radius, bottom, top) {
  return (u, v) => [
    radius * Math.sin(u * 2 * Math.PI),
    bottom + (top - bottom) * v,
    radius * Math.cos(u * 2 * Math.PI),
  ];
}

export function onSkull(azimuths, elevations, lift = 1.02): Sheet {
  const radii = skull.radii.map((radius) => radius * lift);
  return { at: ellipsoid(skull.centre, radii, azimuths, elevations), steps: 4, bone: 'head' };
}

export function reversed(sheet: Sheet): Sheet {
  return { ...sheet, flip: true } as Sheet;
}

function pair(azimuths, elevations, more = {}, lift = 1.02): Sheet[] {
  return [azimuths, [-azimuths[1], -azimuths[0]]].map((span) => ({ ...onSkull(span, elevations, lift), ...more }));
}

export const headSkin: Sheet = { ...onSkull([-180, 180], [-90, 90], 1), steps: 32, morphed: true };
export const neck: Sheet = { at: tube(0.03, 1.28, 1.4), bone: 'neck' };
export const torso: Sheet = { at: tube(0.14, 0, 1.28) };
export const hairSheets: Sheet[] = [
  { ...onSkull([-180, 180], [25, 90], 1.2), steps: 12 },
  { ...onSkull([70, 290], [-50, 25], 1.2), steps: 12, bone: 'hair' },
];

/** The parts of a small person, by what they are. */
export function person(): Record<string, Piece> {
  return {
    face: { name: 'Face', sheets: [headSkin], paint: skin },
    eye: { name: 'Eye', sheets: pair([12, 42], [-18, -2], { morphed: true }), paint: [40, 80, 200, 255] },
    brow: { name: 'Brow', sheets: pair([12, 42], [8, 11], { morphed: true }), paint: [40, 30, 30, 255] },
    mouth: {
      name: 'Mouth',
      sheets: [{ ...onSkull([-15, 15], [-48, -40], 0.9), morphed: true }],
      paint: [170, 40, 50, 255],
    },
    overlay: { name: 'Blush', sheets: pair([25, 50], [-34, -22]), paint: [255, 150, 150, 90] },
    hair: { name: 'Hair', sheets: hairSheets, paint: [240, 205, 150, 255] },
    accessory: { name: 'Ribbon', sheets: [onSkull([50, 70], [35, 50], 1.4)], paint: [200, 20, 20, 255] },
    skin: { name: 'Skin', sheets: [neck], paint: skin },
    cloth: { name: 'Dress', sheets: [torso], paint: [30, 40, 90, 255] },
  };
}

const identity = () => Float32Array.of(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);

export function build(pieces: Piece[] | Record<string, Piece>, fileName = 'figure.glb'): Character {
  const bones = [
    bone('hips', -1, [0, 0.9, 0]),
    bone('neck', 0, [0, 0.4, 0]),
    bone('head', 1, [0, 0.1, 0]),
    bone('hair', 2, [0, 0.1, -0.1]),
    bone('leftArm', 0, [0.2, 0.3, 0]),
    bone('leftLeg', 0, [0.1, 0, 0]),
    bone('rightArm', 0, [-0.2, 0.3, 0]),
    bone('rightLeg', 0, [-0.1, 0, 0]),
  ];
  const placeOf = (index) =>
    index < 0 ? [0, 0, 0] : placeOf(bones[index].parent).map((value, axis) => value + bones[index].translation[axis]);
  const joints = bones.map((_, index) => {
    const inverseBind = identity();
    inverseBind.set(
      placeOf(index).map((value) => -value),
      12,
    );
    return { bone: index, inverseBind };
  });

  const [positions, normals, uvs, follows, indices, moved, images] = [[], [], [], [], [], [], []];
  const materials = Object.values(pieces).map(({ sheets, paint, texture, ...rest }): Material => {
    const indexStart = indices.length;
    for (const { at, steps = 8, bone: boneName = 'hips', morphed, hole, flip } of sheets) {
      const first = positions.length / 3;
      for (let vertex = 0; vertex < (steps + 1) ** 2; vertex++) {
        const [column, row] = [vertex % (steps + 1), Math.floor(vertex / (steps + 1))];
        const [u, v] = [column / steps, row / steps];
        positions.push(...at(u, v));
        normals.push(...normalOf(at, u, v).map((value) => (flip ? -value : value)));
        uvs.push(u, v);
        follows.push(
          bones.findIndex(({ name }) => name === boneName),
          0,
          0,
          0,
        );
        if (morphed) moved.push(first + vertex);
        if (column === steps || row === steps || hole?.(at(u + 0.5 / steps, v + 0.5 / steps))) continue;
        const cell = [0, 1, steps + 2, 0, steps + 2, steps + 1].map((offset) => first + vertex + offset);
        indices.push(...(flip ? cell.reverse() : cell));
      }
    }
    const base = paint && {
      image: images.push(image(texture ?? `${images.length}.png`, paint)) - 1,
      wrapU: 'clamp',
      wrapV: 'clamp',
    };
    const material = createMaterial(rest.name, indexStart, indices.length - indexStart);
    return { ...material, alphaMode: 'auto', maps: base ? { base } : {}, ...rest };
  });
  const offsets = new Float32Array(moved.length * 3).fill(0.001);
  return {
    fileName,
    credits: {},
    mesh: {
      positions: Float32Array.from(positions),
      normals: Float32Array.from(normals),
      uvs: Float32Array.from(uvs),
      joints: Uint16Array.from(follows),
      weights: Float32Array.from(follows, (_, at) => Number(at % 4 === 0)),
      indices: Uint32Array.from(indices),
    },
    materials,
    images,
    skeleton: { root: identity(), bones, joints, humanoid: {} },
    morphs: [{ name: 'smile', defaultWeight: 0, positions: { vertices: Uint32Array.from(moved), offsets } }],
    expressions: [{ name: 'smile', morphs: [{ morph: 0, weight: 1 }] }],
    clips: [],
    warnings: [],
  };
}

/** Like `build`, but the pieces become one material, each on a strip of its texture. `others` follow as they are. */
export function atlas(pieces: Piece[] | Record<string, Piece>, name: string, others: Piece[] = []): Character {
  const merged = Object.values(pieces);
  const character = build([...merged, ...others]);
  const { mesh, materials, images } = character;
  const own = materials.splice(0, merged.length);
  for (const [strip, { indexStart, indexCount }] of own.entries()) {
    for (const vertex of new Set(mesh.indices.subarray(indexStart, indexStart + indexCount)))
      mesh.uvs[vertex * 2] = (strip + 0.25 + mesh.uvs[vertex * 2] / 2) / merged.length;
  }
  images[0] = image('atlas.png', (u) => merged[Math.floor(u * merged.length)].paint, 8 * merged.length);
  materials.unshift({ ...own[0], name, indexCount: own.reduce((sum, { indexCount }) => sum + indexCount, 0) });
  return character;
}

function normalOf(at, u, v) {
  const inside = Math.min(Math.max(v, 0.001), 0.999);
  const origin = at(u, inside);
  const [a, b] = [at(u + 1e-4, inside), at(u, inside + 1e-4)].map((point) =>
    point.map((value, axis) => value - origin[axis]),
  );
  const cross = [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
  return cross.map((value) => value / Math.hypot(...cross));
}

export function unnamed(character: Character): Character {
  return {
    ...character,
    materials: character.materials.map((material, index) => ({ ...material, name: `材質${index}` })),
  };
}

export function rolesOf(prepared: PreparedCharacter) {
  return prepared.parts.map(({ role }) => role);
}

/** The vertices of a material whose positions pass a test. There must be some. */
export function verticesOf({ character }: PreparedCharacter, name: string, where = (_: Point) => true) {
  const { indexStart, indexCount } = character.materials.find((material) => material.name === name);
  const { indices, positions } = character.mesh;
  const all = [...new Set(indices.subarray(indexStart, indexStart + indexCount))];
  const chosen = all.filter((vertex) => where([...positions.subarray(vertex * 3, vertex * 3 + 3)]));
  if (chosen.length === 0) throw new Error(`no vertex of ${name} is there`);
  return chosen;
}

export function seededRandom(seed: number) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}
