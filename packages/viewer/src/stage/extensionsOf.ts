/** The extensions that a glTF uses. Throws for any other file. */
export function extensionsOf(bytes: ArrayBuffer): string[] {
  const text = (from: number, length?: number): string =>
    new TextDecoder().decode(bytes.slice(from, length === undefined ? undefined : from + length));
  const start = text(0, 64).trimStart();
  if (start.startsWith('<')) throw new Error('it is a web page, not a model. Check the address.');
  const isBinary = start.startsWith('glTF');
  if (!isBinary && !start.startsWith('{')) throw new Error('it is not a GLB, glTF or VRM file');
  const header = new DataView(bytes);
  if (isBinary && (bytes.byteLength < 20 || header.getUint32(8, true) > bytes.byteLength))
    throw new Error('the file is cut short');
  try {
    return [...(JSON.parse(isBinary ? text(20, header.getUint32(12, true)) : text(0)).extensionsUsed ?? [])];
  } catch (cause) {
    throw new Error('its JSON is damaged', { cause });
  }
}
