import * as THREE from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';

export const renderer = new THREE.WebGLRenderer({ antialias: true });
renderer.shadowMap.enabled = true;
document.body.append(renderer.domElement);

export const camera = new THREE.PerspectiveCamera(24, 1, 0.1, 100);
const controls = new OrbitControls(camera, renderer.domElement);

// three divides diffuse light by π, so at this intensity lit surfaces show their painted colour.
const sun = new THREE.DirectionalLight('white', Math.PI);
sun.position.set(3, 3.5, 4);
sun.castShadow = true;
sun.shadow.mapSize.set(2048, 2048);
Object.assign(sun.shadow.camera, { left: -2, right: 2, top: 2, bottom: -2, far: 12 });

const floor = new THREE.Mesh(
  new THREE.CircleGeometry(3, 64).rotateX(-Math.PI / 2),
  new THREE.MeshLambertMaterial({ color: '#f0f4fa', emissive: '#707c98' }),
);
floor.receiveShadow = true;

export const scene = new THREE.Scene().add(sun, floor);
scene.background = new THREE.Color('#c8dcf0');

export function frame(model: THREE.Object3D): void {
  const height = new THREE.Box3().setFromObject(model).max.y;
  controls.target.set(0, 0.48 * height, 0);
  camera.position.set(0, 0.9 * height, 2.8 * height);
  controls.update();
}

function resize(): void {
  renderer.setPixelRatio(devicePixelRatio);
  renderer.setSize(innerWidth, innerHeight);
  camera.aspect = innerWidth / innerHeight;
  camera.updateProjectionMatrix();
}
addEventListener('resize', resize);
resize();
