import type { Bone, IkLink } from '@celkit/character';
import { fail, quote, type Warnings } from '../errors.ts';
import { limits } from '../limits.ts';
import {
  createBone,
  type MmdMorph,
  mirrorLimits,
  mirrorPoint,
  mirrorRotation,
  type Offsets,
  readMirrored,
  withoutStrays,
} from './model.ts';
import type { PmxReader } from './PmxReader.ts';

const boneFlags = {
  tailIsBone: 0x1,
  ik: 0x20,
  inheritRotation: 0x100,
  inheritTranslation: 0x200,
  fixedAxis: 0x400,
  localAxes: 0x800,
  afterPhysics: 0x1000,
  externalParent: 0x2000,
};
const morphTypes = { group: 0, vertex: 1, bone: 2, uv: 3, lastExtraUv: 7, material: 8, flip: 9, impulse: 10 };
/** Puts the bones that follow physics after every layer that an editor offers. */
const afterPhysicsLayers = 2 ** 16;

export function readBones(reader: PmxReader): Bone[] {
  return Array.from({ length: reader.count('bones', 28, limits.bones) }, () => readBone(reader));
}

function readBone(reader: PmxReader): Bone {
  const [name, englishName] = [reader.text(), reader.text()];
  const position = reader.vec3();
  const bone = createBone(name || englishName, Math.max(reader.index('bone'), -1), position);
  const layer = reader.signed(4);
  const flags = reader.u16();
  bone.layer = layer + (flags & boneFlags.afterPhysics ? afterPhysicsLayers : 0);
  reader.skip(flags & boneFlags.tailIsBone ? reader.indexBytes.bone : 12);
  const rotation = (flags & boneFlags.inheritRotation) !== 0;
  const translation = (flags & boneFlags.inheritTranslation) !== 0;
  if (rotation || translation) {
    const inherit = { bone: reader.index('bone'), ratio: reader.f32(), rotation, translation };
    if (inherit.bone >= 0) bone.inherit = inherit;
  }
  if (flags & boneFlags.fixedAxis) reader.skip(12);
  if (flags & boneFlags.localAxes) reader.skip(24);
  if (flags & boneFlags.externalParent) reader.skip(4);
  if (flags & boneFlags.ik) {
    const [effector, iterations, maxStep] = [reader.index('bone'), reader.signed(4), reader.f32()];
    const links = Array.from({ length: reader.count('IK links', 2, limits.ikLinks) }, (): IkLink => {
      const link = reader.index('bone');
      return reader.u8() ? { bone: link, limits: mirrorLimits(reader.vec3(), reader.vec3()) } : { bone: link };
    });
    if (effector >= 0) bone.ik = { effector, iterations, maxStep, links: links.filter((link) => link.bone >= 0) };
    reader.section = 'bones';
  }
  return bone;
}

export function readMorph(reader: PmxReader, vertexCount: number, log: Warnings): MmdMorph {
  const [name, englishName] = [reader.text(), reader.text()];
  const morph: MmdMorph = { name: name || englishName, defaultWeight: 0 };
  reader.skip(1);
  const type = reader.u8();
  const list = <Item>(minBytes: number, budget: 'morphMembers' | 'materialChanges', read: () => Item): Item[] =>
    Array.from({ length: reader.budget.spend(budget, reader.count('morph offsets', minBytes)) }, read);
  const offsets = (size: 2 | 3): Offsets =>
    withoutStrays(readVertexOffsets(reader, size), vertexCount, morph.name, log);

  if (type === morphTypes.vertex) morph.positions = offsets(3);
  else if (type === morphTypes.uv) morph.uvs = offsets(2);
  else if (type === morphTypes.group || type === morphTypes.flip) {
    const members = list(5, 'morphMembers', () => ({ morph: reader.index('morph'), weight: reader.f32() }));
    // A flip morph steps through its members, and at full weight shows the last.
    morph.group = members.slice(type === morphTypes.flip ? -1 : 0).filter((member) => member.morph >= 0);
  } else if (type === morphTypes.bone) {
    morph.bones = list(29, 'morphMembers', () => ({
      bone: reader.index('bone'),
      translation: mirrorPoint(reader.vec3()),
      rotation: mirrorRotation(reader.vec4()),
    })).filter(({ bone }) => bone >= 0);
  } else if (type === morphTypes.material) {
    morph.tints = list(114, 'materialChanges', () => {
      const [material, add, diffuse] = [reader.index('material'), reader.u8() !== 0, reader.vec4()];
      reader.skip(16);
      const ambient = reader.vec3();
      const [edgeColor, edgeSize, texture, sphere] = [reader.vec4(), reader.f32(), reader.vec4(), reader.vec4()];
      reader.skip(16);
      return { material, add, diffuse, ambient, edgeColor, edgeSize, texture, sphere };
    });
  } else if (type <= morphTypes.lastExtraUv) reader.skipSection('morph offsets', reader.indexBytes.vertex + 16);
  else if (type === morphTypes.impulse) reader.skipSection('morph offsets', reader.indexBytes.body + 25);
  else fail(`morph ${quote(morph.name)} has the unknown type ${type}`);
  return morph;
}

function readVertexOffsets(reader: PmxReader, size: 2 | 3): Offsets {
  const count = reader.budget.spend('morphOffsets', reader.count('morph offsets', 13));
  const vertices = new Uint32Array(count);
  const offsets = new Float32Array(count * size);
  for (let i = 0; i < count; i++) {
    vertices[i] = reader.unsigned(reader.indexBytes.vertex);
    if (size === 3) readMirrored(reader, offsets, i);
    else {
      reader.floatsInto(offsets, i * 2, 2);
      reader.skip(8);
    }
  }
  return { vertices, offsets };
}
