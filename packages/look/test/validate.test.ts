import { describe, expect, it } from 'vitest';
import { parseLook, validateLook } from '../src/index.ts';
import { mistakes } from './mistakes.ts';

describe('a mistake in a look', () => {
  it.each(mistakes)('%j is refused with its path', (look, message) => {
    expect(() => validateLook(look, 'mine.json')).toThrow(`mine.json: ${message}`);
  });
});

describe('a look file', () => {
  const look = { version: 1, name: 'Café', materials: { '髪 🦊': { role: 'hair' } } };
  const text = JSON.stringify(look, null, 2);
  const utf16 = (content) => Buffer.from(content, 'utf16le');

  it.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['CRLF', Buffer.from(`\r\n${text.replaceAll('\n', '\r\n')}\r\n`)],
    ['UTF-16 LE with a mark', utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
    ['UTF-16 LE', utf16(text)],
    ['UTF-16 BE with a mark', utf16(`\ufeff${text}`).swap16()],
    ['UTF-16 BE', utf16(text).swap16()],
    ['text with a mark', `\ufeff${text}`],
  ])('reads the same as %s', (_, content) => expect(parseLook(content, 'mine.json')).toEqual(look));

  it.each([
    [Buffer.alloc(0), 'the file is empty'],
    [' \r\n', 'the file is empty'],
    [Buffer.from('{"version":1,"name":"Café"}', 'latin1'), 'not UTF-8 or UTF-16 text'],
    [Buffer.alloc(33 << 20, ' '), 'too large'],
    ['{\r\n"version": 1,\r\n}', /^mine.json: not valid JSON: .* on line 3$/],
    ['\n\n{\n"version": 1,\n}', /^mine.json: not valid JSON: .* on line 5$/],
    ['{"version": 1', 'not valid JSON'],
  ])('is refused in one line (%#)', (content, message) => {
    expect(() => parseLook(content, 'mine.json')).toThrow(message);
    expect(() => parseLook(content, 'mine.json')).toThrow(/^mine\.json: [^\n]+$/);
  });
});
