import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { thorough } from '@celkit/gpu-test';
import { zipSync } from 'fflate';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { pmx, vmd } from '../load/mmdFiles.ts';
import { figure, png } from './files.ts';
import { useSite } from './site.ts';
import { changed, pixelAt, type Visitor } from './Visitor.ts';

const site = useSite({ 'first.glb': figure('First'), 'second.glb': figure('Second') });
const red = png(() => [255, 0, 0, 255]);
const triangle = pmx({ textures: ['tex\\Red.png'], materials: [{ texture: 0 }] });
const alert = (visitor: Visitor) => visitor.page.getByRole('alert').allTextContents();

function folderOf(files: Record<string, Uint8Array>) {
  const folder = mkdtempSync(join(tmpdir(), 'celkit-page-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'tex'));
  for (const [path, bytes] of Object.entries(files)) writeFileSync(join(folder, path), bytes);
  return folder;
}

describe('opening', () => {
  let user: Visitor;
  beforeAll(async () => {
    user = await site.visit('?model=first.glb&view=base');
  });
  const modelTab = async () => {
    await user.tab('Model');
    return user.control('Model', 'tabpanel').textContent();
  };

  it('names the file and the cause of bad input, and leaves the character', async () => {
    const before = await user.picture();
    for (const [name, content, cause] of [
      ['cut.glb', figure('Cut').subarray(0, 300), /cut short/],
      ['hero.obj', 'v 0 0 0', /Blender/],
      ['my.json', '{ "version": 1, "defaults": { "techniqes": {} } }', /Did you mean "techniques"/],
      ['dance.vmd', 'no motion', /VMD/],
      ['paint.png', 'no image', /image/],
    ]) {
      await user.drop({ [name]: content });
      expect(await alert(user)).toEqual([expect.stringContaining(name)]);
      expect((await alert(user))[0]).toMatch(cause);
    }
    expect(changed(await user.picture(), before)).toBe(0);
  });

  it('lets the user choose among the models of a zip, and shows their words as text', async () => {
    const markup = '<img src=x onerror=alert(1)>';
    const zip = zipSync({ 'a.glb': figure('A'), 'b.glb': figure('B', { author: markup, dress: markup }) });
    await user.drop({ 'pack.zip': zip });
    await user.page.getByRole('button', { name: /^b\.glb/ }).click();
    await expect.poll(() => user.subject(), { timeout: 30_000 }).toBe(`B · ${markup}`);
    expect(await modelTab()).toMatch(/LicenceCC0.*Baked a face map/);
    expect(await user.page.locator('img[src=x]').count()).toBe(0);
    await user.reload();
    expect(await user.subject()).toContain('B');
    await user.choose('Model file', 'pack.zip/a.glb');
    await user.settle();
    expect(await user.subject()).toBe('A · A. Tester');
  });

  it('opens a URL, and reports one that fails', async () => {
    for (const url of ['second.glb', 'absent.glb']) {
      await user.press('Open', 'URL…');
      await user.control('URL', 'textbox').fill(url);
      await user.page.keyboard.press('Enter');
      await user.settle();
      expect(await user.subject()).toContain('Second');
    }
    expect(await alert(user)).toEqual([expect.stringMatching(/absent\.glb.*404/)]);
  });

  it('asks where a lone texture goes', async () => {
    await user.drop({ 'paint.png': red });
    await user.choose('Apply to', 'Dress');
    await user.press('Use it');
    const [r, g] = pixelAt(await user.picture(), 0.5, 0.55);
    expect(r).toBeGreaterThan(g + 100);
    expect(pixelAt(await user.picture(), 0.5, 0.11)[1]).toBeGreaterThan(100);
    await user.press('Undo');
  });

  it("keeps one model's edits from the next, and a link from a local model asks for that model", async () => {
    await user.drop({ 'mine.glb': figure('Mine') });
    await user.tab('Materials');
    await user.choose('Apply to', 'Dress');
    await user.choose('Rim light technique', 'Fresnel');
    const [edited, link] = [await user.savedLook(), await user.shareLink()];
    await user.drop({ 'other.glb': figure('Other') });
    expect((await user.savedLook()).materials).toBeUndefined();
    await user.drop({ 'mine.glb': figure('Mine') });
    expect(await user.savedLook()).toEqual(edited);

    await user.drop({ 'third.glb': figure('Third') });
    await user.page.evaluate((address) => location.assign(address), link);
    await user.page.getByText(/made for mine\.glb.*shown on third\.glb/).waitFor();
    await user.drop({ 'mine.glb': figure('Mine again') });
    expect(await user.savedLook()).toEqual(edited);
  });

  it('keeps GPU resources level as models are swapped', async () => {
    const alive = async () => {
      const calls = await user.calls();
      const kinds = ['Texture', 'Buffer', 'Framebuffer', 'Renderbuffer', 'Program'];
      return kinds.map((kind) => calls[`create${kind}`] - calls[`delete${kind}`]);
    };
    const swap = async (count) => {
      await user.drop({ 'swap.glb': figure(`Swap ${count}`) });
      expect(await user.subject()).toContain(`Swap ${count}`);
    };
    await swap(0);
    const first = await alive();
    for (let count = 1; count <= (thorough ? 50 : 8); count++) await swap(count);
    expect(await alive()).toEqual(first);
  });

  it('opens a folder, whether picked or dropped', async () => {
    const folder = folderOf({ 'triangle.pmx': triangle, 'tex/red.png': red });
    const [chooser] = await Promise.all([user.page.waitForEvent('filechooser'), user.press('Open', 'Folder…')]);
    await chooser.setFiles(folder);
    await expect.poll(() => user.subject(), { timeout: 30_000 }).not.toContain('Swap');
    const picked = await user.picture();
    expect(await modelTab()).not.toContain('Red.png');

    await user.drop({ 'first.glb': figure('First') });
    const devTools = await user.page.context().newCDPSession(user.page);
    const data = { items: [], files: [folder], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop']) {
      await devTools.send('Input.dispatchDragEvent', { type, x: 150, y: 150, data });
    }
    await expect.poll(() => user.subject(), { timeout: 30_000 }).not.toContain('First');
    expect(changed(await user.picture(), picked)).toBe(0);
  });

  it('warns of a missing texture, and takes it when it is dropped later', async () => {
    await user.drop({ 'triangle.pmx': triangle });
    expect(await modelTab()).toMatch(/Warnings.*Red\.png/);
    await user.drop({ 'red.png': red });
    expect(await modelTab()).not.toContain('Red.png');
  });

  it('plays a dropped motion, and holds its moment over a reload', async () => {
    const rest = await user.picture();
    const bones = [0, 30].map((frame) => ({ name: 'センター', frame, shift: [frame / 100, 0, 0] }));
    await user.drop({ 'camera.vmd': vmd({ cameras: 1 }), 'slide.vmd': vmd({ bones }) });
    await user.page.getByRole('button', { name: /^slide\.vmd/ }).click();
    await user.control('Pause').first().waitFor();
    await user.control('Time', 'slider').fill('0.5');
    const moved = await user.picture();
    expect(changed(moved, rest)).toBeGreaterThan(500);
    await user.reload();
    expect(await user.control('Time', 'slider').inputValue()).toBe('0.5');
    expect(changed(await user.picture(), moved)).toBe(0);
  });

  it.runIf(thorough)('runs the benchmark on the open model, and then draws as before', async () => {
    const before = await user.picture();
    await user.tab('Model');
    await user.press('Run benchmark');
    const results = user.page.locator('.result');
    await results.first().waitFor();
    const measures = ['frame time over MeshToonMaterial', 'frame time over MToon', 'time to submit over'];
    expect(await results.allTextContents()).toEqual(
      measures.map((measure) => expect.stringMatching(`^\\d+\\.\\d\\d×.*our ${measure}.* ms against [\\d.]+ ms$`)),
    );
    expect(await alert(user)).toEqual([]);
    expect(changed(await user.picture(), before)).toBe(0);
  });
});

describe('a first visit', () => {
  it('shows Kit, who changes expression, and whose GLB comes back the same with its look', async () => {
    const user = await site.visit('?camera=10,0&frame=face&view=base');
    expect(await user.subject()).toBe('Kit');
    const plain = await user.picture();
    await user.tab('Motion');
    await user.control('blink', 'slider').fill('1');
    expect(changed(await user.picture(), plain)).toBeGreaterThan(100);
    await user.press('Clear expressions');
    await user.choose('Clip', 'Rest pose');
    await user.tab('Materials');
    await user.choose('Apply to', 'hair');
    await user.drop({ 'red.png': red }, user.control('Base map'));
    await user.press('Surface');
    await user.page.getByLabel('Tint', { exact: true }).fill('#808080');
    await user.press('Frame the body');
    const edited = await user.picture();

    const { name, bytes } = await user.download('Save', 'Model as GLB', 'Export');
    await user.tab('Look');
    await user.press('Reset all');
    await user.drop({ [name]: bytes });
    expect(await user.subject()).toBe('Kit · celkit');
    expect(changed(await user.picture(), edited)).toBeLessThan(20);
    await user.leave();
  });

  it('fits a phone, is sharp at no more than twice its size, and answers to touch', async () => {
    const phone = { viewport: { width: 340, height: 560 }, deviceScaleFactor: 3, isMobile: true, hasTouch: true };
    const user = await site.visit('?model=first.glb&view=base', phone);
    expect((await user.picture()).width).toBe(680);
    const cutOff = await user.page
      .locator('.top-bar button:visible, .floating, [role=tab]')
      .evaluateAll(
        (all) =>
          all.filter((e) => e.getBoundingClientRect().left < 0 || e.getBoundingClientRect().right > innerWidth).length,
      );
    expect(cutOff).toBe(0);
    await user.canvas.tap();
    expect(await user.control('Apply to', 'combobox').locator(':checked').textContent()).toBe('Dress');

    const distance = async () => Number(/distance=([\d.]+)/.exec(await user.shareLink())[1]);
    const devTools = await user.page.context().newCDPSession(user.page);
    const pinch = async (from, to) => {
      const fingers = (gap) => [-gap, gap].map((offset, id) => ({ id, x: 170 + offset, y: 190 }));
      await devTools.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: fingers(from) });
      await devTools.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: fingers(to) });
      await devTools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
      return distance();
    };
    expect((await pinch(20, 40)) / (await pinch(20, 60))).toBeCloseTo(3, 1);
    await user.leave();
  });

  it('says what the browser lacks, and what is wrong with a link or stored work', async () => {
    const before = () => {
      const { getExtension } = WebGLRenderingContext.prototype;
      WebGLRenderingContext.prototype.getExtension = function (name) {
        return name === 'WEBGL_depth_texture' ? null : getExtension.call(this, name);
      };
      localStorage.setItem('celkit-sandbox', '{ "version": 99 }');
    };
    const user = await site.visit('?model=first.glb&view=normal', { before });
    expect((await alert(user)).join()).toMatch(/lacks WEBGL_depth_texture.*later release.*Did you mean "normals"/);
    expect(await user.page.evaluate(() => localStorage.getItem('celkit-sandbox-unread'))).toBe('{ "version": 99 }');
    await user.leave();
  });

  it('opens the work that version 1 stored: model, look, selection and projected face map', async () => {
    const user = await site.visit('?experiment=none');
    await user.page.evaluate(async () => {
      const content = await (await fetch('first.glb')).blob();
      const records = {
        origin: { files: [{ path: 'first.glb', content }], path: 'first.glb' },
        faceMap: {
          meshId: 'first.glb:3',
          layout: 'projection',
          width: 2,
          height: 2,
          data: new Float32Array(4),
          warnings: [],
        },
      };
      const request = indexedDB.open('celkit-sandbox', 1);
      request.onupgradeneeded = () => {
        const store = request.result.createObjectStore('files');
        for (const [key, value] of Object.entries(records)) store.put(value, key);
      };
      await new Promise((done) => request.addEventListener('success', done));
      const state = {
        ...{
          version: 1,
          look: { version: 1, extends: 'ink', materials: { Dress: { role: 'accessory' } } },
          earlier: [],
        },
        ...{ settings: 'v=1&view=lit&light=40,30&frame=face', tab: 'materials', split: 0.5, circling: false },
        scope: { kind: 'material', index: 1 },
        player: { clipIndex: -1, time: 0, speed: 1, playing: false, weights: [] },
      };
      localStorage.setItem('celkit-sandbox', JSON.stringify(state));
    });
    await user.page.goto(user.page.url().split('?')[0]);
    expect(pixelAt(await user.picture(), 0.58, 0.48)[0]).toBe(0);
    const chosen = (name) => user.control(name, 'combobox').locator(':checked').textContent();
    expect([await chosen('Apply to'), await chosen('Role'), await alert(user)]).toEqual(['Dress', 'Accessory', []]);
    await user.leave();
  });

  it.each(['gradient-ramp', 'hull-outline', 'shadow-band'])('runs the experiment %s', async (name) => {
    const user = await site.visit(`?experiment=${name}`, { viewport: { width: 300, height: 200 } });
    const { data } = await user.picture();
    const colors = new Set(new Uint32Array(data.slice().buffer));
    expect(colors.size).toBeGreaterThan(20);
    expect(await alert(user)).toEqual([]);
    expect(await user.page.locator('pre').textContent()).toContain("from 'regl'");
    await user.leave();
  });
});
