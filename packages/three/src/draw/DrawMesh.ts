import { Box3, type Camera, type Material, Mesh, type Scene, type SkinnedMesh, Sphere, type Vector3 } from 'three';
import { isSkinned } from '../read/rig.ts';
import type { Backend, Renderer } from './backend.ts';
import type { Shape } from './Shapes.ts';

export interface DrawSetup {
  backend: Backend;
  shape: Shape;
  material: Material;
  /** The user's mesh, whose pose, layers and flags it has. */
  source: Mesh;
  /** The source's index of each of the shape's morph targets. */
  targets: readonly number[];
  isShown(): boolean;
  warn(message: string): void;
  /** What it casts into shadow maps. */
  shadow?: Shape;
  /** Whether it is in the user's scene, and not in a pass of our own. */
  inPicture?: boolean;
}

/** One draw call. It has no state of its own, and is whatever the user's mesh is at the moment. */
export class DrawMesh extends Mesh {
  /** It adds nothing to the bounds of what holds it. */
  readonly boundingBox = new Box3();
  private readonly sphere = new Sphere();
  private readonly outerRanges: number[] = [];

  constructor(readonly setup: DrawSetup) {
    super(setup.shape.geometry, setup.material);
    const { source, shape } = setup;
    this.name = `${source.name} (celkit)`;
    this.matrixAutoUpdate = this.matrixWorldAutoUpdate = false;
    this.matrixWorld = source.matrixWorld;
    const posed = shape.patch !== undefined;
    const { targets } = setup;
    const influences = targets.map(() => 0);
    const getters: Record<string, () => unknown> = {
      visible: setup.isShown,
      layers: () => source.layers,
      castShadow: () => source.castShadow && setup.shadow !== undefined,
      receiveShadow: () => source.receiveShadow,
      frustumCulled: () => source.frustumCulled && posed && !('isPoints' in this),
      boundingSphere: () => this.enclose(),
      morphTargetInfluences: () => {
        for (let at = 0; at < targets.length; at++) influences[at] = source.morphTargetInfluences?.[targets[at]] ?? 0;
        return targets.length > 0 ? influences : undefined;
      },
    };
    if (posed && isSkinned(source)) {
      for (const key of ['isSkinnedMesh', 'skeleton', 'bindMatrix', 'bindMatrixInverse', 'bindMode'] as const)
        getters[key] = () => source[key];
    }
    // Code that walks a scene may set any of these, and sets the same on the user's mesh.
    for (const [key, get] of Object.entries(getters)) Object.defineProperty(this, key, { get, set() {} });
  }

  override onBeforeRender(given: object, scene: Scene, camera: Camera): void {
    const { backend, inPicture, shape, shadow } = this.setup;
    const renderer = given as Renderer;
    backend.check(renderer);
    const { overrideMaterial } = scene;
    const refusal = backend.refuses(camera);
    if (refusal) {
      this.setup.warn(refusal);
      this.pushRange();
      return;
    }
    if (inPicture && !overrideMaterial) backend.beforeDraw(renderer, scene, camera);
    // WebGPURenderer calls this for shadow maps too.
    this.pushRange(overrideMaterial && 'isShadowPassMaterial' in overrideMaterial ? shadow : shape);
  }

  override onAfterRender(): void {
    this.popRange();
  }

  override onBeforeShadow(renderer: object): void {
    this.setup.backend.check(renderer as Renderer);
    this.pushRange(this.setup.shadow);
  }

  override onAfterShadow(): void {
    this.popRange();
  }

  /** Rays hit the user's mesh. */
  override raycast(): void {}

  override getVertexPosition(_: number, target: Vector3): Vector3 {
    return this.setup.source.getVertexPosition(0, target);
  }

  /** For `SkeletonUtils.clone`, which binds every skinned mesh that it finds. */
  bind(): void {}

  /**
   * Draws share a geometry, because three keeps a copy of the morph targets for each. WebGPURenderer draws shadow
   * maps and our prepass in the middle of a draw, whose range they must hand back.
   */
  private pushRange(shape?: Shape): void {
    const { drawRange } = this.geometry;
    this.outerRanges.push(drawRange.count, drawRange.start);
    this.geometry.setDrawRange(shape?.start ?? 0, shape?.count ?? 0);
  }

  private popRange(): void {
    this.geometry.setDrawRange(this.outerRanges.pop() ?? 0, this.outerRanges.pop() ?? 0);
  }

  /** About the origin, like the geometry's, and around the sphere by which three culls the user's mesh. */
  private enclose(): Sphere {
    const { source } = this.setup;
    if (!source.frustumCulled) return this.sphere;
    const bounded = (source as SkinnedMesh).boundingSphere === undefined ? source.geometry : (source as SkinnedMesh);
    if (!bounded.boundingSphere) bounded.computeBoundingSphere();
    const { center, radius } = bounded.boundingSphere as Sphere;
    this.sphere.radius = center.length() + radius;
    return this.sphere;
  }
}
