import { prepareCharacter } from '@celkit/character';
import { parseGltf, writeGlb } from '@celkit/gltf-io';
import { lookCorrections } from '@celkit/look';
import { validateBytes } from 'gltf-validator';
import { exportModel } from '../../src/export/index.ts';
import { loadCharacter, loadMotion } from '../../src/load/index.ts';
import { file } from '../load/helpers.ts';

/** The validator's errors and warnings, but for tangents, which a model need not have. */
export async function complaintsAbout(bytes) {
  const { issues } = await validateBytes(bytes, {
    maxIssues: 0,
    ignoredIssues: ['MESH_PRIMITIVE_GENERATED_TANGENT_SPACE'],
  });
  return issues.messages.filter(({ severity }) => severity <= 1).map(({ code, pointer }) => `${code} ${pointer}`);
}

export async function open(bytes, { path = 'model.glb', others = [], corrections = {}, extraImages = [] } = {}) {
  const model = file(path, bytes);
  const original = { model, files: [model, ...others] };
  const source = await loadCharacter(model, original.files, { extraImages });
  return { source, original, prepared: prepareCharacter(source, corrections) };
}

/** Opens a file, exports it, and opens the result. */
export async function trip(given, { look, motion, ...options } = {}) {
  const before = await open(given, { ...options, corrections: look && lookCorrections(look) });
  const motions = motion ? [await loadMotion(file('dance.vmd', motion), before.prepared.character)] : [];
  const exported = await exportModel({ ...before, look, motions });
  before.prepared.character.clips = [...before.prepared.character.clips, ...motions];
  const gltf = await parseGltf(exported.bytes);
  return { ...exported, gltf, json: gltf.json, before, after: await open(exported.bytes) };
}

/** As another tool would. */
export async function edited(bytes, change) {
  const gltf = await parseGltf(bytes.slice());
  change(gltf.json, gltf);
  return writeGlb(gltf);
}

/** As any other reader sees it. */
export function plain(bytes) {
  return edited(bytes, (json) => {
    const holder = json.nodes.pop();
    if (holder.mesh !== undefined) json.meshes.pop();
    json.scenes[0].nodes.pop();
  });
}
