import { defineParameters } from '@celkit/core';
import * as THREE from 'three';
import { clone } from 'three/addons/utils/SkeletonUtils.js';
import { createSet, lookWith, plain } from './set.ts';
import { createRenderer, loadGltf } from './stage.ts';

const lined = lookWith({ seeThrough: 'off', rim: 'off', fringeShadow: 'off' });

const countPrograms = ({ info }) => info.programs?.length ?? info.memory.programs;

export const messageOf = (work) =>
  Promise.resolve()
    .then(work)
    .then(String, ({ message }) => message);

function flat(...bytes) {
  const texture = new THREE.DataTexture(new Uint8Array([...bytes, 255]), 1, 1);
  return Object.assign(texture, { colorSpace: THREE.SRGBColorSpace, needsUpdate: true });
}

/** A blue bar that stands beside the dress. */
function createSword() {
  const material = new THREE.MeshStandardMaterial({ color: '#2040ff', name: 'Steel' });
  const sword = new THREE.Mesh(new THREE.BoxGeometry(0.06, 0.3, 0.02), material);
  sword.position.set(0.155, 1.25, 0);
  return Object.assign(sword, { name: 'Sword' });
}

/** As drei's `Clone` does: plain objects by `type`, with a few properties, and the bones as they are. */
function rebuild(object) {
  if (object.type === 'Bone') return object;
  const copy = new { Group: THREE.Group, Mesh: THREE.Mesh, SkinnedMesh: THREE.SkinnedMesh }[object.type]();
  const keys = 'name geometry material visible skeleton bindMatrix bindMode morphTargetInfluences userData'.split(' ');
  for (const key of keys) if (key in object) copy[key] = object[key];
  for (const child of [...object.children]) copy.add(rebuild(child));
  return copy;
}

export function addShadowWall({ renderer, scene, sun, doll }) {
  const wall = new THREE.Mesh(new THREE.PlaneGeometry(3, 4), new THREE.MeshLambertMaterial());
  wall.position.z = -0.3;
  scene.add(wall, sun.target);
  sun.position.set(1, 1.4, 2);
  sun.target.position.y = 1.4;
  Object.assign(sun.shadow.camera, { left: -0.5, right: 0.5, top: 0.5, bottom: -0.5, far: 9 });
  renderer.shadowMap.enabled = sun.castShadow = wall.receiveShadow = true;
  doll.traverse((node) => Object.assign(node, { castShadow: true }));
}

const number = (value) => ({ type: 'float', default: value, min: -9, max: 9, help: '' });
const twin = (at, glsl, wgsl, parameters) => ({ at, glsl, wgsl, parameters });

export const gameScenes = {
  async driving({ celShade, doll, part, renderer, scene, camera, shoot }) {
    const cel = await celShade(doll, { look: lined });
    await cel.compile(renderer, scene, camera);
    const programs = [countPrograms(renderer)];
    await shoot('rest');
    cel.set({ surface: { tint: 'blue' } }, { role: 'cloth' });
    await shoot('role');
    cel.set({ surface: { tint: new THREE.Color(0, 1, 0) } });
    cel.set({ surface: { tint: 0xffffff } }, { material: 'Dress' });
    await shoot('later');
    const got = [
      cel.get('surface').tint,
      cel.get('surface', { role: 'cloth' }).tint,
      cel.get('outlinePixels', { role: 'hair' }),
    ];
    cel.reset();
    cel.set({ outlinePixels: got[2] }, { role: 'hair' });
    await shoot('reset');
    cel.set({ outlinePixels: { width: 8, thinBelow: 1 }, outlineFlat: { color: 'yellow' } });
    await shoot('selected');
    cel.reset();
    cel.set({ faceExpression: { blush: 1 } });
    await shoot('blush');
    cel.reset();
    part('Dress').material.emissive.set('lime');
    await shoot('flash');
    part('Dress').material.emissive.set('black');
    cel.opacity = 0.5;
    await shoot('faded');
    Object.assign(cel, { opacity: 1, dissolve: 0.7 });
    await shoot('dissolving');
    cel.dissolve = 0;
    await shoot('whole');
    programs.push(countPrograms(renderer));
    cel.set({ rimFresnel: { power: 2 } });
    cel.set({ surface: { tint: 'red' } }, { part: 'Cape' });
    const refused = await Promise.all(
      [
        [{ surface: { tint: 'red' }, outlinePixel: { width: 1 } }],
        [{ surface: { tint: 'reed' } }],
        [{ surface: { tint: 'red' } }, { role: 'frock' }],
        [{ surface: { tint: 'red' } }, { rol: 'hair' }],
      ].map((given) => messageOf(() => cel.set(...given))),
    );
    await shoot('refused');
    return { programs, got, refused, warnings: cel.warnings };
  },

  async cloning({ backEnd, pictures }) {
    const renderer = await createRenderer(backEnd);
    const { celShade, doll, part, scene, sun, camera, shoot } = await createSet(backEnd, renderer, pictures);
    const count = () => ({ ...renderer.info.memory, programs: countPrograms(renderer) });
    doll.visible = false;
    await shoot('empty');
    const counts = { empty: count() };
    doll.visible = true;
    const cel = await celShade(doll, { look: plain });
    await shoot('original');
    counts.original = count();
    const [own, tinted] = [clone(doll), clone(doll)];
    const ownCel = await celShade(own);
    ownCel.set({ surface: { tint: 'blue' } });
    tinted.traverse((node) => {
      if (!node.isMesh) return;
      node.material = node.material.clone();
      node.material.color.set('blue');
      node.material.emissive.set('black');
    });
    const showing = (name, model) => {
      scene.remove(doll, own, tinted).add(model);
      return shoot(name);
    };
    await showing('own', own);
    await showing('tinted', tinted);
    await showing('again', doll);
    counts.clones = count();

    const elsewhere = new THREE.Scene().add(sun.clone(), rebuild(clone(doll)));
    elsewhere.background = scene.background;
    await shoot('rebuilt', () => renderer.render(elsewhere, camera));
    await shoot('rebuiltAgain', () => renderer.render(elsewhere, camera));
    scene.onBeforeRender = () => {};
    await shoot('unhooked');
    cel.dispose();
    await showing('orphan', own);
    const before = count();
    ownCel.dispose();
    counts.freed = before.geometries - count().geometries;
    return { counts, children: own.children.map(({ name }) => name), userData: part('Dress', own).userData };
  },

  async equipping({ celShade, doll, part, scene, shoot }) {
    const cel = await celShade(doll, { look: plain });
    const sword = createSword();
    doll.add(sword);
    await shoot('own');
    cel.set({ surface: { tint: '#808080' } });
    await cel.add(sword);
    await shoot('added');
    const parts = [cel.parts.at(-1)];
    cel.opacity = 0;
    await shoot('faded');
    cel.opacity = 1;
    const copy = sword.clone();
    scene.attach(sword);
    doll.visible = false;
    await shoot('dropped');
    scene.remove(sword).add(copy);
    await shoot('cloned');
    scene.remove(copy);
    doll.add(sword).visible = true;
    cel.remove(sword);
    await shoot('removed');
    parts.push(cel.parts.at(-1));
    await cel.add(sword);
    await shoot('back');
    part('Dress').geometry = part('Dress').geometry.clone().translate(-0.1, 0, 0);
    await shoot('reshaped');
    await cel.add(part('Dress'));
    await shoot('refitted');
    return { parts, warnings: cel.warnings };
  },

  async altering({ celShade, doll, part, renderer, shoot }) {
    const cel = await celShade(doll, { look: plain });
    const dress = part('Dress');
    const { material } = dress;
    const { map } = material;
    await shoot('rest');
    const trying = async (name, changes) => {
      const before = Object.fromEntries(Object.keys(changes).map((key) => [key, material[key]]));
      Object.assign(material, changes);
      await shoot(name);
      Object.assign(material, before);
    };
    await trying('map', { map: flat(0, 0, 200) });
    await trying('bare', { map: null });
    await trying('clear', { transparent: true, opacity: 0.3 });
    await trying('hidden', { visible: false });
    await trying('additive', { blending: THREE.AdditiveBlending });
    renderer.localClippingEnabled = true;
    await trying('clipped', { clippingPlanes: [new THREE.Plane(new THREE.Vector3(-1, 0, 0), 0)] });
    renderer.localClippingEnabled = false;
    dress.material = new THREE.MeshStandardMaterial({ color: '#0000c8' });
    await shoot('replaced');
    dress.material = new THREE.MeshBasicMaterial({ color: 'lime' });
    await shoot('basic');
    dress.material = material;
    let calls = 0;
    dress.onBeforeRender = () => calls++;
    await trying('rough', { roughness: 0.2 });
    const hit = new THREE.Raycaster(new THREE.Vector3(0, 1.2, 2), new THREE.Vector3(0, 0, -1)).intersectObject(doll)[0];
    return {
      warnings: cel.warnings,
      calls,
      hit: hit?.object.name,
      untouched: material.map === map && dress.layers.mask,
    };
  },

  async effects(set) {
    const { celShade, doll, renderer, shoot } = set;
    addShadowWall(set);
    const knobs = defineParameters('knobs', { shift: number(0), cut: number(9), light: number(-1), green: number(0) });
    const effects = [
      twin(
        'position',
        'vec3 base(vec3 p, float shift) { return p + vec3(shift, 0.0, 0.0); }',
        'fn base(p: vec3f, shift: f32) -> vec3f { return p + vec3f(shift, 0.0, 0.0); }',
        knobs,
      ),
      twin(
        'alpha',
        '  highp float rim(float a, /* x, */ vec3 worldPosition, float cut) { return a * step(worldPosition.y, cut); }',
        'fn rim(a: f32, worldPosition: vec3f, cut: f32) -> f32 { return a * step(worldPosition.y, cut); }',
        knobs,
      ),
      twin(
        'lit',
        'float glow(float lit, float light) { return light < 0.0 ? lit : light; }',
        'fn glow(lit: f32, light: f32) -> f32 { return select(light, lit, light < 0.0); }',
        knobs,
      ),
      twin(
        'base',
        'vec3 f(vec3 c, float green) { return mix(c, vec3(0.0, 0.5, 0.0), green); }',
        'fn f(c: vec3f, green: f32) -> vec3f { return mix(c, vec3f(0.0, 0.5, 0.0), green); }',
        knobs,
      ),
      twin(
        'radiance',
        'vec3 f(vec3 c, float green) { return c + vec3(0.0, 0.0, 0.5 * green); }',
        'fn f(c: vec3f, green: f32) -> vec3f { return c + vec3f(0.0, 0.0, 0.5 * green); }',
        knobs,
      ),
      twin(
        'radiance',
        'vec3 f(vec3 c, float green, float time) { return mix(c, c.bgr, green * step(0.0, time)); }',
        'fn f(c: vec3f, green: f32, time: f32) -> vec3f { return mix(c, c.bgr, green * step(0.0, time)); }',
        knobs,
      ),
    ];
    const cel = await celShade(doll, { look: plain, effects });
    await cel.setLook(lined);
    await shoot('rest');
    doll.position.x = 0.05;
    await shoot('moved');
    doll.position.x = 0;
    const shots = { shifted: { shift: 0.05 }, cut: { cut: 1.36 }, dark: { light: 0 }, green: { green: 1 } };
    for (const [name, values] of Object.entries(shots)) {
      cel.set({ knobs: values });
      await shoot(name);
      cel.reset();
    }
    renderer.shadowMap.enabled = false;
    const broken = twin(
      'base',
      'vec3 hologram(vec3 c) {\n  return c * densty;\n}',
      'fn hologram(c: vec3f) -> vec3f {\n  return c * densty;\n}',
    );
    return { broken: await messageOf(() => celShade(doll, { effects: [broken] })), got: cel.get('knobs') };
  },

  async shrinking({ backEnd, pictures }) {
    const renderer = await createRenderer(backEnd, { stencil: true });
    const { celShade, doll, camera, shoot } = await createSet(backEnd, renderer, pictures);
    await celShade(doll);
    const draws = {};
    renderer.info.autoReset = false;
    const counting = async (name) => {
      await shoot(name, () => void (renderer.info.reset() ?? renderer.render(doll.parent, camera)));
      draws[name] = renderer.info.render.drawCalls ?? renderer.info.render.calls;
    };
    await counting('stencil');
    renderer.autoClearStencil = false;
    await counting('alpha');
    // Either side of the distance at which passes are dropped.
    let [near, far] = [2, 10];
    while (far - near > 0.002) {
      camera.position.z = (near + far) / 2;
      await counting('tried');
      const name = draws.tried < draws.alpha ? 'far' : 'near';
      [pictures[name], draws[name]] = [pictures.tried, draws.tried];
      [near, far] = name === 'far' ? [near, camera.position.z] : [camera.position.z, far];
    }
    return { draws };
  },

  async aborting({ celShade, doll, shoot }) {
    await shoot('before');
    const describe = () => JSON.stringify(doll.children.map(({ name, userData }) => [name, userData]));
    const before = describe();
    const stop = new AbortController();
    const call = celShade(doll, { signal: stop.signal });
    setTimeout(() => stop.abort(new Error('Left the level')), 5);
    const reasons = [await messageOf(() => call), await messageOf(() => celShade(doll, { signal: stop.signal }))];
    await shoot('after');
    const same = describe() === before;
    const cel = await celShade(doll, { look: plain, efects: [] });
    return { reasons, same, warnings: cel.warnings };
  },

  async firstPerson({ backEnd, celShade, doll, scene, camera, shoot }, [model]) {
    const { vrm } = (await loadGltf(model)).userData;
    // Her own materials are drawn for a moment, and WebGPURenderer cannot draw this MToon.
    if (backEnd !== 'webgl')
      vrm.scene.traverse((node) => {
        const [own] = [node.material].flat();
        if (own) node.material = new THREE.MeshStandardMaterial({ name: own.name, map: own.map });
      });
    scene.remove(doll).add(vrm.scene);
    const cel = await celShade(vrm, { look: plain });
    camera.position.set(0, 0.8, -5);
    camera.lookAt(0, 0.8, 0);
    cel.set({ surface: { tint: 'blue' } });
    await shoot('before');
    vrm.firstPerson.setup();
    camera.layers.enable(vrm.firstPerson.thirdPersonOnlyLayer);
    await shoot('third');
    camera.layers.set(0);
    camera.layers.enable(vrm.firstPerson.firstPersonOnlyLayer);
    const count = cel.parts.length;
    await shoot('atOnce');
    for (let waited = 0; waited < 500 && cel.parts.length === count; waited++)
      await new Promise((resolve) => setTimeout(resolve, 20));
    await new Promise((resolve) => setTimeout(resolve, 500));
    await shoot('first');
  },
};
