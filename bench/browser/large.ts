import { celShade } from '@celkit/three';
import type { Object3D } from 'three';
import { DRACOLoader } from 'three/addons/loaders/DRACOLoader.js';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';

let model: Object3D;

export async function load(url: string): Promise<void> {
  model = (await new GLTFLoader().setDRACOLoader(new DRACOLoader()).loadAsync(url)).scene;
}

export async function shade(): Promise<void> {
  await celShade(model);
}
