import * as THREE from 'three';
import { outlineMaterial } from './outline.ts';

const geometry = new THREE.TorusGeometry(0.6, 0.25, 32, 96);
const ring = new THREE.Mesh(geometry, new THREE.MeshToonMaterial({ color: '#ffcc99' }));
ring.add(new THREE.Mesh(geometry, outlineMaterial('#330033')));

const sun = new THREE.DirectionalLight('white', Math.PI);
sun.position.set(2, 1, 1);
const scene = new THREE.Scene().add(ring, sun);
scene.background = new THREE.Color('white');
const camera = new THREE.PerspectiveCamera(30, innerWidth / innerHeight);
camera.position.z = 4;

const renderer = new THREE.WebGLRenderer({ antialias: true });
renderer.setPixelRatio(devicePixelRatio);
renderer.setSize(innerWidth, innerHeight);
document.body.append(renderer.domElement);
renderer.setAnimationLoop((milliseconds) => {
  ring.rotation.y = milliseconds / 2000;
  renderer.render(scene, camera);
});
