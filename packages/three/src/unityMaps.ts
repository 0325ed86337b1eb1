import { guidOfMeta, type MaterialFile } from '@celkit/character';
import { linkMaterial, parseExternalObjects, parseUnityMaterial } from '@celkit/character/unity';

/** The materials among a Unity project's `.mat` and `.meta` files, each given as its name and its text. */
export function readUnityFiles(
  files: [name: string, text: string][],
  warn: (name: string, error: Error) => void,
): MaterialFile[] {
  const readEach = <Item>(pattern: RegExp, read: (name: string, text: string) => Item[]): Item[] =>
    files.flatMap(([name, text]) => {
      try {
        return pattern.test(name) ? read(name, text) : [];
      } catch (error) {
        warn(name, error as Error);
        return [];
      }
    });
  const paths = new Map(
    readEach(/\.meta$/i, (name, text) => [[guidOfMeta(text) ?? '', name.slice(0, -'.meta'.length)] as const]),
  );
  const external = readEach(/\.fbx\.meta$/i, (_, text) => parseExternalObjects(text));
  return readEach(/\.mat$/i, (name, text) => [linkMaterial(parseUnityMaterial(name, text), paths, external)]);
}
