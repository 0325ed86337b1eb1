import {
  Box3,
  BufferAttribute,
  BufferGeometry,
  Color,
  type Material,
  Mesh,
  type Object3D,
  Sphere,
  Vector3,
} from 'three';
import type { Backend } from '../draw/backend.ts';
import type { ShadedModel } from '../ShadedModel.ts';
import { hookWhenInScene, redrawUnhooked } from './hooks.ts';

/** Code that walks a model may clone and colour every material that it finds. */
function createMaterial(backend: Backend): Material {
  const material = backend.createTellingMaterial((renderer, scene, camera) =>
    redrawUnhooked(backend, renderer, scene, camera),
  );
  const unseen = { name: 'celkit', transparent: true, colorWrite: false, depthWrite: false };
  return Object.assign(material, unseen, {
    color: new Color(),
    emissive: new Color(0),
    clone: () => createMaterial(backend),
  });
}

/** It has no area and no bounds, and is never culled. */
function createGeometry(): BufferGeometry {
  const geometry = new BufferGeometry().setAttribute('position', new BufferAttribute(new Float32Array(9), 3));
  return Object.assign(geometry, { boundingBox: new Box3(), boundingSphere: new Sphere(new Vector3(), 1e30) });
}

/**
 * The one object that shading adds to a model. It marks the root, in clones too, and hooks whichever scene it comes
 * into. Those hooks hide it, so it is drawn only where they are missing, and then has the picture drawn again.
 */
export class Anchor extends Mesh<BufferGeometry, Material> {
  /** Keeps the shading alive for as long as a clone is. */
  cel?: ShadedModel;

  static of(cel: ShadedModel): Anchor {
    const anchor = new Anchor(createGeometry(), createMaterial(cel.backend));
    anchor.layers.enableAll();
    return Object.assign(anchor, { cel, name: 'celkit', renderOrder: 1e9, userData: { celShaded: cel.id } });
  }

  constructor(geometry?: BufferGeometry, material?: Material) {
    super(geometry, material);
    hookWhenInScene(this);
  }

  override copy(source: Object3D, recursive?: boolean): this {
    this.cel = (source as Anchor).cel;
    return super.copy(source, recursive);
  }
}
