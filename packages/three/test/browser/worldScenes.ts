import { CelEffect } from '@celkit/three/postprocessing';
import { metaQuest3, XRDevice } from 'iwer';
import { EffectComposer, EffectPass, RenderPass } from 'postprocessing';
import * as THREE from 'three';
import { RoomEnvironment } from 'three/addons/environments/RoomEnvironment.js';
import { Reflector } from 'three/addons/objects/Reflector.js';
import * as WEBGPU from 'three/webgpu';
import { createDoll } from './doll.ts';
import { box, createSet, lookWith, plain, size } from './set.ts';
import { createRenderer, readCanvas, toPng } from './stage.ts';

/** A curve that no picture could be mistaken for. */
const graded = {
  ...plain,
  scene: { techniques: { bloom: 'off', toneMap: 'filmic' }, parameters: { postGrade: { saturation: 0.5 } } },
};

/** Bright toward +X. */
function createSky() {
  const data = new Uint16Array(64 * 32 * 4).map((_, at) => {
    const column = (at >> 2) % 64;
    return THREE.DataUtils.toHalfFloat(at % 4 === 3 ? 1 : Math.abs(column - 31.5) < 9 ? 1.6 : 0.2);
  });
  const texture = new THREE.DataTexture(data, 64, 32, THREE.RGBAFormat, THREE.HalfFloatType);
  return Object.assign(texture, { mapping: THREE.EquirectangularReflectionMapping, needsUpdate: true });
}

export const worldScenes = {
  async ambience({ celShade, doll, renderer, scene, camera, sun, shoot }) {
    const cel = await celShade(doll, { look: plain });
    await shoot('sun');
    const trying = async (name, ...lights) => {
      scene.add(...lights);
      await shoot(name);
      scene.remove(...lights);
    };
    await trying('bright', new THREE.AmbientLight('white', 2));
    sun.color.set('#ff8030');
    sun.position.set(0, 0.3, -2);
    await trying('dusk', new THREE.HemisphereLight('#4050c0', '#202040', 1));
    sun.color.set('lime');
    sun.position.set(2, 1, 2);
    await shoot('green');
    cel.set({ world: { color: 0 } });
    await shoot('colorless');
    cel.reset();
    sun.color.set('white');
    cel.lightDirection = new THREE.Vector3(-2, 1, 2);
    await shoot('aimed');
    cel.lightDirection = null;
    sun.intensity = 0;
    await shoot('dark');
    const probe = new THREE.LightProbe();
    probe.sh.coefficients[0].setScalar(2.5);
    await trying('probe', probe);
    if (renderer.isWebGLRenderer) {
      const window = new THREE.RectAreaLight('white', 8, 1, 1);
      window.position.set(1.2, 1.5, 1);
      window.lookAt(0, 1.4, 0);
      await trying('area', window);
    }
    scene.environment = createSky();
    await cel.compile(renderer, scene, camera);
    await shoot('environment');
    scene.environmentRotation.y = Math.PI;
    await shoot('turned');
    scene.environmentRotation.y = 0;
    const Generator = renderer.isWebGLRenderer ? THREE.PMREMGenerator : WEBGPU.PMREMGenerator;
    scene.environment = new Generator(renderer).fromScene(new RoomEnvironment(), 0, 0.1, 100, { size: 16 }).texture;
    await cel.compile(renderer, scene, camera);
    await shoot('room');
  },

  async lamps({ celShade, doll, scene, camera, sun, shoot }) {
    await celShade(doll, { look: plain });
    const lamps = [-1.5, 1.5].map((x) =>
      new THREE.PointLight('white', 9, 6).translateX(x).translateY(1.8).translateZ(1),
    );
    scene.remove(sun).add(...lamps);
    for (const [name, intensity] of Object.entries({ left: 2, under: 8.95, over: 9.05, right: 16 })) {
      [lamps[0].intensity, lamps[1].intensity] = [18 - intensity, intensity];
      await shoot(name);
    }
    const ground = new THREE.Mesh(
      new THREE.PlaneGeometry(40, 40).rotateX(-Math.PI / 2),
      new THREE.MeshStandardMaterial(),
    );
    scene.remove(doll, lamps[0]).add(ground);
    camera.position.set(0, 45, 0);
    camera.fov = 45;
    camera.lookAt(0, 0, 0);
    camera.updateProjectionMatrix();
    lamps[1].position.set(2, 2, 0);
    lamps[1].intensity = 40;
    for (const scenery of [true, false]) {
      await celShade(ground, { look: plain, scenery });
      await shoot(scenery ? 'pool' : 'plainPool');
    }
  },

  async scenery({ celShade, doll, scene, camera, shoot }) {
    const crates = new THREE.InstancedMesh(new THREE.SphereGeometry(6, 24, 16), new THREE.MeshStandardMaterial(), 2);
    for (const [at, color] of ['#d04040', '#4040d0'].entries()) {
      crates.setMatrixAt(at, new THREE.Matrix4().makeTranslation(16 * at - 8, 0, 0));
      crates.setColorAt(at, new THREE.Color(color));
    }
    crates.material.name = 'Face';
    scene.remove(doll).add(crates);
    Object.assign(camera, { fov: 60 }).position.set(0, 0, 30);
    camera.updateProjectionMatrix();
    const cel = await celShade(crates, { scenery: true });
    await shoot('two');
    crates.count = 1;
    await shoot('one');
    return { parts: cel.parts, report: cel.report };
  },

  async glass({ celShade, doll, part, shoot }) {
    const pane = box('white', 0.1, 0.1, 0.001);
    pane.material = new THREE.MeshPhysicalMaterial({ transmission: 1, name: 'Lens' });
    pane.position.set(0.03, 1.24, 0.2);
    const mask = new THREE.DataTexture(new Uint8Array([0, 0, 0, 255]), 1, 1);
    mask.needsUpdate = true;
    Object.assign(part('Hair').material, { alphaMap: mask, alphaTest: 0.5 });
    await celShade(doll.add(pane), { look: plain });
    await shoot('clear');
  },

  async finishing({ celShade, CelPass, celPost, doll, renderer, scene, camera, shoot }) {
    const cel = await celShade(doll, { look: { ...plain, scene: { techniques: { toneMap: 'off' } } } });
    await shoot('raw');
    await cel.setLook(graded);
    await shoot('plain');
    renderer.toneMapping = THREE.ACESFilmicToneMapping;
    await shoot('aces');
    renderer.toneMapping = THREE.NoToneMapping;
    // The effect is another character's, and still finishes this one only once.
    const other = await celShade(createDoll(), { look: graded });
    if (CelPass) {
      const composer = new EffectComposer(renderer, { frameBufferType: THREE.HalfFloatType });
      composer.addPass(new RenderPass(scene, camera));
      composer.addPass(new EffectPass(camera, new CelEffect(other)));
      await shoot('post', () => composer.render());
      composer.dispose();
      renderer.autoClear = true;
    } else {
      const node = celPost(other, WEBGPU.TSL.pass(scene, camera));
      const pipeline = new WEBGPU.RenderPipeline(renderer, node);
      await shoot('post', () => pipeline.render());
      node.dispose();
    }
    await shoot('after');
  },

  async mirror({ celShade, doll, renderer, scene, camera, shoot }) {
    const cel = await celShade(doll, { look: lookWith({ seeThrough: 'off', hull: 'off' }) });
    cel.set({ rimColor: { brightness: 4 } });
    // Through a mirror at 45°, this camera sees her as the other does.
    const seen = camera.clone();
    await shoot('direct');
    const geometry = new THREE.PlaneGeometry(2, 2);
    let mirror = null;
    if (renderer.isWebGLRenderer)
      mirror = new Reflector(geometry, { textureWidth: size, textureHeight: size, color: 0xbcbcbc, multisample: 0 });
    else {
      const reflection = WEBGPU.TSL.reflector();
      mirror = new THREE.Mesh(geometry, new WEBGPU.MeshBasicNodeMaterial({ colorNode: reflection })).add(
        reflection.target,
      );
    }
    mirror.position.set(0, 1.4, 0.7);
    mirror.rotation.y = (3 * Math.PI) / 4;
    seen.position.set(0.6, 1.4, 0.7);
    seen.lookAt(0, 1.4, 0.7);
    scene.add(mirror);
    await shoot('mirrored', () => renderer.render(scene, seen));
  },

  async reversed({ backEnd, pictures, shoot: shootUsual, celShade, doll }) {
    await celShade(doll);
    await shootUsual('usual');
    const renderer = await createRenderer(backEnd, { reversedDepthBuffer: true });
    const set = await createSet(backEnd, renderer, pictures);
    await celShade(set.doll);
    await set.shoot('first');
    return { isReversed: set.camera.reversedDepth };
  },

  async emissive({ celShade, doll, part, renderer, scene, camera, shoot }) {
    await celShade(doll, { look: plain });
    part('Dress').material.emissive.set('lime');
    const { pass, mrt, output, emissive, vec4 } = WEBGPU.TSL;
    const scenePass = pass(scene, camera).setMRT(mrt({ output, emissive }));
    const pipeline = new WEBGPU.RenderPipeline(renderer, vec4(scenePass.getTextureNode('emissive').rgb, 1));
    await shoot('emissive', () => pipeline.render());
  },

  /** On an emulator, whose two eyes are drawn side by side on the canvas. */
  async headset({ backEnd, pictures }) {
    const device = new XRDevice(metaQuest3, { stereoEnabled: true, ipd: 0, fovy: (22 * Math.PI) / 180 });
    device.installRuntime({ forceInstall: true });
    const renderer = await createRenderer(backEnd);
    const { celShade, doll, scene, camera, shoot } = await createSet(backEnd, renderer, pictures);
    await celShade(doll);
    await shoot('flat');
    device.position.set(0, 1.4, 1.3);
    renderer.xr.enabled = true;
    const session = await navigator.xr.requestSession('immersive-vr', { requiredFeatures: ['local-floor'] });
    await renderer.xr.setSession(session);
    const changes = [];
    const { setRenderTarget } = renderer;
    renderer.setRenderTarget = (target, ...rest) => {
      changes.push({ isHeadset: target?.isXRRenderTarget === true, drawn: marker.userData.drawn });
      setRenderTarget.call(renderer, target, ...rest);
    };
    const marker = Object.assign(box('black', 0, 0, 0), { renderOrder: -1, frustumCulled: false });
    marker.onBeforeRender = () => Object.assign(marker.userData, { drawn: true });
    scene.add(marker);
    let frames = 0;
    const canvas = await new Promise((resolve) =>
      renderer.setAnimationLoop(() => {
        changes.length = 0;
        marker.userData.drawn = false;
        renderer.render(scene, camera);
        if (++frames < 2) return;
        const { width, height } = renderer.domElement;
        const copy = new OffscreenCanvas(2 * size, size);
        for (const eye of [0, 1]) {
          const left = ((eye + 0.5) * width) / 2 - height / 2;
          copy.getContext('2d').drawImage(renderer.domElement, left, 0, height, height, eye * size, 0, size, size);
        }
        renderer.setAnimationLoop(null);
        resolve(copy);
      }),
    );
    pictures.eyes = toPng(readCanvas(canvas), 2 * size);
    const late = changes.filter(({ drawn }) => drawn);
    const early = changes.length - late.length;
    await session.end();
    return { early, late };
  },
};
