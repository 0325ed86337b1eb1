import { readFileSync } from 'node:fs';
import { deflateRawSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { FrameClock } from '../../src/page/stage/FrameClock.ts';
import { History } from '../../src/page/state/History.ts';
import { formatLink, linkParameters, parseLink } from '../../src/page/state/link.ts';
import { entryPath, valueAt, withValue } from '../../src/page/state/lookEdits.ts';

const look = { version: 1, extends: 'ink', materials: { '髪 & <b>': { role: 'hair' } } };

describe('links', () => {
  it('reads version 1 as the manual describes it', () => {
    const data = deflateRawSync(JSON.stringify(look)).toString('base64url');
    const { link, errors } = parseLink(
      'v=1&model=a%20b.vrm&look=ink&off=ramp,post&view=light.g&compare=hybrid&light=-50,25&camera=90,0&frame=face' +
        `&target=0,1.2,0&distance=2&fov=30&ortho&background=FF8000&time=1.5&utm_source=x&data=${data}`,
    );
    expect(errors).toEqual([]);
    expect(link).toEqual({
      ...{ model: 'a b.vrm', look: 'ink', off: ['ramp', 'post'], view: 'light.g', compare: 'hybrid', data: look },
      ...{ light: [-50, 25], camera: [90, 0], frame: 'face', target: [0, 1.2, 0], distance: 2, fov: 30, ortho: true },
      ...{ background: '#ff8000', time: 1.5 },
    });
  });

  it('has no parameter that the manual leaves out', () => {
    const manual = readFileSync(new URL('../../../docs/sandbox.md', import.meta.url), 'utf8');
    expect(linkParameters.filter((name) => !manual.includes(`| \`${name}\` `))).toEqual([]);
  });

  it('reads what it writes', () => {
    const link = { model: 'https://example.com/a,b.zip?x=1&y#z', data: look, off: [], ortho: false, light: [1.5, -2] };
    expect(parseLink(formatLink(link))).toEqual({ link, errors: [] });
  });

  it.each([
    ['light=40', /"light": expected 2 numbers/],
    ['light=40,', /"light": expected a number/],
    ['camera=0,91', /from -90 to 90/],
    ['off=rmap', /Did you mean "ramp"/],
    ['view=constructor', /"constructor" is unknown/],
    ['background=red', /expected rrggbb/],
    [formatLink({ data: look }).slice(0, -12), /cut short/],
    [formatLink({ data: { version: 1, extends: 'inc' } }), /Did you mean "ink"/],
  ])('explains %s and keeps the rest', (parameter, message) => {
    const { link, errors } = parseLink(`fov=30&${parameter}`);
    expect([link, errors]).toEqual([{ fov: 30 }, [expect.stringMatching(message)]]);
  });

  it('takes nothing from a later version', () => {
    expect(parseLink('v=2&fov=30')).toEqual({ link: {}, errors: [expect.stringContaining('version "2"')] });
  });
});

describe('edits to a look', () => {
  it.each(['hair', '__proto__', 'constructor'])('leave no trace of %s once reset', (name) => {
    const plain = Object.freeze({ version: 1 });
    const path = [...entryPath(plain, 'materials', name), 'parameters', 'toonBand', 'center'];
    expect(valueAt(plain, path.slice(0, 2))).toBeUndefined();
    const edited = JSON.parse(JSON.stringify(withValue(plain, path, 0)));
    expect(valueAt(edited, path)).toBe(0);
    expect(withValue(edited, path, undefined)).toEqual(plain);
  });

  it('go to the entry that spells the name in another normal form', () => {
    const name = 'まぶた'.normalize('NFD');
    expect(entryPath({ version: 1, materials: { [name]: {} } }, 'materials', name.normalize())).toEqual([
      'materials',
      name,
    ]);
  });
});

it('undoes a gesture as one step, and forgets the redone branch after a new edit', () => {
  const history = new History(0);
  for (const value of [1, 2]) history.commit(value, 'drag');
  history.endGesture();
  history.commit(3, 'drag');
  history.undo();
  expect(history.present).toBe(2);
  history.commit(4);
  expect([history.past, history.canRedo]).toEqual([[0, 2], false]);
});

it('tells a slow GPU from one slow frame', () => {
  const after = (durations) => {
    const clock = new FrameClock();
    let now = 0;
    for (const duration of [0, ...durations]) {
      now += duration;
      clock.begin(now);
      clock.drew(now, 1);
    }
    return clock.isStruggling;
  };
  expect([after([3000, 16, 16, 16, 400, 16]), after([200, 16, 200, 200, 200, 200])]).toEqual([false, true]);
});
