import type { Look } from './look.ts';
import { validateLook } from './validate.ts';

export const mostLookBytes = 32 << 20;

/** JSON starts with an ASCII character, so UTF-16 shows itself by a zero byte even without a byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be';
  return 'utf-8';
}

function decode(bytes: Uint8Array, fileName: string): string {
  if (bytes.length > mostLookBytes) throw new Error(`${fileName}: too large for a look, which is at most 32 MB`);
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    // A legacy code page cannot be told from the bytes, and a wrong guess would silently miss material names.
    throw new Error(`${fileName}: not UTF-8 or UTF-16 text. Save the look as UTF-8`);
  }
}

/** Reads a look as any editor saves it. Errors name the file and the cause. */
export function parseLook(content: Uint8Array | string, fileName: string): Look {
  const text = (typeof content === 'string' ? content : decode(content, fileName)).replace(/^\ufeff/, '');
  if (!text.trim()) throw new Error(`${fileName}: the file is empty`);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const cause = (error as Error).message.replace(/ at position (\d+).*/s, (_, position: string) => {
      return ` on line ${text.slice(0, Number(position)).split('\n').length}`;
    });
    throw new Error(`${fileName}: not valid JSON: ${cause.replace(/\s+/g, ' ')}`);
  }
  return validateLook(value, fileName);
}
