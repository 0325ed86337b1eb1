import type { Bone, Character, Clip, Track } from '@celkit/character';
import { quat } from 'gl-matrix';
import { ByteReader, hasText } from '../ByteReader.ts';
import { fail, namingFile, printable, quote } from '../errors.ts';
import { type InputFile, readFile } from '../input/files.ts';
import { baseName } from '../input/paths.ts';
import { limits } from '../limits.ts';
import { describeMismatch, modelFormatOf, motionAdvice } from '../sniff.ts';
import { mirrorPoint, mirrorRotation, readField } from './model.ts';
import { NameMatcher } from './NameMatcher.ts';

const framesPerSecond = 30;
const nameBytes = 15;
const ikNameBytes = 20;

/** For each bone or morph, where in the file the key of each frame lies. Of two keys on a frame, the later stands. */
type Keys = Map<number, Map<number, number>>;

/** Reads a VMD motion as a clip for `character`. */
export function loadMotion(file: InputFile, character: Character): Promise<Clip> {
  const fileName = baseName(file.path);
  return namingFile(fileName, async () => readVmd(fileName, await readFile(file), character));
}

function readVmd(fileName: string, bytes: Uint8Array, character: Character): Clip {
  if (modelFormatOf(bytes) === 'fbx') fail(`it is an FBX file, not a VMD motion: ${motionAdvice}`);
  if (!hasText(bytes, 'Vocaloid Motion Data')) fail(describeMismatch(bytes, 'a VMD motion'));
  const reader = new ByteReader(bytes);
  reader.skip(hasText(bytes, 'Vocaloid Motion Data file') ? 40 : 50);
  const { bones } = character.skeleton;
  const boneNames = new NameMatcher(bones, nameBytes);
  const morphNames = new NameMatcher(character.morphs, nameBytes);
  const boneKeys = readKeys(reader, 'bone keys', 92, boneNames);
  // Each later section came with a later version of MMD, so a file may end before any of them.
  const morphKeys: Keys = reader.remaining > 0 ? readKeys(reader, 'morph keys', 4, morphNames) : new Map();
  const cameraKeys = reader.remaining > 0 ? reader.skipSection('camera keys', 61) : 0;
  if (reader.remaining > 0) reader.skipSection('light keys', 28);
  if (reader.remaining > 0) reader.skipSection('shadow keys', 9);
  const ikKeys: Keys = reader.remaining > 0 ? readIkKeys(reader, new NameMatcher(bones, ikNameBytes)) : new Map();

  if (boneKeys.size + morphKeys.size === 0) {
    const example = [...boneNames.unmatched, ...morphNames.unmatched][0];
    if (example === undefined) fail(cameraKeys > 0 ? 'it moves only the camera, not a model' : 'it holds no keys');
    const model = printable(character.fileName);
    fail(`none of its bones and morphs, such as ${quote(example)}, is in ${model}; VMD motions are for MMD models`);
  }
  const tracks = [
    ...[...boneKeys].flatMap(([bone, keys]) => boneTracks(reader, bone, bones[bone], keys)),
    ...[...morphKeys].map(([morph, keys]) => scalarTrack(reader, 'weight', morph, keys)),
    ...[...ikKeys]
      .filter(([bone]) => bones[bone].ik)
      .map(([bone, keys]) => scalarTrack(reader, 'ikEnabled', bone, keys)),
  ];
  return {
    name: fileName.replace(/\.vmd$/i, ''),
    duration: tracks.reduce((end, { times }) => Math.max(end, times[times.length - 1]), 0),
    tracks,
    warnings: [
      ...describeUnmatched(fileName, 'bones', boneNames),
      ...describeUnmatched(fileName, 'morphs', morphNames),
    ],
  };
}

function describeUnmatched(fileName: string, what: string, { unmatched }: NameMatcher): string[] {
  if (unmatched.length === 0) return [];
  const examples = unmatched.slice(0, 5).map(quote).join(', ') + (unmatched.length > 5 ? ', …' : '');
  return [`${printable(fileName)}: the model lacks ${unmatched.length} of its ${what}: ${examples}`];
}

function addKey(keys: Keys, target: number | undefined, frame: number, offset: number): void {
  if (target !== undefined) keys.set(target, (keys.get(target) ?? new Map()).set(frame, offset));
}

function readKeys(reader: ByteReader, section: string, valueBytes: number, names: NameMatcher): Keys {
  const keys: Keys = new Map();
  for (let count = reader.count(section, nameBytes + 4 + valueBytes, limits.keyframes); count > 0; count--) {
    addKey(keys, names.find(readField(reader, nameBytes)), reader.u32(), reader.skip(valueBytes));
  }
  return keys;
}

function readIkKeys(reader: ByteReader, names: NameMatcher): Keys {
  const keys: Keys = new Map();
  for (let count = reader.count('IK keys', 9, limits.keyframes); count > 0; count--) {
    const frame = reader.u32();
    reader.skip(1);
    for (let switches = reader.count('IK switches', ikNameBytes + 1); switches > 0; switches--) {
      addKey(keys, names.find(readField(reader, ikNameBytes)), frame, reader.skip(1));
    }
  }
  return keys;
}

function inOrder(keys: Map<number, number>): { times: Float32Array; offsets: number[] } {
  const sorted = [...keys].sort(([a], [b]) => a - b);
  return {
    times: Float32Array.from(sorted, ([frame]) => frame / framesPerSecond),
    offsets: sorted.map(([, offset]) => offset),
  };
}

function scalarTrack(
  reader: ByteReader,
  property: 'weight' | 'ikEnabled',
  target: number,
  keys: Map<number, number>,
): Track {
  const { times, offsets } = inOrder(keys);
  const values = Float32Array.from(offsets, (offset) => {
    reader.offset = offset;
    return property === 'weight' ? reader.f32() : Math.min(reader.u8(), 1);
  });
  return { property, target, times, values, interpolation: property === 'weight' ? 'linear' : 'step' };
}

function boneTracks(reader: ByteReader, target: number, bone: Bone, keys: Map<number, number>): Track[] {
  const { times, offsets } = inOrder(keys);
  const create = (property: Track['property'], size: number, curves: number): Required<Track> => ({
    property,
    target,
    times,
    values: new Float32Array(times.length * size),
    interpolation: 'bezier',
    easings: new Float32Array(times.length * curves * 4),
  });
  const translation = create('translation', 3, 3);
  const rotation = create('rotation', 4, 1);
  for (const [key, offset] of offsets.entries()) {
    reader.offset = offset;
    const shift = mirrorPoint(reader.vec3());
    for (let axis = 0; axis < 3; axis++) translation.values[key * 3 + axis] = bone.translation[axis] + shift[axis];
    const turn = mirrorRotation(reader.vec4());
    rotation.values.set(quat.multiply(turn, bone.rotation, turn), key * 4);
    // Four rows of 16 bytes, for X, Y, Z and rotation, each with x1, y1, x2 and y2 in every fourth byte.
    const curves = reader.bytes(64);
    for (let i = 0; i < 12; i++) translation.easings[key * 12 + i] = Math.min(curves[i * 4] / 127, 1);
    for (let i = 0; i < 4; i++) rotation.easings[key * 4 + i] = Math.min(curves[48 + i * 4] / 127, 1);
  }
  return [translation, rotation];
}
