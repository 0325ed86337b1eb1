import * as THREE from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { MeshoptDecoder } from 'three/addons/libs/meshopt_decoder.module.js';
import { DRACOLoader } from 'three/addons/loaders/DRACOLoader.js';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { celShade } from './celShade.ts';
import { connectPanel, listMorphs, showMorph } from './panel.ts';

const renderer = new THREE.WebGLRenderer({ antialias: true });
document.body.append(renderer.domElement);
const camera = new THREE.PerspectiveCamera(24);
const controls = new OrbitControls(camera, renderer.domElement);

// three divides diffuse light by π, so at this intensity lit surfaces show their painted colour.
const sun = new THREE.DirectionalLight('white', Math.PI);
const scene = new THREE.Scene().add(sun);
scene.background = new THREE.Color('#c8dcf0');

const loader = new GLTFLoader().setDRACOLoader(new DRACOLoader()).setMeshoptDecoder(MeshoptDecoder);
let model: THREE.Object3D = new THREE.Group();
let mixer = new THREE.AnimationMixer(model);

async function open(url: string): Promise<string> {
  const gltf = await loader.loadAsync(url);
  // VRM 0.x looks along -Z.
  if (gltf.parser.json.extensions?.VRM) gltf.scene.rotation.y = Math.PI;
  const face = celShade(gltf.scene);

  scene.remove(model);
  model.traverse(dispose);
  model = gltf.scene;
  scene.add(model);
  mixer = new THREE.AnimationMixer(model);
  if (gltf.animations.length) mixer.clipAction(gltf.animations[0]).play();
  listMorphs(model);
  frame(face ?? model, face ? 1.7 : 1);
  return face ? 'Drop a .glb or .vrm to open it.' : 'No material is named like a face, so there is no face shadow.';
}

function dispose(object: THREE.Object3D): void {
  if (!(object instanceof THREE.Mesh)) return;
  object.geometry.dispose();
  for (const material of [object.material].flat()) material.map?.dispose();
}

function frame(subject: THREE.Object3D, margin: number): void {
  const { center, radius } = new THREE.Box3().setFromObject(subject, true).getBoundingSphere(new THREE.Sphere());
  controls.target.copy(center);
  camera.position.set(center.x, center.y, center.z + 4.5 * margin * radius);
  camera.near = radius / 5;
  camera.far = radius * 500;
  controls.update();
  resize();
}

function resize(): void {
  renderer.setPixelRatio(devicePixelRatio);
  renderer.setSize(innerWidth, innerHeight);
  camera.aspect = innerWidth / innerHeight;
  camera.updateProjectionMatrix();
}

addEventListener('resize', resize);
resize();
connectPanel(open, sun);
renderer.setAnimationLoop(() => {
  mixer.setTime(performance.now() / 1000);
  showMorph();
  renderer.render(scene, camera);
});
