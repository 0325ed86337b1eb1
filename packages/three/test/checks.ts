import { expect } from 'vitest';
import { expectNear } from '../../../sandbox/test/render/picture.ts';
import { isNear } from '../../../test/examples/picture.ts';
import { gameChecks } from './gameChecks.ts';
import { background, changed, colorAt, covered, expectMadeOf, expectSame, scaled } from './pictures.ts';
import { worldChecks } from './worldChecks.ts';

/** For each scene of `browser/scenes.ts`: what it shows, and how to tell. */
export const checks = {
  ...gameChecks,
  ...worldChecks,
  moving: {
    claim: 'follows a character that is moved, scaled, mirrored, posed and cloned',
    check({ rest, carried, scaled, mirrored, posed, twin, crowd, dropped, undressed }, { parts, report }) {
      expect(parts.map(({ role }) => role)).toEqual(['face', 'brow', 'hair', 'cloth']);
      expect(report.join()).toContain('Baked a face map');
      expect(covered(rest)).toBeGreaterThan(2500);
      for (const picture of [carried, scaled, dropped]) expectSame(picture, rest);
      // The wobble of the hair's ring is not symmetric.
      expectMadeOf(mirrored, (x) => [rest, 95 - x], 120);
      expect(changed(posed, rest)).toBeGreaterThan(1500);
      expect([rest, posed].map((picture) => isNear(colorAt(picture, 'besideDress'), background))).toEqual([
        true,
        false,
      ]);
      expectSame(twin, posed);
      expect([crowd.at(30, 78), colorAt(crowd, 'dress')]).toEqual([[0, 0, 255], colorAt(rest, 'dress')]);
      expect(crowd.at(85, 78)).not.toEqual(background);
      expectNear(colorAt(undressed, 'dress'), background);
    },
  },
  viewing: {
    claim: 'draws for several cameras, in viewports and into targets',
    check({ front, unsized, side, split, viewport, target }) {
      expectSame(unsized, front, 1);
      expect(changed(front, side)).toBeGreaterThan(300);
      expectMadeOf(split, (x) => [x < 48 ? front : side, x]);
      expectMadeOf(viewport, (x) => (x >= 96 ? [front, x - 96] : undefined));
      expectSame(target, front, 80);
    },
  },
  lighting: {
    claim: "takes the scene's lights, shadows, fog and tone mapping",
    check({ white, tinted, behind, selfShadowed, shadowed, dim, lamp, ambient, fog, exposed }) {
      const [red, green] = colorAt(white, 'face');
      expectNear(colorAt(white, 'dress'), [200, 60, 60], 6);
      expect(colorAt(tinted, 'face')[0]).toBeGreaterThan(red - 30);
      expect(colorAt(tinted, 'face')[1]).toBeLessThan(green - 45);
      expect(colorAt(behind, 'face')[1]).toBeLessThan(green - 30);
      expectNear(colorAt(selfShadowed, 'dress'), colorAt(white, 'dress'));
      // A cast shadow has the ramp's colour, and the face has that of its own shade.
      expectNear(colorAt(shadowed, 'dress'), colorAt(selfShadowed, 'shadedDress'), 12);
      expectNear(colorAt(shadowed, 'face'), colorAt(behind, 'face'), 6);
      expectNear(colorAt(selfShadowed, 'face'), colorAt(white, 'face'));
      expect(colorAt(lamp, 'shadedDress')[0]).toBeGreaterThan(colorAt(dim, 'shadedDress')[0] + 50);
      expect(colorAt(ambient, 'dress')[0]).toBeGreaterThan(colorAt(dim, 'dress')[0] + 30);
      expectNear(colorAt(fog, 'face'), [0, 0, 255]);
      expectNear(colorAt(exposed, 'face'), scaled(colorAt(selfShadowed, 'face'), 0.25), 3);
    },
  },
  vanishing: {
    claim: 'fades and dissolves, shadow and all',
    check({ whole, faded, gone, dissolving, dissolved, empty }) {
      const shadowOf = (picture) => picture.where(([red], x) => x < 22 && red < 230).length;
      const body = changed(whole, empty);
      expect(shadowOf(whole)).toBeGreaterThan(400);
      expect(changed(faded, whole) / body).toBeGreaterThan(0.4);
      expect(changed(faded, empty) / body).toBeGreaterThan(0.4);
      expect(shadowOf(dissolving)).toBeLessThan(0.6 * shadowOf(whole));
      expect(changed(dissolving, empty)).toBeGreaterThan(500);
      expect([changed(gone, empty), changed(dissolved, empty)]).toEqual([0, 0]);
    },
  },
  passes: {
    claim: 'draws brows through hair, the rim, the shadow of the fringe, the hull and edges',
    check({ all, edges, ...without }) {
      for (const [name, picture] of Object.entries(without)) expect(changed(all, picture), name).toBeGreaterThan(8);
      expect(changed(edges, without.hull)).toBeGreaterThan(100);
    },
  },
  post: {
    claim: "adds bloom, the finish and image-space lines in three's own pipeline",
    check({ direct, none, bloom, filmic, lines }, { without, withPost }) {
      expect([without.join(), withPost.join()].map((text) => text.includes('post effect'))).toEqual([true, false]);
      expectSame(none, direct);
      expect(colorAt(bloom, 'besideDress')[0]).toBeGreaterThan(colorAt(none, 'besideDress')[0] + 30);
      expect(changed(filmic, none)).toBeGreaterThan(1000);
      expect(changed(lines, none)).toBeGreaterThan(50);
    },
  },
  expressions: {
    claim: "shows three-vrm's colour expressions",
    check({ rest, color, emissionColor, again }) {
      expect(colorAt(color, 'dress')[0]).toBeLessThan(40);
      expect(colorAt(emissionColor, 'dress')[1]).toBeGreaterThan(240);
      expectSame(again, rest, 1);
    },
  },
  vrm: {
    claim: "keeps a VRM's expressions, look-at, spring bones and VRMA clips",
    samples: ['characters/godette/Godette_vrm_v4.vrm', 'vrm/test.vrma'],
    check({ rest, blink, glance, blown, dancing, standing }) {
      expect(changed(blink, rest)).toBeGreaterThan(100);
      expect(changed(glance, rest)).toBeGreaterThan(20);
      expect(changed(blown, rest)).toBeGreaterThan(500);
      expect(changed(dancing, standing)).toBeGreaterThan(50);
    },
  },
  chunks: {
    claim: 'takes rampGradient and edgeStroke in TSL',
    nodesOnly: true,
    check(pictures) {
      const { set } = pictures;
      expectNear([...set.at(10, 10), ...set.at(86, 10)], [255, 0, 0, 0, 0, 255]);
      expect(set.where((color, x) => x === 20 && color[0] < 100)).toHaveLength(10);
      expect(changed(set, pictures.default)).toBeGreaterThan(7000);
    },
  },
  leaving: {
    claim: 'restores the materials and frees all that it made',
    check(_, { before, shaded, after, same, restored }) {
      expect(shaded.textures).toBeGreaterThan(before.textures);
      expect([after, same, restored]).toEqual([before, true, true]);
    },
  },
  losing: {
    claim: 'recovers from a lost context',
    check({ before, after }) {
      expect(covered(before)).toBeGreaterThan(2500);
      expectSame(after, before, 1);
    },
  },
  mistakes: {
    claim: 'names each mistake, and leaves the model alone',
    check(_, facts) {
      expect(facts).toMatchObject({
        object: expect.stringContaining('give it an Object3D'),
        empty: 'Nobody: it has no triangles',
        look: expect.stringMatching(/^pastel: no such look/),
        json: expect.stringContaining('Did you mean "hull"?'),
        game: expect.stringContaining('cannot be "zzz"'),
        textures: expect.stringContaining("{ base: 'hair.png' }"),
        role: expect.stringContaining('"Dress" cannot be "frock"'),
        renderer: expect.stringMatching(/For Web(GL|GPU)Renderer, import it from/),
        untouched: true,
        parts: [{ hidden: false }, { hidden: true }, { role: 'hair' }, { role: 'skin' }],
      });
      for (const name of ['"Beads"', 'Dress_LightMap.png', '"Cape"', 'Torn.mat'])
        expect(facts.warnings.join()).toContain(name);
      for (const line of [
        'Honkai Impact 3rd’s conventions, by your word',
        '"shine.png" as the matcap map',
        '"paint.png" to "Hair"',
      ])
        expect(facts.report.join()).toContain(line);
    },
  },
};
