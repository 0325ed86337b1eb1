import { celShade } from '@celkit/three';
import * as THREE from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { clone } from 'three/addons/utils/SkeletonUtils.js';
import { createDaylight } from './daylight.ts';
import { Fighter } from './Fighter.ts';
import { flash } from './flash.ts';
import { createSword, createVillage } from './village.ts';

const query = new URLSearchParams(location.search);
const status = document.querySelector('#status') as HTMLElement;
const renderer = new THREE.WebGLRenderer({ antialias: true, stencil: true });
renderer.shadowMap.enabled = true;
document.body.append(renderer.domElement);
const scene = new THREE.Scene();
const camera = new THREE.PerspectiveCamera(30, 1, 0.3, 80);
const setHour = createDaylight(scene);
const { scenery, others, lantern } = createVillage();
const sword = createSword();
sword.position.set(0, 0.68, 1.2);
sword.rotation.z = Math.PI;

const { scene: model, animations } = await new GLTFLoader().loadAsync('kit.glb').catch((error) => {
  status.textContent = 'Run "npx pnpm@10 mascot --out examples/game/public/kit.glb" in the repository, and reload.';
  throw error;
});
model.traverse((node) => Object.assign(node, { castShadow: true, receiveShadow: true }));
const kit = new Fighter(model, await celShade(model, { effects: [flash] }), animations[0]);
await celShade(scenery, { scenery: true });

// Each enemy has values of her own, and shares everything else with Kit.
const teams = ['#ff8080', '#80a0ff', '#b0ff80'];
const enemies = new Set<Fighter>();
for (let at = 0; at < Number(query.get('enemies') ?? 12); at++) {
  const copy = clone(model);
  copy.position.setFromCylindricalCoords(4.5 + (at % 4), -Math.PI / 2 + 2.4 * at, 0);
  const cel = await celShade(copy, { effects: [flash] });
  for (const role of ['cloth', 'hair'] as const) cel.set({ surface: { tint: teams[at % 3] } }, { role });
  if (at % 2 === 0) for (const role of ['face', 'skin'] as const) cel.set({ surface: { tint: '#96684c' } }, { role });
  enemies.add(new Fighter(copy, cel, animations[0], at));
  scene.add(copy);
}
await kit.cel.add(sword);
scene.add(model, sword, scenery, others);

const held = new Set<string>();
let hour = Number(query.get('hour') ?? 11) % 24;
let beaten = 0;
const isNear = (object: THREE.Object3D, metres: number): boolean => object.position.distanceTo(model.position) < metres;

addEventListener('keyup', ({ code }) => held.delete(code));
addEventListener('keydown', ({ code }) => {
  held.add(code);
  if (code === 'KeyT') hour = (hour + 3) % 24;
  if (code !== 'Space' || sword.parent === scene || !kit.strike()) return;
  for (const enemy of enemies) if (enemy.health > 0 && isNear(enemy.model, 1.5)) enemy.hit();
});

function update(seconds: number): void {
  const pressed = (...codes: string[]): number => Number(codes.some((code) => held.has(code)));
  const way = new THREE.Vector3(
    pressed('ArrowRight', 'KeyD') - pressed('ArrowLeft', 'KeyA'),
    0,
    pressed('ArrowDown', 'KeyS') - pressed('ArrowUp', 'KeyW'),
  );
  kit.update(seconds, way.setLength(2.2));
  if (sword.parent === scene && isNear(sword, 0.9)) {
    kit.bone('rightHand').add(sword);
    sword.position.set(-0.02, 0.04, 0.02);
    sword.rotation.set(0.4, 0, 0.3);
  }
  for (const enemy of enemies) {
    way.subVectors(model.position, enemy.model.position).setLength(isNear(enemy.model, 1.1) ? 0 : 0.5);
    for (const { model: other } of enemies) {
      const apart = enemy.model.position.clone().sub(other.position);
      if (apart.length() < 0.7) way.add(apart.setLength(0.6));
    }
    enemy.update(seconds, way);
    if (!enemy.isGone) continue;
    enemy.model.removeFromParent();
    enemy.cel.dispose();
    enemies.delete(enemy);
    beaten++;
  }
  hour = (hour + seconds / 8) % 24;
  status.textContent = sword.parent === scene ? 'Pick up the sword.' : `${beaten} beaten, ${enemies.size} left.`;
  followKit();
}

function followKit(): void {
  setHour(hour, model.position);
  lantern.intensity = 6 * THREE.MathUtils.smoothstep(Math.abs(hour - 12), 5.5, 6.5);
  camera.position.set(0, 2.2, 5.6).add(model.position);
  camera.lookAt(model.position.x, 0.75, model.position.z);
}

function resize(): void {
  renderer.setPixelRatio(devicePixelRatio);
  renderer.setSize(innerWidth, innerHeight);
  camera.aspect = innerWidth / innerHeight;
  camera.updateProjectionMatrix();
}
addEventListener('resize', resize);
resize();

// The enemies share these shaders, so the first dissolve does not stutter.
followKit();
await kit.cel.compile(renderer, scene, camera);

update(0);
const timer = new THREE.Timer();
renderer.setAnimationLoop(() => {
  update(Math.min(timer.update().getDelta(), 0.5));
  renderer.render(scene, camera);
});
