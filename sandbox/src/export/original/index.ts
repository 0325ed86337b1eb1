import type { Character, PreparedCharacter } from '@celkit/character';
import { type GltfJson, readNodeTree, sceneNodes } from '@celkit/gltf-io';
import { mat4 } from 'gl-matrix';
import { Assets } from '../../load/Assets.ts';
import { readLayout } from '../../load/gltf/layout.ts';
import { openSource } from '../../load/gltf/Source.ts';
import { readRig, renumberHumanoid, rigWarning } from '../../load/gltf/storedRig.ts';
import type { InputFile } from '../../load/index.ts';
import type { Draft, Slot } from '../draft.ts';
import { append, setOwnExtras } from '../json.ts';
import { Textures } from '../Textures.ts';
import { embedImages } from './images.ts';
import { stripStored } from './strip.ts';

/** A model's own file, and all that came with it. */
export interface Original {
  model: InputFile;
  files: InputFile[];
}

/** The glTF or VRM that a character was loaded from, with all that celkit does not read, and its images inside. */
export async function reopenDraft(
  bytes: Uint8Array,
  { model, files }: Original,
  source: Character,
  prepared: PreparedCharacter,
): Promise<Draft> {
  const file = await openSource(bytes, new Assets(model, files, () => {}));
  const { gltf, json } = file;
  renumberHumanoid(json);
  stripStored(gltf);
  const shown = sceneNodes(json, readNodeTree(json));
  separateInstances(json, shown);
  const textures = new Textures(gltf);
  const warnings = await embedImages(file, textures);

  let end = 0;
  const slots = readLayout(file).parts.map(
    ({ node, primitive, data, vertices, vertexStart, triangles, placement }): Slot => {
      const start = end;
      end += triangles.length;
      const corners = source.mesh.indices.subarray(start, end);
      return {
        node,
        primitive,
        source: source.materials.findIndex(
          ({ indexStart, indexCount }) => start >= indexStart && start < indexStart + indexCount,
        ),
        corners,
        ownCorners: corners.map((vertex) => vertices[vertex - vertexStart]),
        vertexCount: data.vertexCount,
        matrix: placement.matrix,
      };
    },
  );
  if (end !== source.mesh.indices.length) throw new Error('it has changed since it was opened; open it again');

  const hasLostRig = source.warnings.some((warning) => warning.endsWith(rigWarning));
  if (!source.stored || hasLostRig) setOwnExtras(json.asset, { rig: undefined });
  const rig = readRig(json);
  const targets = rig && source.morphs.map(({ name }, index) => rig.morphs[index]?.target ?? name);
  const toFile = mat4.invert([], source.skeleton.root) ?? mat4.create();
  return { gltf, textures, slots, source, prepared, targets, toFile, warnings };
}

/** Each use of a mesh is prepared on its own, so it needs its own primitives. They share the accessors. */
function separateInstances(json: GltfJson, shown: number[]): void {
  const used = new Set<number>();
  for (const node of shown.map((index) => json.nodes?.[index])) {
    const mesh = json.meshes?.[node?.mesh ?? -1];
    if (node?.mesh === undefined || !mesh) continue;
    if (used.has(node.mesh)) node.mesh = append(json, 'meshes', structuredClone(mesh));
    used.add(node.mesh);
  }
}
