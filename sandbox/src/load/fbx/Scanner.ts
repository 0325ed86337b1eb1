import { hasText } from '../ByteReader.ts';
import { fail } from '../errors.ts';
import { decodeText } from './record.ts';

const [newline, space, quote, plus, minus, dot, zero, colon, semicolon] = new TextEncoder().encode('\n "+-.0:;');
const endsWord = new Uint8Array(256).fill(1, 0, space + 1);
for (const byte of new TextEncoder().encode('",:;{}')) endsWord[byte] = 1;
const powersOfTen = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** The words of an FBX text file. It works on the bytes, as nearly all of a file is numbers. */
export class Scanner {
  at: number;
  private readonly bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.at = hasText(bytes, '\xef\xbb\xbf') ? 3 : 0;
  }

  /** The next character after spaces and comments, or nothing at the end. */
  peek(): string {
    const { bytes } = this;
    for (; this.at < bytes.length; this.at++) {
      const byte = bytes[this.at];
      if (byte === semicolon) while (this.at < bytes.length - 1 && bytes[this.at] !== newline) this.at++;
      else if (byte > space) return String.fromCharCode(byte);
    }
    return '';
  }

  accept(character: string): boolean {
    if (this.peek() !== character) return false;
    this.at++;
    return true;
  }

  expect(character: string): void {
    if (!this.accept(character)) this.refuse(`a "${character}" is missing`);
  }

  /** Reads a word and its colon, if that is what comes next. */
  recordName(): string | undefined {
    this.peek();
    const [start, end] = [this.at, this.wordEnd()];
    if (this.bytes[end] !== colon) return undefined;
    this.at = end + 1;
    return decodeText(this.bytes, start, end);
  }

  hasValue(): boolean {
    const next = this.peek();
    return next !== '' && next !== '{' && next !== '}' && this.bytes[this.wordEnd()] !== colon;
  }

  quoted(): string {
    const start = this.at + 1;
    const end = this.bytes.indexOf(quote, start);
    if (end < 0) this.refuse('a quotation mark is missing');
    this.at = end + 1;
    return decodeText(this.bytes, start, end);
  }

  /** Reads a word. One that is no number, such as `T` or `1.#INF`, gives NaN. */
  number(): number {
    const { bytes } = this;
    const start = this.at;
    let at = bytes[start] === minus || bytes[start] === plus ? start + 1 : start;
    let digits = 0;
    let point = -1;
    for (; at < bytes.length; at++) {
      const digit = bytes[at] - zero;
      if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
      else if (bytes[at] === dot && point < 0) point = at + 1;
      else break;
    }
    this.at = at;
    this.at = this.wordEnd();
    if (this.at === start) this.refuse('a value is missing');
    if (this.at > at || at - start >= powersOfTen.length) return Number(decodeText(bytes, start, this.at));
    return (bytes[start] === minus ? -digits : digits) / powersOfTen[point < 0 ? 0 : at - point];
  }

  refuse(cause: string): never {
    if (this.wordEnd() >= this.bytes.length) fail('truncated or damaged: it ends within a record');
    let line = 1;
    for (let at = 0; at < this.at; at++) if (this.bytes[at] === newline) line++;
    return fail(`truncated or damaged: on line ${line}, ${cause}`);
  }

  private wordEnd(): number {
    let end = this.at;
    while (end < this.bytes.length && !endsWord[this.bytes[end]]) end++;
    return end;
  }
}
