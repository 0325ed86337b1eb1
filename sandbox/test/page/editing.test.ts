import { materialEffects, sceneEffects, switchablePackages } from '@celkit/look';
import { readPngInfo } from '@celkit/sdf-gen';
import { views } from '@celkit/shading';
import { decode } from 'fast-png';
import { unzipSync } from 'fflate';
import { beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { figure, png } from './files.ts';
import { useSite } from './site.ts';
import { changed, pixelAt, type Visitor } from './Visitor.ts';

const site = useSite({ 'figure.glb': figure('Figure') });
const start = '#model=figure.glb&view=final&compare=none&light=40,30&camera=0,4&frame=body&look=star-rail&off=';
const onDress = [0.5, 0.55] as const;
let user: Visitor;
let original: Awaited<ReturnType<Visitor['picture']>>;

beforeAll(async () => {
  user = await site.visit(start);
  original = await user.picture();
});

beforeEach(async () => {
  await user.page.evaluate(
    async (hash) => {
      const followed = new Promise((done) => addEventListener('hashchange', done, { once: true }));
      location.hash = hash;
      await followed;
      for (const fold of document.querySelectorAll('[aria-expanded=true]')) fold.click();
      for (const dismiss of document.querySelectorAll('[aria-label=Dismiss]')) dismiss.click();
    },
    start.replace('model=figure.glb&', ''),
  );
});

async function selectDress() {
  const { width, height } = await user.canvas.boundingBox();
  await user.canvas.click({ position: { x: onDress[0] * width, y: onDress[1] * height } });
}

describe('the stage', () => {
  it('draws only when the picture changes, and shows what a frame costs', async () => {
    await user.settle();
    const { drawElements } = await user.calls();
    for (const tab of ['Scene', 'Motion', 'Model']) await user.tab(tab);
    await user.settle();
    expect((await user.calls()).drawElements).toBe(drawElements);

    await user.press('Circle the light');
    await expect.poll(async () => changed(await user.picture(), original), { timeout: 30_000 }).toBeGreaterThan(50);
    await user.page.getByText(/^[\d.]+ ms · [1-9]\d* draws$/).waitFor();
  });

  it('turns the camera and the light by pointer and by keyboard', async () => {
    await user.drag(user.canvas, [0.5, 0.4], [0.5 - 100 / 290, 0.4]);
    await user.page.keyboard.press('ArrowLeft');
    expect(await user.shareLink()).toContain('camera=48,4');
    await user.tab('Scene');
    await user.control('Azimuth', 'slider').last().fill('0');

    const dial = user.control('Light direction', 'slider');
    await user.drag(dial, [0.5, 0.5], [0.5 - 0.27, 0.5]);
    await user.page.keyboard.press('ArrowUp');
    const [azimuth, elevation] = (await dial.getAttribute('aria-valuetext')).match(/-?\d+/g).map(Number);
    expect(Math.abs(azimuth + 90) + Math.abs(elevation - 5)).toBeLessThan(6);
    const picture = await user.picture();
    expect(pixelAt(picture, 0.47, 0.55)[1]).toBeGreaterThan(pixelAt(picture, 0.53, 0.55)[1] + 15);
  });

  it('compares two looks, each on its side', async () => {
    await user.press('Compare two looks');
    const split = await user.picture();
    expect(changed(split, original, 0, 0.49)).toBe(0);
    expect(changed(split, original, 0.5, 1)).toBeGreaterThan(50);
    await user.drag(user.control('Split', 'slider'), [0.5, 0.4], [4, 0.4]);
    expect(changed(await user.picture(), original, 0, 0.8)).toBe(0);
  });

  it('recovers from a lost context', async () => {
    await user.canvas.evaluate((canvas) => {
      globalThis.loser = canvas.getContext('webgl').getExtension('WEBGL_lose_context');
      loser.loseContext();
    });
    await user.page.getByText('The GPU context was lost').waitFor();
    await user.page.evaluate(() => loser.restoreContext());
    await user.page.locator('.fault').waitFor({ state: 'detached' });
    expect(changed(await user.picture(), original)).toBe(0);
  });
});

describe('the controls', () => {
  it('offer every package, technique and view', async () => {
    const offered = (name) =>
      user.page
        .locator(`[aria-label="${name}"]`)
        .evaluateAll((all) => all.flatMap((e) => (e.options ? [...e.options].map((o) => o.value) : ['off', 'on'])));
    expect((await offered('View')).sort()).toEqual(Object.keys(views).sort());
    for (const { label, techniques } of Object.values({ ...materialEffects, ...sceneEffects })) {
      const names = Object.keys(techniques);
      expect(await offered(`${label} technique`), label).toEqual(names.length > 1 ? names : []);
    }
    await user.tab('Look');
    await user.press('Effect packages');
    expect(await user.page.getByRole('switch').count()).toBe(switchablePackages.length);
    await user.control('outline', 'switch').click();
    expect(changed(await user.picture(), original)).toBeGreaterThan(100);
  });

  it('edit the clicked material without compiling, a drag being one step of undo', async () => {
    await selectDress();
    await user.press('Diffuse');
    await user.page.getByText(materialEffects.diffuse.techniques.band.parameters[1].schema.center.help).waitFor();
    await user.settle();
    const { compileShader } = await user.calls();
    await user.drag(user.control('Centre', 'slider'), [0.6, 0.5], [1, 0.5]);
    const edited = await user.picture();
    expect(changed(edited, original)).toBeGreaterThan(500);
    expect((await user.calls()).compileShader).toBe(compileShader);
    expect((await user.savedLook()).materials).toEqual({ Dress: { parameters: { toonBand: { center: 1 } } } });

    await user.page.keyboard.press('Control+z');
    expect(changed(await user.picture(), original)).toBe(0);
    await user.press('Redo');
    expect(changed(await user.picture(), edited)).toBe(0);
    await user.press('Reset Centre');
    expect(await user.savedLook()).toEqual({ version: 1, extends: 'star-rail' });
  });

  it('lead with plain words, and say why one does nothing', async () => {
    await user.tab('Look');
    await user.page.getByLabel('Shadow colour', { exact: true }).fill('#00a000');
    await user.type('Shadow size', 1);
    const [red, green] = pixelAt(await user.picture(), ...onDress);
    expect(green).toBeGreaterThan(red + 60);
    const reason = user.page.locator('.field', { hasText: 'Shadow colour' }).first().locator('.reason');
    expect(await reason.textContent()).toBe('');
    await selectDress();
    await user.drop({ 'ramp.png': png(() => [0, 0, 255, 255]) }, user.control('Warm ramp map'));
    await user.tab('Look');
    expect(await reason.textContent()).toMatch(/painted ramp/);
  });

  it('edit one region of a light map', async () => {
    await selectDress();
    await user.drop({ 'light.png': png((_, y) => [255, 128, 0, y < 0.5 ? 16 : 144]) }, user.control('Light map'));
    const before = await user.picture();
    await user.choose('Line colour technique', 'Flat');
    await user.press('Line colour');
    expect(await user.control('Region', 'group').getByRole('button').allTextContents()).toEqual(['All', '0', '4']);
    await user.press('4');
    await user.page.getByLabel('Colour', { exact: true }).fill('#ff0000');
    expect(changed(await user.picture(), before)).toBeGreaterThan(20);
    await user.press('Copy as code');
    await expect
      .poll(() => user.control('Code', 'textbox').inputValue(), { timeout: 30_000 })
      .toMatch(/"4": {\s+"outlineFlat": {\s+"color": "#ff0000"/);
    await user.press('Close');
  });

  it('hide a part, and leave no trace once it shows again', async () => {
    await user.tab('Model');
    await user.control('Show Dress', 'switch').click();
    expect(changed(await user.picture(), original)).toBeGreaterThan(1000);
    expect((await user.savedLook()).parts).toEqual({ Dress: { hidden: true } });
    await user.control('Show Dress', 'switch').click();
    expect(changed(await user.picture(), original)).toBe(0);
    expect((await user.savedLook()).parts).toBeUndefined();
    const whole = JSON.parse(new TextDecoder().decode((await user.download('Save', 'Whole look')).bytes));
    expect([whole.extends, whole.defaults.techniques.diffuse]).toEqual(['none', 'band']);
  });

  it('correct a role, and edit by role', async () => {
    await selectDress();
    await user.choose('View', 'Roles');
    await user.choose('Role', 'Accessory');
    await user.settle();
    const [red, green, blue] = pixelAt(await user.picture(), ...onDress);
    expect([red, green, blue].map((byte) => Math.round(byte / 12.75) / 20)).toEqual([0.2, 0.85, 0.9]);
    await user.choose('Apply to', 'Hair role');
    await user.choose('Rim light technique', 'Fresnel');
    const { roles, materials } = await user.savedLook();
    expect([roles, materials]).toEqual([
      { hair: { techniques: { rim: 'fresnel' } } },
      { Dress: { role: 'accessory' } },
    ]);
  });

  it('edit a gradient, and save it as a ramp', async () => {
    await selectDress();
    await user.choose('Ramp technique', 'Gradient');
    await user.press('Ramp', 'Stop 4', 'Remove', 'Remove');
    await user.page.getByLabel('Stop colour').fill('#00ff00');
    await user.drag(user.control('Stop 2'), [0.5, 0.5], [30, 0.5]);
    const [red, green] = pixelAt(await user.picture(), ...onDress);
    expect(green).toBeGreaterThan(red + 60);
    const ramp = decode((await user.download('Save PNG')).bytes);
    expect(pixelAt(ramp, 0.999, 0)).toEqual([0, 255, 0, 255]);
    expect(pixelAt(ramp, 0.75, 0)[0]).toBeGreaterThan(50);
  });

  it('choose a light preset, which a link holds', async () => {
    await user.tab('Scene');
    await user.choose('Light preset', 'Night');
    const night = await user.picture();
    const [red, , blue] = pixelAt(night, ...onDress);
    expect([red < pixelAt(original, ...onDress)[0] - 30, blue > red]).toEqual([true, true]);
    expect(await user.shareLink()).toMatch(/preset=night&light=-50,40.*background=141a33/);
    await user.follow('preset=studio');
    expect(changed(await user.picture(), original)).toBe(0);
    await user.follow('preset=night');
    expect(changed(await user.picture(), night)).toBe(0);
    await user.follow('preset=studio');
  });

  it('add a light', async () => {
    await user.tab('Scene');
    await user.press('Extra lights', 'Add point light');
    await user.type('Source x', -0.5);
    expect(changed(await user.picture(), original)).toBeGreaterThan(100);
    expect((await user.savedLook()).scene.lights).toEqual([{ type: 'point', source: [-0.5, 1.3, 0.6] }]);
  });
});

describe('saving', () => {
  it('keeps a dropped texture over a reload, and in the saved look', async () => {
    await selectDress();
    await user.drop({ 'red.png': png(() => [255, 0, 0, 255]) }, user.control('Base map'));
    const textured = await user.picture();
    expect(pixelAt(textured, ...onDress)[0]).toBeGreaterThan(pixelAt(textured, ...onDress)[1] + 100);
    const channels = user.control('Base map channels', 'group').locator('canvas');
    const greys = await channels.evaluateAll((all) =>
      all.map((c) => c.getContext('2d').getImageData(0, 0, 1, 1).data[1]),
    );
    expect(greys).toEqual([255, 0, 0, 255]);
    const { name, bytes } = await user.download('Save', 'Look');

    await user.reload();
    expect(await user.subject()).toContain('Figure');
    expect(changed(await user.picture(), textured)).toBe(0);
    await user.press('Undo');
    expect(changed(await user.picture(), original)).toBe(0);

    const other = await site.visit(start);
    await other.drop({ [name]: bytes });
    expect(changed(await other.picture(), textured)).toBe(0);
    await other.leave();
  });

  it('shares the look, the camera and a downloaded model as a link', async () => {
    await selectDress();
    await user.press('Surface');
    await user.page.getByLabel('Tint', { exact: true }).fill('#3060ff');
    await user.drag(user.canvas, [0.5, 0.4], [0.4, 0.5]);
    await user.page.keyboard.press('+');
    const other = await site.visit(await user.shareLink());
    expect(changed(await other.picture(), await user.picture())).toBeLessThan(30);
    expect(changed(await other.picture(), original)).toBeGreaterThan(1000);
    expect(new URL(other.page.url()).hash).toBe('');
    await other.leave();
  });

  it('saves a transparent picture of the size asked for', async () => {
    await user.press('Save', 'Picture…');
    await user.type('Width', 90);
    await user.type('Height', 160);
    await user.control('Transparent background', 'switch').click();
    const picture = decode((await user.download('Save PNG')).bytes);
    expect([picture.width, picture.height]).toEqual([90, 160]);
    expect([pixelAt(picture, 0.02, 0.02)[3], pixelAt(picture, 0.5, 0.5)[3]]).toEqual([0, 255]);
    expect(changed(await user.picture(), original)).toBe(0);
  });

  it('gives the code of the effects in use', async () => {
    await selectDress();
    await user.choose('Diffuse technique', 'Sigmoid');
    await user.press('Copy as code');
    const code = () => user.control('Code', 'textbox').inputValue();
    await expect.poll(code, { timeout: 30_000 }).toMatch(/"diffuse": "sigmoid".*celShade\(/s);
    await user.press('WebGL 2');
    await expect.poll(code, { timeout: 30_000 }).toContain('float toonSigmoid(');
    expect(await code()).not.toContain('toonBand(');
    await user.press('WebGPU');
    await expect.poll(code, { timeout: 30_000 }).toContain('fn toonSigmoid(');
    await user.press('Close');
  });
});

describe('the face-map workbench', () => {
  it('paints with undo, and the map comes back the same from its masks, its PNG, the look and the GLB', async () => {
    await user.choose('View', 'Lit');
    await user.tab('Face');
    await user.press('Paint the shadow');
    const shadows = async () => {
      await user.tab('Face');
      await user.control('Light angle', 'slider').fill('-50');
      const fromRight = await user.picture();
      await user.control('Light angle', 'slider').fill('50');
      return [await user.picture(), fromRight];
    };
    const differences = async (expected) => (await shadows()).map((picture, side) => changed(picture, expected[side]));
    const plain = await shadows();
    await user.control('Mirror', 'switch').click();
    await user.drag(user.canvas, [0.58, 0.42], [0.58, 0.54]);
    const painted = await shadows();
    expect([plain[0], painted[0]].map((picture) => pixelAt(picture, 0.58, 0.48)[0])).toEqual([255, 0]);
    expect(changed(painted[1], plain[1])).toBeLessThan(40);
    const [map, look] = [await user.download('Save map'), await user.download('Save', 'Look')];
    const glb = await user.download('Save', 'Model as GLB', 'Export');
    const masks = await user.download('Save masks');
    await user.press('Undo');
    expect(await differences(plain)).toEqual([0, 0]);
    await user.drop({ [masks.name]: masks.bytes });
    expect(Math.max(...(await differences(painted)))).toBeLessThan(10);
    await user.press('Undo');

    await user.choose('View', 'Lit');
    await user.drop({ 'renamed.png': map.bytes });
    await user.press('Use it');
    expect(await differences(painted)).toEqual([0, 0]);
    await user.press('Undo');
    await user.drop({ [look.name]: look.bytes });
    await user.reload();
    expect(await differences(painted)).toEqual([0, 0]);
    await user.press('Undo');
    await user.drop({ [glb.name]: glb.bytes });
    await user.press('Frame the face');
    expect(Math.max(...(await differences(painted)))).toBeLessThan(10);
    await user.page.evaluate(() => location.assign('#model=figure.glb&look=star-rail'));
    await user.page.waitForFunction(() => !location.hash);
    await user.settle();
  });

  it('bakes, gives masks that merge back into the same shadow, and shows other masks on the face', async () => {
    await user.press('Frame the face');
    await user.choose('View', 'Lit');
    await user.tab('Face');
    await user.control('Light angle', 'slider').fill('80');
    await user.type('Nose shadow', 1.5);
    const baked = await user.picture();
    const map = await user.download('Save map');
    expect([readPngInfo(map.bytes).encoding, decode(map.bytes).width]).toEqual(['grey16', 512]);
    const masks = await user.download('Save masks');
    expect(Object.keys(unzipSync(masks.bytes))).toContain('mask-090deg.png');

    const zone = user.page.locator('.drop-zone');
    await user.drop({ [masks.name]: masks.bytes }, zone);
    expect(await user.control('Angles', 'textbox').inputValue()).toBe('10, 30, 50, 70, 90, 110, 130, 150, 170');
    expect(changed(await user.picture(), baked)).toBeLessThan(30);

    const litFrom = (edge) => png((x) => (x >= edge ? [255, 255, 255, 255] : [0, 0, 0, 255]), 32);
    await user.drop({ '10.png': litFrom(0.95), '2.png': litFrom(0.8) }, zone);
    expect(await user.control('Angles', 'textbox').inputValue()).toBe('60, 120');
    expect(pixelAt(baked, 0.6, 0.48)[0]).toBe(255);
    expect(pixelAt(await user.picture(), 0.6, 0.48)[0]).toBe(0);
    await user.reload();
    expect(pixelAt(await user.picture(), 0.6, 0.48)[0]).toBe(0);
    expect(await user.control('Nose shadow', 'slider').inputValue()).toBe('1.5');

    await user.drop({ 'a.png': litFrom(0.5), 'small.png': png(() => [0, 0, 0, 255]) }, zone);
    expect(await user.page.getByRole('alert').textContent()).toContain('small.png: is 8×8');
  });
});
