import { isUnityFile, type MaterialFile, parseMaterialFile } from '@celkit/character';
import { messageOf, printable, quote } from '../errors.ts';
import { type InputFile, readFile } from '../input/files.ts';
import { guessDecoder } from '../input/legacyText.ts';
import { folderOf } from '../input/paths.ts';
import { limits } from '../limits.ts';
import type { Host } from './host.ts';

/** A material file or a `.meta` file. */
export async function readText(file: InputFile): Promise<string> {
  const bytes = (file.content.size ?? 0) > limits.materialFileBytes ? undefined : await readFile(file);
  if (!bytes || bytes.length > limits.materialFileBytes) throw new Error('it is over the limit of 1 MiB');
  return decodeText(bytes);
}

/** Reads the Unity materials among `files`. Other JSON is passed over, and a damaged material is a warning. */
export async function readMaterialFiles(
  files: InputFile[],
  host: Host,
  parseYaml?: (path: string, text: string) => MaterialFile,
): Promise<MaterialFile[]> {
  const { materialFiles: count, allMaterialFileBytes: totalBytes } = limits;
  const materials: MaterialFile[] = [];
  const faults: { file: InputFile; cause: string; isMaterial: boolean }[] = [];
  let total = 0;
  for (const [index, file] of files.entries()) {
    if (index === count || total > totalBytes) {
      if (materials.length > 0)
        host.warn(`${files.length - index} material files are left out: at most ${count}, or 16 MiB, are read`);
      break;
    }
    let text = '';
    try {
      text = await readText(file);
      total += text.length;
      const name = host.nameOf(file);
      const material =
        parseYaml && isUnityFile(file) ? parseYaml(name, text) : parseMaterialFile(name, JSON.parse(text));
      if (material) materials.push(material);
      else if (text.includes('"m_SavedProperties"')) throw new Error('its m_SavedProperties hold nothing');
    } catch (error) {
      const cause = error instanceof SyntaxError ? `it is not valid JSON (${error.message})` : messageOf(error);
      faults.push({ file, cause, isMaterial: /"m_(SavedProperties|Shader)"/.test(text) });
    }
  }
  for (const { file, cause, isMaterial } of faults) {
    const name = host.nameOf(file);
    // What is too damaged to tell by its contents is told by its name or its neighbours.
    const isAmongMaterials = folderOf(name) !== '' && materials.some(({ path }) => folderOf(path) === folderOf(name));
    if (isMaterial || isAmongMaterials || /(?<![a-z])mat(erials?)?(?![a-z])/i.test(name))
      host.warn(`Material file ${quote(name)} is left out: ${printable(cause)}`);
  }
  return materials;
}

/** Each begins with an ASCII character, so UTF-16 shows by its mark or by a zero byte. */
function decodeText(bytes: Uint8Array): string {
  if (bytes[0] === 0xfe || bytes[0] === 0) return new TextDecoder('utf-16be').decode(bytes);
  if (bytes[0] === 0xff || bytes[1] === 0) return new TextDecoder('utf-16le').decode(bytes);
  return guessDecoder([bytes])(bytes);
}
