import type { Budget } from '../Budget.ts';
import { fail } from '../errors.ts';
import { childOf, decodeText, type FbxFile, type FbxRecord, finiteOr, maxDepth, type Value } from './record.ts';
import { Scanner } from './Scanner.ts';

const escapes: Record<string, string> = { '&quot;': '"', '&cr;': '\r', '&lf;': '\n' };

export function readAscii(bytes: Uint8Array, budget: Budget): FbxFile {
  const scanner = new Scanner(bytes);

  function readArray(): Value {
    const count = scanner.number();
    if (!(count >= 0 && count * 2 <= bytes.length - scanner.at)) scanner.refuse('an array is longer than the file');
    const numbers = new Float64Array(count);
    budget.spend('arrayBytes', numbers.byteLength);
    scanner.expect('{');
    let filled = 0;
    if (scanner.recordName() !== undefined) {
      while (scanner.peek() !== '}' && filled < count) {
        numbers[filled++] = scanner.number();
        scanner.accept(',');
      }
    }
    scanner.expect('}');
    return () => numbers.subarray(0, filled);
  }

  function readValue(): Value {
    if (scanner.accept('*')) return readArray();
    if (scanner.peek() === '"') return scanner.quoted().replace(/&(quot|cr|lf);/g, (code) => escapes[code]);
    const start = scanner.at;
    const number = scanner.number();
    const isExact = !Number.isNaN(number) && Math.abs(number) <= Number.MAX_SAFE_INTEGER;
    return isExact ? number : decodeText(bytes, start, scanner.at);
  }

  function readList(depth: number): FbxRecord[] {
    if (depth > maxDepth) scanner.refuse('its records nest too deeply');
    const records: FbxRecord[] = [];
    while (depth > 0 ? !scanner.accept('}') : scanner.peek() !== '') {
      const name = scanner.recordName() ?? scanner.refuse('a name and a colon are missing');
      budget.spend('records', 1);
      const values: Value[] = [];
      // Embedded files start with a comma, and some lists end with one.
      scanner.accept(',');
      while (scanner.hasValue()) {
        values.push(readValue());
        if (!scanner.accept(',')) break;
      }
      records.push({ name, values, children: scanner.accept('{') ? readList(depth + 1) : [] });
    }
    return records;
  }

  const root = { name: '', values: [], children: readList(0) };
  const stated = childOf(childOf(root, 'FBXHeaderExtension'), 'FBXVersion')?.values[0];
  const [, major, minor] = /FBX (\d)\.(\d)/.exec(decodeText(bytes, 0, Math.min(bytes.length, 32))) ?? [];
  const version = finiteOr(stated, Number(major) * 1000 + Number(minor) * 100);
  return { version: version || fail('truncated or damaged: it states no FBX version'), root };
}
