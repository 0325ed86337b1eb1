import {
  type Character,
  type Clip,
  type PreparedCharacter,
  prepareCharacter,
  type Statements,
} from '@celkit/character';
import { writeGlb } from '@celkit/gltf-io';
import { type Look, lookCorrections } from '@celkit/look';
import { mat4 } from 'gl-matrix';
import { checkLimit, namingFile } from '../load/errors.ts';
import { checkCounts } from '../load/gltf/Source.ts';
import { readFile } from '../load/input/files.ts';
import { limits } from '../load/limits.ts';
import { modelFormatOf } from '../load/sniff.ts';
import { buildDraft } from './build/index.ts';
import { writeRig } from './clips/rig.ts';
import type { Draft } from './draft.ts';
import { keepHiddenColors } from './guard/maps.ts';
import { type Dressed, withLookMaps } from './lookMaps.ts';
import { type Original, reopenDraft } from './original/index.ts';
import { isVrm, mendPlainModel } from './plain/index.ts';
import type { Small } from './small/settings.ts';
import { writeStored } from './store/index.ts';

export interface ExportRequest {
  source: Character;
  /** Prepared with the look's corrections. Its images include those that the look names. */
  prepared: PreparedCharacter;
  look?: Look;
  /** What else it was prepared with. */
  statements?: Statements;
  /** Clips besides the model's own. */
  motions?: Clip[];
  /** A glTF or VRM is added to, not built anew. */
  original?: Original;
  /** Compresses its meshes and images. */
  small?: Small;
}

export interface Exported {
  bytes: Uint8Array<ArrayBuffer>;
  extension: 'glb' | 'vrm';
  /** From the file's space to the sandbox's, where the character stands on y = 0 and faces +Z. */
  placement: number[];
  warnings: string[];
}

function complete(
  draft: Draft,
  clips: Clip[],
  { look, named }: Dressed,
  { statements, small }: Partial<ExportRequest> = {},
): void {
  mendPlainModel(draft);
  writeRig(draft, clips);
  checkCounts(draft.gltf.json);
  // A small file needs no optimiser, and those drop all that makes a file a VRM.
  const guards = !small && !isVrm(draft.gltf.json);
  writeStored(draft, { look, named, corrections: { ...(look && lookCorrections(look)), ...statements } }, guards);
  if (guards) keepHiddenColors(draft);
}

function write(draft: Draft, { warnings }: Dressed): Exported {
  const bytes = writeGlb(draft.gltf);
  checkLimit(bytes.length, limits.fileBytes, 'bytes of exported model');
  return {
    bytes,
    extension: isVrm(draft.gltf.json) ? 'vrm' : 'glb',
    placement: [...mat4.multiply([], draft.prepared.placement, mat4.invert([], draft.toFile) ?? mat4.create())],
    warnings: [...draft.warnings, ...warnings],
  };
}

/** One file that any viewer shows, and that celkit opens as it was, with no preparation. Errors name the model. */
export function exportModel({ look, motions = [], original, ...request }: ExportRequest): Promise<Exported> {
  return namingFile(request.source.fileName, async () => {
    const dressed = withLookMaps(request.source, request.prepared, look);
    const { source, prepared } = dressed;
    const bytes = original && (await readFile(original.model));
    const isGltf = bytes && modelFormatOf(bytes) === 'gltf';
    const draft = isGltf ? await reopenDraft(bytes, original, source, prepared) : buildDraft(source, prepared);
    complete(draft, isGltf ? motions : [...source.clips, ...motions], dressed, request);
    if (request.small) await (await import('./small/index.ts')).makeSmall(draft, request.small);
    return write(draft, dressed);
  });
}

/** Prepares and exports a character that was made in code. */
export function exportGlb(character: Character, look?: Look): Uint8Array<ArrayBuffer> {
  if (character.materials.every(({ indexCount }) => indexCount === 0)) {
    throw new Error(`${character.fileName}: there are no triangles to export`);
  }
  const dressed = withLookMaps(character, prepareCharacter(character, look && lookCorrections(look)), look);
  const draft = buildDraft(dressed.source, dressed.prepared);
  complete(draft, character.clips, dressed);
  return write(draft, dressed).bytes;
}
