import { isDeepStrictEqual } from 'node:util';
import { thorough } from '@celkit/gpu-test';
import fc from 'fast-check';
import { expect, it, onTestFinished } from 'vitest';
import { openInBrowser } from '../../cli/browserModule.ts';
import { figure } from './files.ts';
import { useSite } from './site.ts';
import { pixelAt, Visitor } from './Visitor.ts';

const none = { role: 0, paint: 0, map: 0 };
const isBlank = (stamps) => isDeepStrictEqual(stamps, none);
const hasWork = ({ present, future }) => !isBlank(present) || future.length > 0;

/** What an edit, an undo or a redo should make of a document. */
function after({ model, past, present, future }, action, stamp) {
  const behind = isBlank(present) ? past : [...past, present];
  if (action === 'undo')
    return { model, past: past.slice(0, -1), present: past.at(-1) ?? none, future: [...future, present] };
  if (action === 'redo') return { model, past: behind, present: future.at(-1), future: future.slice(0, -1) };
  return { model, past: behind, present: { ...present, [action]: stamp }, future: [] };
}

it('loses no work and mixes none, whatever two windows do, with storage full or not', async () => {
  const browser = await openInBrowser(new URL('./windows.ts', import.meta.url));
  onTestFinished(() => browser.close());
  const actions = [
    'role',
    'paint',
    'map',
    'drop',
    'drop',
    'recent',
    'undo',
    'redo',
    'reload',
    'look around',
    'fill',
    'free',
    'free',
  ];
  const step = fc.record({ window: fc.nat(1), action: fc.constantFrom(...actions), index: fc.nat(2) });
  const property = fc.asyncProperty(fc.array(step, { minLength: 25, maxLength: 30 }), async (steps) => {
    await browser.call('start');
    const seen = [];
    /** The last state of each line of work. Only an edit made from it may replace it. */
    let ends = [];
    for (const [at, { window, action, index }] of [
      ...[0, 1].map((window) => ({ window, action: 'drop', index: 0 })),
      ...steps,
    ].entries()) {
      const before = seen[window];
      if (action === 'undo' && isBlank(before.shown.present)) continue;
      if (action === 'redo' && !before.shown.future.length) continue;
      // The page asks before it lets unsaved work go.
      if (action === 'reload' && before.causes.length) continue;
      const now = await browser.call('act', { window, action, index, stamp: at + 1 });
      seen[window] = now;
      if (['role', 'paint', 'map', 'undo', 'redo'].includes(action)) {
        expect(now.shown).toEqual(after(before.shown, action, at + 1));
        ends = [...ends.filter((end) => !isDeepStrictEqual(end, before.shown)), now.shown];
        if (!now.stored.some((each) => isDeepStrictEqual(each, now.shown))) {
          expect(now.causes).toEqual(["the browser's storage is full"]);
        }
      } else if (action === 'drop') {
        const known = [...(before?.recent ?? []), ...now.stored].filter((each) => each.model === index);
        expect(now.shown.model).toBe(index);
        if (hasWork(now.shown)) expect(known).toContainEqual(now.shown);
        else if (before?.shown.model !== index)
          expect(now.stored.filter((each) => each.model === index && hasWork(each))).toEqual([]);
      } else if (action === 'reload' && ends.some((end) => isDeepStrictEqual(end, before.shown))) {
        expect(now.shown).toEqual(before.shown);
      } else if (action === 'look around') expect(now.shown).toEqual(before.shown);
      const warned = seen.flatMap(({ causes, recent }) => (causes.length ? recent : []));
      for (const end of ends) expect([...now.stored, ...warned]).toContainEqual(end);
    }
  });
  await fc.assert(property, { seed: 25, numRuns: thorough ? 60 : 6, endOnFailure: true });
});

const site = useSite({ 'first.glb': figure('First'), 'second.glb': figure('Second') });
const alerts = (user) => user.page.getByRole('alert').allTextContents();
const roleOf = async (user) => (await user.savedLook()).materials?.Dress?.role;
const cheek = async (user) => {
  await user.follow('view=lit&frame=face&light=50,0');
  return pixelAt(await user.picture(), 0.58, 0.48)[0];
};

async function correct(user, role) {
  await user.tab('Materials');
  await user.choose('Apply to', 'Dress');
  await user.choose('Role', role);
  await user.settle();
}

async function paint(user) {
  expect(await cheek(user)).toBe(255);
  await user.tab('Face');
  await user.press('Paint the shadow');
  await user.drag(user.canvas, [0.58, 0.42], [0.58, 0.54]);
  await user.press('Done');
  expect(await cheek(user)).toBe(0);
}

it("keeps a model's edits through other models, links, revisions and a second window", async () => {
  const user = await site.visit('#model=first.glb&view=lit');
  await paint(user);
  await correct(user, 'Accessory');
  await user.follow('model=second.glb&look=ink');
  await expect.poll(() => user.subject(), { timeout: 30_000 }).toContain('Second');
  expect([await roleOf(user), await cheek(user)]).toEqual([undefined, 255]);

  const other = new Visitor(await user.page.context().newPage());
  await other.page.goto(user.page.url());
  await other.settle();
  await correct(user, 'Hair');
  await other.tab('Scene');
  await other.page.close({ runBeforeUnload: true });
  await user.reload();
  expect(await roleOf(user)).toBe('hair');

  await user.drop({ 'first.glb': figure('First', { revised: true }) });
  expect([await roleOf(user), await cheek(user)]).toEqual(['accessory', 0]);
  await user.press('Undo');
  expect([await roleOf(user), await cheek(user)]).toEqual([undefined, 0]);
  await user.press('Open', 'Recent…');
  await user.page.getByRole('button', { name: /^Second/ }).click();
  await expect.poll(() => user.subject(), { timeout: 30_000 }).toContain('Second');
  expect([await roleOf(user), await alerts(user)]).toEqual(['hair', []]);

  // A link made for a local model moves to it with its camera, and the stand-in gets its own look back.
  await user.follow('for=mine.glb&look=genshin&target=0.1,1.2,0&distance=0.7');
  await user.page.getByText(/made for mine\.glb/).waitFor();
  await user.reload();
  await user.drop({ 'mine.glb': figure('Mine') });
  expect(await user.shareLink()).toMatch(/target=0\.1,1\.2,0&distance=0\.7.*look=genshin/);
  await user.drop({ 'second.glb': figure('Second') });
  expect(await roleOf(user)).toBe('hair');
  await user.leave();
});

it('warns for as long as work is not saved, and lets it be downloaded', async () => {
  const user = await site.visit('#model=first.glb&view=lit');
  await user.page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (value, key) {
      if (value instanceof File) throw new DOMException('', 'QuotaExceededError');
      return put.call(this, value, key);
    };
  });
  await user.drop({ 'large.glb': figure('Large') });
  await correct(user, 'Accessory');
  await paint(user);
  expect(await alerts(user)).toEqual([
    expect.stringContaining("large.glb is not saved in this browser: the browser's storage is full"),
  ]);
  const saved = JSON.parse(new TextDecoder().decode((await user.download('Download the work')).bytes));
  expect([saved.materials.Dress.role, Object.keys(saved.images).length]).toEqual(['accessory', 1]);
  await user.reload();
  await user.page.getByText('Your edits to large.glb are kept, but the model is not').waitFor();
  expect(await roleOf(user)).toBeUndefined();
  await user.drop({ 'large.glb': figure('Large') });
  expect([await roleOf(user), await cheek(user), await alerts(user)]).toEqual(['accessory', 0, []]);
  await user.leave();
});
