import { imageFormatOf } from '@celkit/images';
import { hasText, viewOf } from './ByteReader.ts';

export type ModelFormat = 'gltf' | 'pmx' | 'pmd' | 'fbx';

function openingText(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes.subarray(0, 1024)).trimStart();
}

export function modelFormatOf(bytes: Uint8Array): ModelFormat | undefined {
  if (hasText(bytes, 'PMX')) return 'pmx';
  if (hasText(bytes, 'Pmd')) return 'pmd';
  if (hasText(bytes, 'glTF') || openingText(bytes).startsWith('{')) return 'gltf';
  // Text files open with a comment, which some tools leave out or reword.
  if (/^(Kaydara FBX|; FBX)|^FBXHeaderExtension:/m.test(openingText(bytes))) return 'fbx';
  return undefined;
}

export function isZip(bytes: Uint8Array): boolean {
  return hasText(bytes, 'PK\x03\x04') || hasText(bytes, 'PK\x05\x06');
}

const signatures: [string, string][] = [
  ['PMX', 'a PMX model'],
  ['Pmd', 'a PMD model'],
  ['glTF', 'a GLB model'],
  ['Kaydara FBX', 'an FBX model'],
  ['; FBX', 'an FBX model'],
  ['Vocaloid Motion Data', 'a VMD motion'],
  ['Vocaloid Pose Data', 'a VPD pose'],
  ['PK', 'a zip archive'],
  ['Rar!', 'a RAR archive'],
  ['7z\xbc\xaf', 'a 7z archive'],
  ['BLENDER', 'a Blender file'],
  ['8BPS', 'a Photoshop file'],
  ['\xabKTX', 'a KTX texture'],
  ['\xff\xfe', 'UTF-16 text (save it as UTF-8)'],
  ['\xfe\xff', 'UTF-16 text (save it as UTF-8)'],
  ['version https://git-lfs', 'a Git LFS pointer (run "git lfs pull")'],
];

/** Why `bytes` is not `expected`, such as "a PMX model". */
export function describeMismatch(bytes: Uint8Array, expected: string): string {
  if (bytes.length === 0) return 'the file is empty';
  const motion = foreignMotionOf(bytes);
  if (motion) return `it is ${motion}, not ${expected}: ${motionAdvice}`;
  const image = imageFormatOf(bytes);
  const found =
    signatures.find(([signature]) => hasText(bytes, signature))?.[1] ??
    (image && `a ${image} image`) ??
    (/^<(!doctype )?html/i.test(openingText(bytes)) ? 'a web page' : undefined);
  return found ? `it is ${found}, not ${expected}` : `it is not ${expected}: its first bytes match no known format`;
}

export const motionAdvice = 'apply it to a model in Blender, export both as glTF 2.0, and open the .glb';

/** Names a file that holds a motion which cannot be played here. */
export function foreignMotionOf(bytes: Uint8Array): string | undefined {
  if (/^HIERARCHY\s+ROOT/.test(openingText(bytes))) return 'a BVH motion';
  const isGltf = modelFormatOf(bytes) === 'gltf' && bytes.length >= 20;
  const jsonEnd = isGltf && hasText(bytes, 'glTF') ? 20 + viewOf(bytes).getUint32(12, true) : bytes.length;
  const isVrma = isGltf && new TextDecoder().decode(bytes.subarray(0, jsonEnd)).includes('"VRMC_vrm_animation"');
  return isVrma ? 'a VRM animation (VRMA)' : undefined;
}
