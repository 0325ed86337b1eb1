import type { Morph, Track } from '@celkit/character';
import type { ReadonlyMat4 } from 'gl-matrix';
import { normalMatrix, transformPoints, withoutTranslation } from '../arrays.ts';
import { zeroNonFinite } from '../finish.ts';
import { sharedTimes } from './curves.ts';
import type { FbxObject } from './FbxObject.ts';
import { childrenOf, type FbxRecord, numbersIn } from './record.ts';
import type { Scene } from './Scene.ts';
import type { Instance } from './surfaces.ts';
import type { Take } from './takes.ts';

/** One blend shape control. It passes through its in-between shapes on the way to the last. */
export interface ShapeChannel {
  object: FbxObject;
  property: string;
  /** The percentage at which each shape shows in full, and 0 for none, in rising order. */
  stops: number[];
  /** Its shapes are the morphs from this one on. */
  firstMorph: number;
}

/** Appends an instance's shapes to `morphs`. */
export function readShapes(scene: Scene, instance: Instance, matrix: ReadonlyMat4, morphs: Morph[]): ShapeChannel[] {
  const { geometry } = instance;
  const stated = [
    ...scene
      .sourcesOf(geometry, 'Deformer', 'BlendShape')
      .flatMap((deformer) => scene.sourcesOf(deformer, 'Deformer', 'BlendShapeChannel'))
      .map((object) => {
        const shapes = scene.sourcesOf(object, 'Geometry', 'Shape').map(({ record }) => record);
        // Maya puts the deformer's name in front.
        return { object, property: 'DeformPercent', name: object.name.replace(/^[^.]+\.(?=\D.)/, ''), shapes };
      }),
    ...childrenOf(geometry.record, 'Shape').map((shape) => {
      const name = String(shape.values[0]);
      return { object: geometry, property: name, name, shapes: [shape] };
    }),
  ].filter(({ shapes }) => shapes.length > 0);
  const copies = stated.length > 0 ? listCopies(instance) : [];
  return stated.map(({ object, property, name, shapes }) => {
    scene.spend('morphs', shapes.length);
    const stops = readStops(object, shapes.length);
    const firstMorph = morphs.length;
    for (const [index, shape] of shapes.entries()) {
      const morph: Morph = {
        name:
          (name || `Shape ${firstMorph + 1}`) +
          (index < shapes.length - 1 ? ` at ${Math.round(stops[stopOf(stops, index)])}%` : ''),
        defaultWeight: weightAt(stops, index, restingPercent(object, property)),
      };
      const positions = readOffsets(scene, shape, copies, matrix);
      morphs.push(positions.vertices.length > 0 ? { ...morph, positions } : morph);
    }
    return { object, property, stops, firstMorph };
  });
}

function restingPercent(object: FbxObject, property: string): number {
  return object.number(property, numbersIn(object.record, property)[0] || 0);
}

function readStops({ record }: FbxObject, count: number): number[] {
  // Blender keeps a weight for each vertex here instead.
  const stated = [...numbersIn(record, 'FullWeights').subarray(0, count + 1)];
  const rising = stated.every(
    (stop, i) => stop > (stated[i - 1] ?? -1e6) + 1e-6 && stop < 1e6 && Math.abs(stop) > 1e-6,
  );
  if (rising && stated.length === count) return [...stated, 0].sort((a, b) => a - b);
  return Array.from({ length: count + 1 }, (_, index) => (100 * index) / count);
}

/** Which of the stops is a shape's own. */
function stopOf(stops: number[], shape: number): number {
  return stops[shape] < 0 ? shape : shape + 1;
}

/** A shape's weight is 1 at its own stop, and falls to 0 at each neighbour. Beyond the outermost stops it runs on. */
function weightAt(stops: number[], shape: number, percent: number): number {
  const [own, last] = [stopOf(stops, shape), stops.length - 1];
  const neighbour = own === last || (own > 0 && percent < stops[own]) ? own - 1 : own + 1;
  const weight = (percent - stops[neighbour]) / (stops[own] - stops[neighbour]);
  return neighbour === 0 || neighbour === last ? weight : Math.max(weight, 0);
}

/** For each point, its vertices in the merged mesh. */
function listCopies({ polygons, surfaces }: Instance): (number[] | undefined)[] {
  const copies = new Array<number[] | undefined>(Math.floor(polygons.positions.length / 3));
  for (const { corners, vertexStart } of surfaces) {
    for (let i = 0; i < corners.length; i++) {
      const point = polygons.pointOfCorner[corners[i]];
      copies[point] ??= [];
      copies[point].push(vertexStart + i);
    }
  }
  return copies;
}

function readOffsets(
  scene: Scene,
  shape: FbxRecord,
  copies: (number[] | undefined)[],
  matrix: ReadonlyMat4,
): NonNullable<Morph['positions']> {
  const [points, moves, turns] = ['Indexes', 'Vertices', 'Normals'].map((name) => numbersIn(shape, name));
  scene.spend('decodedElements', points.length);
  const copiesOf = (i: number): number[] | undefined =>
    moves[i * 3] || moves[i * 3 + 1] || moves[i * 3 + 2] ? copies[points[i]] : undefined;
  let count = 0;
  for (let i = 0; i < points.length; i++) count += copiesOf(i)?.length ?? 0;
  const vertices = new Uint32Array(scene.spend('morphOffsets', count));
  const offsets = new Float32Array(count * 3);
  const normalOffsets = turns.subarray(0, points.length * 3).some(Boolean) ? new Float32Array(count * 3) : undefined;
  for (let i = 0, to = 0; i < points.length; i++) {
    for (const vertex of copiesOf(i) ?? []) {
      for (let axis = 0; axis < 3; axis++) {
        offsets[to * 3 + axis] = moves[i * 3 + axis];
        if (normalOffsets) normalOffsets[to * 3 + axis] = turns[i * 3 + axis];
      }
      vertices[to++] = vertex;
    }
  }
  zeroNonFinite(transformPoints(offsets, withoutTranslation(matrix)));
  if (!normalOffsets) return { vertices, offsets };
  return { vertices, offsets, normalOffsets: zeroNonFinite(transformPoints(normalOffsets, normalMatrix(matrix))) };
}

export function shapeTracks(scene: Scene, take: Take, channels: ShapeChannel[]): Track[] {
  scene.spend('keyframes', channels.length);
  return channels.flatMap(({ object, property, stops, firstMorph }) => {
    if (!take.moves(object)) return [];
    const rest = restingPercent(object, property);
    const signal = take.signal(object, property, 0, rest);
    if (signal.times.length === 0 && signal.at(0) === rest) return [];
    scene.spend('tracks', stops.length);
    return stops.slice(1).map((_, index): Track => {
      const times = sharedTimes([signal], scene);
      const values = zeroNonFinite(Float32Array.from(times, (time) => weightAt(stops, index, signal.at(time))));
      const target = firstMorph + index;
      return { property: 'weight', target, times: Float32Array.from(times), values, interpolation: 'linear' };
    });
  });
}
