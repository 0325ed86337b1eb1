const doubleByteEncodings = ['shift_jis', 'gbk', 'big5', 'euc-kr'];

/** The upper half of the code page that zip tools on Western systems assume. `TextDecoder` lacks it. */
const codePage437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
  '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';

function decode(bytes: Uint8Array, encoding: string): string {
  if (encoding !== 'cp437') return new TextDecoder(encoding).decode(bytes);
  return Array.from(bytes, (byte) => (byte < 128 ? String.fromCharCode(byte) : codePage437[byte - 128])).join('');
}

/** How many of a name's characters are everyday kana or ideographs, if it is in this encoding. */
function countCommonCharacters(name: Uint8Array, encoding: string): number {
  let count = 0;
  for (let i = 0; i < name.length; i++) {
    const lead = name[i];
    if (lead < 0x80 || (encoding === 'shift_jis' && lead >= 0xa1 && lead <= 0xdf)) continue;
    const trail = name[++i];
    if (encoding === 'shift_jis' ? lead <= 0x98 : lead >= 0xa1 && lead <= 0xd7 && trail >= 0xa1) count++;
  }
  return count;
}

/** A decoder for names that share one unstated encoding. If it guesses wrong, `misreadings` still finds the files. */
export function guessDecoder(names: Uint8Array[]): (name: Uint8Array) => string {
  const fits = (encoding: string): boolean => names.every((name) => !decode(name, encoding).includes('\ufffd'));
  const score = (encoding: string): number =>
    names.reduce((sum, name) => sum + countCommonCharacters(name, encoding), 0);
  const encoding = fits('utf-8')
    ? 'utf-8'
    : (['shift_jis', 'gbk'].filter(fits).sort((a, b) => score(b) - score(a))[0] ?? 'cp437');
  return (name) => decode(name, encoding);
}

const codeTables = new Map<string, Map<string, number[]>>();

/** The platform only decodes these encodings, so the table comes from decoding every code. */
function codeTable(encoding: string): Map<string, number[]> {
  const known = codeTables.get(encoding);
  if (known) return known;
  const codes: number[][] = [];
  for (let lead = 0x80; lead <= 0xff; lead++) {
    codes.push([lead]);
    if (encoding === 'cp437') continue;
    // These rows repeat characters for which Windows writes later codes.
    if (encoding === 'shift_jis' && (lead === 0xed || lead === 0xee)) continue;
    for (let trail = 0x40; trail < 0xff; trail++) codes.push([lead, trail]);
  }
  const characters = decode(Uint8Array.from(codes.flatMap((code) => [...code, 10])), encoding).split('\n');
  const table = new Map<string, number[]>();
  for (const [index, character] of characters.entries()) {
    if (character.length === 1 && character !== '\ufffd' && !table.has(character)) table.set(character, codes[index]);
  }
  codeTables.set(encoding, table);
  return table;
}

export function encodeLegacy(text: string, encoding: string): Uint8Array | undefined {
  if (encoding === 'utf-8') return new TextEncoder().encode(text);
  const bytes: number[] = [];
  for (const character of text) {
    const code = character < '\x80' ? [character.charCodeAt(0)] : codeTable(encoding).get(character);
    if (!code) return undefined;
    bytes.push(...code);
  }
  return Uint8Array.from(bytes);
}

/** What `name` turns into when it is written in one encoding and read in another, as unzipping abroad does. */
export function misreadings(name: string): string[] {
  if (!/\P{ASCII}/u.test(name)) return [];
  const encodings = [...doubleByteEncodings, 'utf-8', 'cp437'];
  const readings = encodings.flatMap((written) => {
    const bytes = encodeLegacy(name.normalize('NFC'), written);
    return bytes ? [...encodings, 'windows-1252', 'macintosh'].map((read) => decode(bytes, read)) : [];
  });
  // With characters lost, different names would read alike.
  return [...new Set(readings)].filter((reading) => reading !== name && !reading.includes('\ufffd'));
}
