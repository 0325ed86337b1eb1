// An entry of its own, so that only a Unity project loads the YAML library.
import { isMap, isScalar, isSeq, parseAllDocuments } from 'yaml';
import type { MaterialFile } from './data/material.ts';
import { parseMaterialFile } from './maps/materialJson.ts';

type Pair = [key: string, value: unknown];

const textOf = (node: unknown): string => (isScalar(node) ? String(node.value ?? '') : '');

/** A mapping's pairs, or those of a list of mappings. Unity 4 repeats keys, so there is no making an object of them. */
function pairsOf(node: unknown): Pair[] {
  if (isSeq(node)) return node.items.flatMap((item) => (isMap(item) ? pairsOf(item) : []));
  return isMap(node) ? node.items.map(({ key, value }) => [textOf(key), value]) : [];
}

function child(node: unknown, ...keys: string[]): unknown {
  return keys.reduce((parent, wanted) => pairsOf(parent).find(([key]) => key === wanted)?.[1], node);
}

/** Each entry of a table is `name: value`, or has a `first` with the name and a `second`, perhaps under `data`. */
function entriesOf(table: unknown): Pair[] {
  const items = isSeq(table) ? table.items : pairsOf(table).map(([, value]) => value);
  const named = items.flatMap((item): Pair[] => {
    const entry = child(item, 'data') ?? item;
    const first = child(entry, 'first');
    return first ? [[textOf(child(first, 'name') ?? first), child(entry, 'second')]] : [];
  });
  return named.length > 0 ? named : pairsOf(table);
}

/** Every value stays text: a guid may look like a number. Aliases are never followed. */
function findSection(text: string, name: string): unknown {
  const documents = parseAllDocuments(text, { schema: 'failsafe', uniqueKeys: false, logLevel: 'silent' });
  const document = documents.find(({ contents }) => child(contents, name)) ?? documents[0];
  // Unity declares its tag once, for all of a file's documents.
  const error = document?.errors.find(({ code }) => code !== 'TAG_RESOLVE_FAILED');
  if (error) throw new Error(`it is not valid YAML (${error.message.split(/:?\n/)[0]})`);
  return child(document?.contents, name);
}

/** What stands for a texture's path until a `.meta` file gives that. */
const unresolved = 'guid ';

/** Reads a `.mat` file. Throws if it is damaged, or is no material. */
export function parseUnityMaterial(path: string, text: string): MaterialFile {
  if (text.includes('\0')) throw new Error('it is binary: set the project’s Asset Serialization to Force Text');
  const material = findSection(text, 'Material');
  const saved = child(material, 'm_SavedProperties');
  if (!saved) throw new Error('it holds no Unity material');
  const table = (name: string, read: (node: unknown) => unknown): Pair[] =>
    entriesOf(child(saved, name)).map(([key, node]) => [key, read(node)]);
  const fields = (node: unknown): object =>
    Object.fromEntries(pairsOf(node).map(([key, value]) => [key, textOf(value)]));
  const tilings = table('m_TexEnvs', (node) => {
    const [scale, offset] = ['m_Scale', 'm_Offset'].map((name) =>
      [...'xy'].map((axis) => textOf(child(node, name, axis))),
    );
    const [r, g, b, a] = [...scale, ...offset];
    return `${r} ${g} ${b} ${a}` === '1 1 0 0' ? undefined : { r, g, b, a };
  });
  const m_SavedProperties = {
    m_Ints: table('m_Ints', textOf),
    m_Floats: table('m_Floats', textOf),
    // Unity's shaders see a texture's tiling as such a colour.
    m_Colors: [...table('m_Colors', fields), ...tilings.map(([key, value]) => [`${key}_ST`, value])],
    m_TexEnvs: table('m_TexEnvs', (node) => {
      const guid = textOf(child(node, 'm_Texture', 'guid'));
      return guid && { m_Texture: { Name: unresolved + guid } };
    }),
  };
  return parseMaterialFile(path, { m_Name: textOf(child(material, 'm_Name')), m_SavedProperties }) as MaterialFile;
}

/** From a model's `.meta` file: the names of its materials, each with the guid of its `.mat` file. */
export function parseExternalObjects(text: string): [name: string, guid: string][] {
  const objects = child(findSection(text, 'ModelImporter'), 'externalObjects');
  return (isSeq(objects) ? objects.items : [])
    .filter((item) => textOf(child(item, 'first', 'type')).endsWith('Material'))
    .map((item) => [textOf(child(item, 'first', 'name')), textOf(child(item, 'second', 'guid'))]);
}

/** The guids of the textures that no `.meta` file has placed yet. */
export function wantedGuids({ textures }: MaterialFile): string[] {
  return Object.values(textures).flatMap((name) => (name.startsWith(unresolved) ? name.slice(unresolved.length) : []));
}

/** The file with the paths of its textures, and the names of the materials that the model maps to it. */
export function linkMaterial(
  file: MaterialFile,
  paths: Map<string, string>,
  external: [name: string, guid: string][],
): MaterialFile {
  const textures = Object.entries(file.textures).map(([key, name]) => [
    key,
    paths.get(name.replace(unresolved, '')) ?? name,
  ]);
  const materials = external.filter(([, guid]) => paths.get(guid) === file.path).map(([name]) => name);
  return { ...file, textures: Object.fromEntries(textures), ...(materials.length > 0 && { materials }) };
}
