import { edgeStroke as strokeGlsl } from '@celkit/outline/glsl';
import { edgeStroke as strokeWgsl } from '@celkit/outline/wgsl';
import { gradientFromStops, rampGradientParameters } from '@celkit/ramp';
import { rampGradient as rampGlsl } from '@celkit/ramp/glsl';
import { rampGradient as rampWgsl } from '@celkit/ramp/wgsl';
import { MToonMaterial, VRMExpression, VRMExpressionMaterialColorBind, VRMUtils } from '@pixiv/three-vrm';
import { createVRMAnimationClip, VRMAnimationLoaderPlugin } from '@pixiv/three-vrm-animation';
import * as THREE from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { EffectComposer } from 'three/addons/postprocessing/EffectComposer.js';
import { OutputPass } from 'three/addons/postprocessing/OutputPass.js';
import { RenderPass } from 'three/addons/postprocessing/RenderPass.js';
import { clone } from 'three/addons/utils/SkeletonUtils.js';
import * as WEBGPU from 'three/webgpu';
import { createDoll } from './doll.ts';
import { gameScenes } from './gameScenes.ts';
import { box, createSet, lookWith, plain, renderers, size } from './set.ts';
import { createRenderer, loadGltf } from './stage.ts';
import { worldScenes } from './worldScenes.ts';

/** Plays one of the scenes below. It gives the pictures that were shot, and whatever the scene returns. */
export async function play([name, backEnd, given]) {
  const set = await createSet(backEnd);
  return { facts: await scenes[name](set, given), pictures: set.pictures };
}

const scenes = {
  ...gameScenes,
  ...worldScenes,

  async moving({ celShade, doll, part, scene, camera, sun, shoot }) {
    const cel = await celShade(doll);
    await shoot('rest');

    const carriage = new THREE.Group().add(doll, camera, sun, sun.target);
    scene.add(carriage);
    carriage.position.set(30, -4, 7);
    carriage.rotation.y = 2;
    await shoot('carried');
    carriage.rotation.y = 0;
    doll.scale.setScalar(5);
    camera.position.multiplyScalar(5);
    await shoot('scaled');
    doll.scale.set(-1, 1, 1);
    camera.position.divideScalar(5);
    sun.position.x *= -1;
    await shoot('mirrored');
    doll.scale.x = 1;
    sun.position.x *= -1;

    part('head').rotation.z = 0.5;
    part('Dress').morphTargetInfluences[11] = 1;
    await shoot('posed');
    const twin = clone(doll);
    part('head').rotation.z = part('Dress').morphTargetInfluences[11] = 0;
    carriage.add(twin);
    doll.visible = false;
    await shoot('twin');
    twin.position.set(0.2, 0, -1);
    doll.visible = true;
    const wall = box('blue', 0.1, 1, 0.01);
    wall.position.set(-0.08, 1.4, 0.3);
    carriage.add(wall);
    await shoot('crowd');
    carriage.remove(twin, wall);
    const dress = part('Dress');
    carriage.attach(dress);
    await shoot('dropped');
    dress.removeFromParent();
    await shoot('undressed');
    return { parts: cel.parts, report: cel.report };
  },

  async viewing({ backEnd, celShade, doll, renderer, scene, camera, shoot }) {
    await celShade(doll);
    await shoot('front');
    const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size });
    const unsized = await createRenderer(backEnd, { canvas });
    await shoot('unsized', () => unsized.render(scene, camera) ?? canvas);
    const side = new THREE.OrthographicCamera(-0.25, 0.25, 0.25, -0.25, 0.1, 9);
    side.position.set(1, 1.4, 1);
    side.lookAt(0, 1.4, 0);
    await shoot('side', () => renderer.render(scene, side));

    await shoot('split', () => {
      renderer.setScissorTest(true);
      for (const [at, eye] of [camera, side].entries()) {
        renderer.setScissor((at * size) / 2, 0, size / 2, size);
        renderer.render(scene, eye);
      }
      renderer.setScissorTest(false);
    });
    renderer.setSize(2 * size, size);
    await shoot('viewport', () => {
      renderer.setViewport(size, 0, size, size);
      renderer.render(scene, camera);
    });
    renderer.setSize(size, size);

    const target = new THREE.RenderTarget(size, size, { type: THREE.HalfFloatType });
    const screen = new THREE.Mesh(new THREE.PlaneGeometry(2, 2), new THREE.MeshBasicMaterial({ map: target.texture }));
    // WebGPURenderer's targets start at the top.
    if (!renderer.isWebGLRenderer) screen.scale.y = -1;
    await shoot('target', () => {
      renderer.setRenderTarget(target);
      renderer.render(scene, camera);
      renderer.setRenderTarget(null);
      renderer.render(screen, new THREE.OrthographicCamera(-1, 1, 1, -1, -1, 1));
    });
  },

  async lighting({ celShade, doll, renderer, scene, sun, shoot }) {
    await celShade(doll, { look: plain });
    await shoot('white');
    sun.color.setRGB(1, 0.25, 1);
    await shoot('tinted');
    sun.color.set('white');
    sun.position.set(0, 0.5, -2);
    await shoot('behind');
    sun.position.set(2, 1, 2);

    const lamps = [new THREE.PointLight('white', 0), new THREE.AmbientLight('white', 0)];
    lamps[0].position.set(-1, 1.3, 0);
    scene.add(...lamps);
    scene.fog = new THREE.Fog('blue', 5, 9);
    renderer.shadowMap.enabled = sun.castShadow = true;
    doll.traverse((node) => Object.assign(node, { castShadow: true, receiveShadow: true }));
    sun.position.set(2, 2.4, 2);
    sun.target.position.y = 1.4;
    scene.add(sun.target);
    Object.assign(sun.shadow.camera, { left: -1, right: 1, top: 1, bottom: -1, far: 9 });
    await shoot('selfShadowed');
    const roof = Object.assign(box('white', 1, 1, 1), { castShadow: true });
    roof.position.set(1.2, 2, 1.2);
    scene.add(roof);
    await shoot('shadowed');
    scene.remove(roof);

    sun.intensity = 0.3;
    await shoot('dim');
    lamps[0].intensity = 2;
    await shoot('lamp');
    [lamps[0].intensity, lamps[1].intensity] = [0, 1];
    await shoot('ambient');
    Object.assign(scene.fog, { near: 0, far: 0.5 });
    await shoot('fog');
    Object.assign(scene.fog, { near: 5, far: 9 });
    [sun.intensity, lamps[1].intensity] = [Math.PI, 0];
    Object.assign(renderer, { toneMapping: THREE.LinearToneMapping, toneMappingExposure: 0.25 });
    await shoot('exposed');
    Object.assign(renderer, { toneMapping: THREE.NoToneMapping, toneMappingExposure: 1 });
    renderer.shadowMap.enabled = false;
  },

  async vanishing({ celShade, doll, renderer, scene, sun, shoot }) {
    const wall = new THREE.Mesh(new THREE.PlaneGeometry(3, 4), new THREE.MeshLambertMaterial());
    wall.position.z = -0.3;
    scene.add(wall, sun.target);
    sun.position.set(1, 1.4, 2);
    sun.target.position.y = 1.4;
    Object.assign(sun.shadow.camera, { left: -0.5, right: 0.5, top: 0.5, bottom: -0.5, far: 9 });
    renderer.shadowMap.enabled = sun.castShadow = wall.receiveShadow = true;
    doll.traverse((node) => Object.assign(node, { castShadow: true }));
    const cel = await celShade(doll, { look: lookWith({ seeThrough: 'off', rim: 'off', fringeShadow: 'off' }) });
    Object.assign(cel, { opacity: 0.5, dissolve: 0.5 });
    const states = { whole: [1, 0], faded: [0.5, 0], gone: [0, 0], dissolving: [1, 0.8], dissolved: [1, 1] };
    for (const [name, [opacity, dissolve]] of Object.entries(states)) {
      Object.assign(cel, { opacity, dissolve });
      await shoot(name);
    }
    doll.visible = false;
    await shoot('empty');
    renderer.shadowMap.enabled = false;
  },

  async passes({ celShade, doll, shoot }) {
    const cel = await celShade(doll);
    await shoot('all');
    for (const technique of ['seeThrough', 'rim', 'fringeShadow', 'hull']) {
      await cel.setLook(lookWith({ [technique]: 'off' }));
      await shoot(technique);
    }
    await cel.setLook(lookWith({ hull: 'off', edges: 'on' }));
    await shoot('edges');
  },

  async post({ celShade, CelPass, celPost, doll, part, renderer, scene, camera, shoot }) {
    scene.background.set('#202030');
    part('Dress').material.emissive.set('white');
    part('Dress').material.emissiveIntensity = 4;
    const lookOf = (on) => ({ ...plain, scene: { techniques: { bloom: 'off', toneMap: 'off', ...on } } });
    const cel = await celShade(doll, { look: lookOf({ bloom: 'scales' }) });
    const without = cel.warnings;
    await shoot('direct');
    let pipeline = null;
    if (CelPass) {
      pipeline = new EffectComposer(renderer);
      for (const pass of [new RenderPass(scene, camera), new CelPass(cel), new OutputPass()]) pipeline.addPass(pass);
    } else {
      pipeline = new WEBGPU.RenderPipeline(renderer, celPost(cel, WEBGPU.TSL.pass(scene, camera)));
    }
    const looks = { bloom: { bloom: 'scales' }, none: {}, filmic: { toneMap: 'filmic' }, lines: { imageLines: 'on' } };
    for (const [name, on] of Object.entries(looks)) {
      await cel.setLook(lookOf(on));
      await shoot(name, () => pipeline.render());
    }
    return { without, withPost: cel.warnings };
  },

  async expressions({ celShade, doll: unused, part, scene, shoot }) {
    const doll = createDoll((options) => new MToonMaterial(options));
    const { material } = part('Dress', doll);
    const expressions = Object.entries({ color: 'blue', emissionColor: 'lime' }).map(([type, color]) => {
      const expression = new VRMExpression(type);
      expression.addBind(new VRMExpressionMaterialColorBind({ material, type, targetValue: new THREE.Color(color) }));
      return expression;
    });
    scene.remove(unused).add(doll.add(...expressions));
    await celShade(doll, { look: plain });
    for (const name of ['rest', 'color', 'emissionColor', 'again']) {
      for (const expression of expressions) expression.clearAppliedWeight();
      for (const expression of expressions) {
        expression.weight = Number(expression.expressionName === name);
        expression.applyWeight();
      }
      await shoot(name);
    }
  },

  async vrm({ celShade, doll, scene, camera, sun, shoot }, [model, motion]) {
    const { vrm } = (await loadGltf(model)).userData;
    VRMUtils.removeUnnecessaryVertices(vrm.scene);
    VRMUtils.combineSkeletons(vrm.scene);
    VRMUtils.combineMorphs(vrm);
    VRMUtils.rotateVRM0(vrm);
    scene.remove(doll).add(vrm.scene);
    await celShade(vrm, { look: plain });
    const { y } = vrm.humanoid.getRawBoneNode('head').getWorldPosition(new THREE.Vector3());
    camera.position.set(0, 1.1 * y, 1.8 * y);
    sun.position.set(0, 0, 1);
    const step = (name, seconds = 0) => vrm.update(seconds) ?? shoot(name);
    await step('rest');
    vrm.expressionManager.setValue('blink', 1);
    await step('blink');
    vrm.expressionManager.setValue('blink', 0);
    vrm.lookAt.yaw = 90;
    await step('glance');
    vrm.lookAt.reset();
    for (const { settings } of vrm.springBoneManager.joints)
      Object.assign(settings, { gravityPower: 50 }).gravityDir.set(1, 0, 0);
    await step('blown', 0.1);
    vrm.springBoneManager.reset();

    const loader = new GLTFLoader().register((parser) => new VRMAnimationLoaderPlugin(parser));
    const [animation] = (await loader.loadAsync(motion)).userData.vrmAnimations;
    new THREE.AnimationMixer(vrm.scene)
      .clipAction(createVRMAnimationClip(animation, vrm))
      .play()
      .getMixer()
      .update(0.5);
    camera.position.set(0, 0.7 * y, 5 * y);
    await step('dancing');
    vrm.humanoid.resetNormalizedPose();
    await step('standing');
  },

  /** As the manual does it. Red to blue across the picture, under a stroke along its middle. */
  async chunks({ renderer, shoot }) {
    const { glslFn, wgslFn, uniform, uv, vec3, vec4, float } = WEBGPU.TSL;
    // The built packages' strings have no comments either.
    const bare = (chunk) => chunk.replace(/^\/\/.*\n/gm, '');
    const take = (wgsl, glsl) => (renderer.backend.isWebGPUBackend ? wgslFn(bare(wgsl)) : glslFn(bare(glsl)));
    const ramp = rampGradientParameters.create();
    const follow = (name) =>
      uniform(new THREE.Matrix4()).onRenderUpdate((_, { value }) => value.fromArray(ramp.three[name].value));
    const stops = { lowStops: follow('rampGradientLowStops'), highStops: follow('rampGradientHighStops') };
    const coordinates = vec4(
      uv()
        .sub(0.5)
        .mul(size)
        .add(vec3(size, 0, 0).xy),
      2 * size,
      0,
    );
    const style = {
      strokeWidth: float(10),
      footprint: float(1),
      taper: float(0),
      brush: float(0),
      frequency: float(1),
    };
    const stroke = take(strokeWgsl, strokeGlsl)({ coordinates, bindPosition: vec3(0), ...style });
    const material = new WEBGPU.MeshBasicNodeMaterial();
    material.colorNode = take(rampWgsl, rampGlsl)({ x: uv().x, ...stops }).mul(stroke.oneMinus());
    const screen = new THREE.Mesh(new THREE.PlaneGeometry(2, 2), material);
    const render = () => renderer.render(screen, new THREE.OrthographicCamera(-1, 1, 1, -1, -1, 1));
    await shoot('default', render);
    ramp.set(
      gradientFromStops([
        { position: 0.25, color: '#ff0000' },
        { position: 0.75, color: '#0000ff' },
      ]),
    );
    await shoot('set', render);
  },

  async leaving({ backEnd }) {
    const renderer = await createRenderer(backEnd);
    const { celShade, doll, part, shoot, pictures } = await createSet(backEnd, renderer);
    const count = () => {
      const { geometries, textures } = renderer.info.memory;
      return { geometries, textures, programs: renderer.info.programs?.length, children: doll.children.length };
    };
    const { material } = part('Face');
    await shoot('before');
    const before = count();
    const cel = await celShade(doll, { look: lookWith({ edges: 'on', seeThrough: 'off' }) });
    await shoot('shaded');
    const shaded = count();
    cel.dispose();
    cel.dispose();
    await shoot('after');
    const same = pictures.before === pictures.after && pictures.before !== pictures.shaded;
    return { before, shaded, after: count(), same, restored: part('Face').material === material };
  },

  async losing({ backEnd, celShade, doll, renderer, scene, camera, shoot }) {
    await celShade(doll);
    await shoot('before');
    if (backEnd === 'webgl') {
      const event = (name) => new Promise((resolve) => renderer.domElement.addEventListener(name, resolve));
      renderer.forceContextLoss();
      await event('webglcontextlost');
      renderer.render(scene, camera);
      await new Promise((resolve) => setTimeout(resolve));
      renderer.forceContextRestore();
      await event('webglcontextrestored');
      return shoot('after');
    }
    // WebGPURenderer does not recover by itself: an application makes another.
    renderers[backEnd] = await createRenderer(backEnd);
    const next = renderers[backEnd];
    next.setSize(size, size);
    await shoot('after', () => next.render(scene, camera) ?? next.domElement);
  },

  async mistakes({ backEnd, celShade, doll, scene, camera }) {
    const messageOf = (work) =>
      Promise.resolve()
        .then(work)
        .then(String, ({ message }) => message);
    const refused = {
      object: await messageOf(() => celShade('doll.glb')),
      empty: await messageOf(() => celShade(Object.assign(new THREE.Group(), { name: 'Nobody' }))),
      look: await messageOf(() => celShade(doll, { look: 'pastel' })),
      json: await messageOf(() => celShade(doll, { look: lookWith({ hul: 'off' }) })),
      game: await messageOf(() => celShade(doll, { game: 'zzz' })),
      textures: await messageOf(() => celShade(doll, { textures: { Dress: 'a.png' } })),
      role: await messageOf(() => celShade(doll, { roles: { Dress: 'frock' } })),
    };
    const untouched = doll.children.every(({ material }) => material?.visible !== false);
    doll.add(Object.assign(new THREE.InstancedMesh(new THREE.BoxGeometry(), undefined, 2), { name: 'Beads' }));
    const cel = await celShade(doll, {
      roles: { Dress: 'skin', Cape: 'cloth' },
      hidden: { Brow: true },
      game: 'honkai3',
      textures: { Dress: { matcap: 'shine.png' } },
      maps: {
        'Dress_LightMap.png': new File(['no image'], 'a.png'),
        'shine.png': doll.getObjectByName('Brow').material.map,
        'paint.png': doll.getObjectByName('Dress').material.map,
        'paint.png.meta': new File(['guid: 12'], ''),
        'Hair.mat': new File(['Material: {m_SavedProperties: {m_TexEnvs: [{_MainTex: {m_Texture: {guid: 12}}}]}}'], ''),
        'Torn.mat': new File(['Material: {'], ''),
      },
    });
    const other = await createRenderer(backEnd === 'webgl' ? 'webgl2' : 'webgl');
    doll.remove(doll.getObjectByName('Beads'));
    const renderer = await messageOf(() => other.render(scene, camera));
    return { ...refused, renderer, untouched, parts: cel.parts, warnings: cel.warnings, report: cel.report };
  },
};
