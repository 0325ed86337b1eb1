import { readFileSync } from 'node:fs';
import { appendBufferView } from '@celkit/gltf-io';
import { describeWithSamples, samplePath, thorough } from '@celkit/gpu-test';
import { beforeAll, expect, it } from 'vitest';
import { exportGlb } from '../../../sandbox/src/export/index.ts';
import { edited, plain } from '../../../sandbox/test/export/trip.ts';
import { glb } from '../../../sandbox/test/load/gltfFiles.ts';
import { ktx2 } from '../../../sandbox/test/load/imageFiles.ts';
import { buildViewer } from '../../../scripts/build/viewer.ts';
import { build, torso } from '../../character/test/figure.ts';
import { visit } from './site.ts';

/** The fewest shaders. */
const look = {
  version: 1,
  extends: 'ink',
  defaults: { techniques: { hull: 'off', rim: 'off', selfShadow: 'off' } },
};
const isRed = ([red, green, blue]) => red > 1.5 * green && red > 1.5 * blue;
const middleOf = (points) => points.reduce((sum, [x]) => sum + x, 0) / points.length;

let files: Record<string, Uint8Array | string>;

beforeAll(async () => {
  const times = Float32Array.of(0, 2);
  const values = Float32Array.of(0, 0.9, 0, 0.6, 0.9, 0);
  const clips = [
    {
      name: 'slide',
      duration: 2,
      tracks: [{ property: 'translation', target: 0, times, values, interpolation: 'linear' }],
    },
  ];
  const post = { ...build([{ name: 'Dress', sheets: [torso], paint: [220, 40, 40, 255] }]), clips };
  files = { ...(await buildViewer()), 'post.glb': exportGlb(post, look), 'look.json': JSON.stringify(look) };
});

function open(body, more = {}, options = {}) {
  const head = '<!doctype html><style>body { margin: 0 } cel-viewer { width: 96px; height: 96px }</style>';
  return visit(
    { ...files, ...more, 'index.html': `${head}<script type="module" src="index.js"></script>${body}` },
    options,
  );
}

it('shows a model, and draws again only for a change that is on screen', async () => {
  const { page, loaded, picture, errors, warnings, requests } = await open(
    `<cel-viewer id="v" src="post.glb" alt="A post" camera-controls></cel-viewer><div style="height: 2000px"></div>
     <cel-viewer src="far.glb"></cel-viewer>`,
    { 'far.glb': '' },
    { hasTouch: true },
  );
  await loaded();
  const first = await picture();
  const rows = first.where(isRed).map(([, y]) => y);
  expect(Math.max(...rows) - Math.min(...rows)).toBeGreaterThan(75);
  expect(Math.abs(middleOf(first.where(isRed)) - 48)).toBeLessThan(3);
  expect(first.at(1, 1)).toEqual([255, 255, 255]);
  const progress = await page.evaluate(() => events.flatMap(({ totalProgress }) => totalProgress ?? []));
  expect([progress[0], progress.at(-1), progress]).toEqual([0, 1, progress.toSorted((a, b) => a - b)]);
  expect(requests.filter((name) => /far|draco|ktx2|basis|meshopt|vrm|preparation/i.test(name))).toEqual([]);
  expect(await page.evaluate(() => atRest().then(() => drawnIn(5)))).toBe(0);

  await page.evaluate(() => v.setAttribute('light', 'night 40deg 30deg'));
  expect((await picture()).at(52, 48)[0]).toBeLessThan(0.8 * first.at(52, 48)[0]);
  await page.evaluate(() => v.setAttribute('light', '-90deg 0deg'));
  expect((await picture()).likeness(first)).toBeLessThan(0.97);
  await page.evaluate(
    () =>
      Object.assign(v, { animationName: 'slide' }) &&
      nextFrames(1).then(() => Object.assign(v, { currentTime: 1 }) && atRest()),
  );
  // 0.3 m, where the post's 1.28 m are about 85 pixels.
  expect(middleOf((await picture()).where(isRed)) - 48).toBeCloseTo(20, -1);
  expect(await page.evaluate(() => [v.availableAnimations, v.duration, v.paused])).toEqual([['slide'], 2, true]);
  expect(
    await page.evaluate(
      (given) =>
        atRest()
          .then(() => v.cel.setLook(given))
          .then(() => drawnIn(3)),
      look,
    ),
  ).toBe(1);

  const orbit = () => page.evaluate(() => v.getCameraOrbit());
  const start = await orbit();
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('+');
  expect(await orbit()).toEqual({ ...start, theta: 0.25, radius: expect.closeTo(0.8 * start.radius) });
  await page.keyboard.press('Home');
  expect(await orbit()).toEqual(start);

  const touch = await page.context().newCDPSession(page);
  const swipe = async (...steps) => {
    for (const [at, points] of [...steps, []].entries()) {
      const type = at === 0 ? 'touchStart' : points.length > 0 ? 'touchMove' : 'touchEnd';
      await touch.send('Input.dispatchTouchEvent', { type, touchPoints: points.map(([x, y], id) => ({ x, y, id })) });
    }
    await page.evaluate(() => nextFrames(2));
  };
  await swipe([[10, 50]], [[50, 50]], [[90, 50]]);
  expect((await orbit()).theta).toBeLessThan(-1);
  await swipe(
    [
      [40, 50],
      [56, 50],
    ],
    [
      [20, 50],
      [76, 50],
    ],
    [
      [5, 50],
      [91, 50],
    ],
  );
  const { radius } = await orbit();
  expect(radius).toBeLessThan(0.7 * start.radius);

  await page.evaluate(() => v.play());
  expect(await page.evaluate(() => drawnIn(3))).toBeGreaterThan(1);
  await page.mouse.move(48, 48);
  await page.mouse.wheel(0, 400);
  await page.waitForFunction(() => scrollY >= 400);
  expect((await orbit()).radius).toBe(radius);
  expect(await page.evaluate(() => nextFrames(3).then(() => drawnIn(5)))).toBe(0);
  expect([errors, warnings]).toEqual([[], []]);
});

it('keeps twenty on one context, still under reduced motion, and frees it with the last', async () => {
  const tag =
    '<cel-viewer src="plain.glb" look="look.json" autoplay auto-rotate style="float: left; width: 48px; height: 48px"></cel-viewer>';
  const { page, loaded, picture, errors } = await open(
    tag.repeat(20),
    { 'plain.glb': await plain(files['post.glb']) },
    { reducedMotion: 'reduce' },
  );
  await loaded(20);
  expect(await page.evaluate(() => atRest().then(() => contexts.length))).toBe(1);
  const [first, last] = [await picture(), await picture('cel-viewer:last-of-type')];
  expect(first.where(isRed).length).toBeGreaterThan(100);
  expect(last.likeness(first)).toBe(1);

  // Moving one keeps its model.
  const moved = () =>
    document.body.appendChild(document.querySelector('cel-viewer')) &&
    nextFrames(2).then(() => document.body.lastChild.loaded);
  expect(await page.evaluate(moved)).toBe(true);
  await page.evaluate(() => document.body.replaceChildren());
  await page.waitForFunction(() => contexts[0].isContextLost());
  expect(errors).toEqual([]);
});

it('says what is wrong with a URL or a file, as text', async () => {
  const causes = {
    'gone.glb': /^gone.glb: the server answered 404/,
    '<b>page.glb': /^<b>page.glb: it is a web page/,
    'short.glb': /^short.glb: the file is cut short/,
    'hero.fbx': /^hero.fbx: it is not a GLB, glTF or VRM file/,
    'empty.gltf': /^empty.gltf: it has no meshes/,
  };
  const { page, errors } = await open('<cel-viewer id="v"></cel-viewer>', {
    '<b>page.glb': '<!doctype html>',
    'short.glb': files['post.glb'].slice(0, 999),
    'hero.fbx': 'Kaydara FBX Binary',
    'empty.gltf': '{ "asset": { "version": "2.0" } }',
  });
  const failure = (properties) =>
    page.evaluate(async (given) => {
      const { detail } = await new Promise((resolve) => Object.assign(v, given).addEventListener('error', resolve));
      return [detail.sourceError.message, v.shadowRoot.querySelector('[role=alert]:not([hidden])').textContent];
    }, properties);
  for (const [src, cause] of Object.entries(causes))
    expect(await failure({ src })).toEqual([expect.stringMatching(cause), expect.stringMatching(cause)]);
  expect((await failure({ src: 'post.glb', look: 'gensin' }))[0]).toMatch(/gensin/);
  expect(errors).toEqual([]);
});

/** A grey post with a red rod that points along +X from a spring's joint. Its clip jerks the post sideways. */
function withSpring() {
  return glb(({ json, floats }) => {
    const quad = ([left, right], [low, high], material) => ({
      primitives: [
        {
          attributes: {
            POSITION: floats('VEC3', [
              left,
              low,
              0,
              right,
              low,
              0,
              left,
              high,
              0,
              left,
              high,
              0,
              right,
              low,
              0,
              right,
              high,
              0,
            ]),
          },
          material,
        },
      ],
    });
    json.meshes = [quad([-1, 1], [0, 2], 0), quad([0, 0.8], [-0.05, 0.05], 1)];
    json.materials = [0.5, 0].map((rest) => ({ pbrMetallicRoughness: { baseColorFactor: [0.5, rest, rest, 1] } }));
    const limbs = ['UpperLeg', 'LowerLeg', 'Foot', 'UpperArm', 'LowerArm', 'Hand'];
    const bones = ['hips', 'spine', 'head', ...limbs.flatMap((limb) => [`left${limb}`, `right${limb}`])];
    json.nodes = [
      { mesh: 0, children: [1, ...bones.map((_, at) => at + 3)] },
      { mesh: 1, translation: [0, 1.5, 0.1], children: [2] },
      { translation: [0.8, 0, 0] },
      ...bones.map((name) => ({ name })),
    ];
    Object.assign(json, { scene: 0, scenes: [{ nodes: [0] }], extensionsUsed: ['VRMC_vrm', 'VRMC_springBone'] });
    const joint = { stiffness: 0, gravityPower: 3, gravityDir: [0, -1, 0], dragForce: 0.3, hitRadius: 0 };
    json.extensions = {
      VRMC_vrm: {
        specVersion: '1.0',
        meta: { name: 'Post', authors: ['celkit'], licenseUrl: 'https://vrm.dev/licenses/1.0/' },
        humanoid: { humanBones: Object.fromEntries(bones.map((name, at) => [name, { node: at + 3 }])) },
      },
      VRMC_springBone: { specVersion: '1.0', springs: [{ joints: [1, 2].map((node) => ({ node, ...joint })) }] },
    };
    const [input, output] = [floats('SCALAR', [0, 0.01, 600]), floats('VEC3', [0, 0, 0, 0.5, 0, 0, 0.5, 0, 0])];
    const channels = [{ sampler: 0, target: { node: 0, path: 'translation' } }];
    json.animations = [{ name: 'jerk', samplers: [{ input, output }], channels }];
  });
}

it("lets a VRM's spring bones hang, swing after a motion, and come to rest", async () => {
  const { page, loaded, picture, errors } = await open(
    '<cel-viewer id="v" src="a.vrm" look="look.json" animation-name="jerk"></cel-viewer>',
    { 'a.vrm': withSpring() },
  );
  await loaded();
  const expectHanging = async () => {
    await page.evaluate(() => atRest());
    const rod = (await picture()).where(isRed);
    const [width, height] = [0, 1].map((axis) => new Set(rod.map((point) => point[axis])).size);
    expect(height).toBeGreaterThan(Math.max(3 * width, 15));
    return middleOf(rod);
  };
  const before = await expectHanging();
  const swings = await page.evaluate(async () => {
    v.play();
    while (v.currentTime < 0.01) await nextFrames(1);
    v.pause();
    const seen = new Set();
    for (let frame = 0; frame < 4; frame++) seen.add(await nextFrames(1).then(() => v.toDataURL()));
    return seen.size;
  });
  expect(swings).toBeGreaterThan(2);
  expect(await expectHanging()).toBeGreaterThan(before + 10);
  expect(errors).toEqual([]);
});

it('fetches the transcoder for a KTX2 texture', async () => {
  const green = await edited(await plain(files['post.glb']), (json, gltf) => {
    const bufferView = appendBufferView(gltf, ktx2({ colors: [[30, 200, 30, 255]] }));
    const source = json.images.push({ bufferView, mimeType: 'image/ktx2' }) - 1;
    json.textures[json.materials[0].pbrMetallicRoughness.baseColorTexture.index] = {
      extensions: { KHR_texture_basisu: { source } },
    };
    json.extensionsUsed = ['KHR_texture_basisu'];
  });
  const { loaded, picture, requests, errors } = await open(
    '<cel-viewer src="green.glb" look="look.json"></cel-viewer>',
    { 'green.glb': green },
  );
  await loaded();
  expect((await picture()).where(([red, green]) => green > 2 * red).length).toBeGreaterThan(1000);
  expect([requests.includes('basis_transcoder.wasm'), errors]).toEqual([true, []]);
});

describeWithSamples('third-party files', () => {
  const sample = (path) => readFileSync(samplePath(path));
  const isDrawn = (color) => color.some((value) => value < 240);

  it('fetches the decoder that a file needs', async () => {
    const folder = 'gltf/RiggedFigure/glTF-Draco';
    const { loaded, picture, requests, errors } = await open(
      '<cel-viewer src="RiggedFigure.gltf" look="look.json"></cel-viewer><cel-viewer src="box.glb" look="look.json"></cel-viewer>',
      {
        'RiggedFigure.gltf': sample(`${folder}/RiggedFigure.gltf`),
        'RiggedFigure0.bin': sample(`${folder}/RiggedFigure0.bin`),
        'box.glb': sample('gltf/BoxMeshopt/BoxMeshopt.glb'),
      },
    );
    await loaded(2);
    expect(requests).toEqual(expect.arrayContaining(['draco_decoder.wasm', expect.stringMatching(/^meshopt/)]));
    expect((await picture('[src="box.glb"]')).where(isRed).length).toBeGreaterThan(1000);
    expect(errors).toEqual([]);
  });

  it.runIf(thorough)('stands a VRM at ease, blinks, and plays a VRMA', { timeout: 400_000 }, async () => {
    const { page, loaded, picture, errors } = await open(
      '<cel-viewer id="v" src="a.vrm" look="look.json"></cel-viewer>',
      {
        'a.vrm': sample('characters/godette/Godette_vrm_v4.vrm'),
        'wave.vrma': sample('vrm/test.vrma'),
      },
    );
    await loaded();
    const span = async () => new Set((await picture()).where(isDrawn).map(([x]) => x)).size;
    const atEase = await span();
    const blinks = async () => {
      await atRest();
      const open = v.toDataURL();
      while (v.shadowRoot.querySelector('canvas').toDataURL() === open) await nextFrames(1);
      await atRest();
      return v.toDataURL() === open;
    };
    expect(await page.evaluate(blinks)).toBe(true);
    await page.evaluate(() => v.setAttribute('animation-src', 'wave.vrma'));
    await page.waitForFunction(() => v.availableAnimations[0] === 'wave' && v.duration > 0);
    expect(await span()).toBeGreaterThan(1.4 * atEase);
    expect(errors).toEqual([]);
  });
});
