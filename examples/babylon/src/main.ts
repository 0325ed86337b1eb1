import { ArcRotateCamera } from '@babylonjs/core/Cameras/arcRotateCamera';
import { Engine } from '@babylonjs/core/Engines/engine';
import { Color4 } from '@babylonjs/core/Maths/math.color';
import { Vector3 } from '@babylonjs/core/Maths/math.vector';
import { CreateTorus } from '@babylonjs/core/Meshes/Builders/torusBuilder';
import { Scene } from '@babylonjs/core/scene';
import { outlineMaterial, surfaceMaterial } from './materials.ts';

const engine = new Engine(document.querySelector('canvas'), true, {}, true);
const scene = new Scene(engine);
scene.useRightHandedSystem = true;
scene.clearColor = new Color4(1, 1, 1, 1);

const camera = new ArcRotateCamera('camera', Math.PI / 2, Math.PI / 2, 4, Vector3.Zero());
camera.fov = Math.PI / 6;
camera.attachControl();

const ring = CreateTorus('ring', { diameter: 1.2, thickness: 0.5, tessellation: 96 });
ring.material = surfaceMaterial(scene, new Vector3(2, 1, 1));
ring.clone('outline', ring).material = outlineMaterial(scene);

addEventListener('resize', () => engine.resize());
engine.runRenderLoop(() => {
  ring.rotation.set(Math.PI / 2, performance.now() / 2000, 0);
  scene.render();
});
