import type { PreparedCharacter } from '@celkit/character';
import { HeadUniforms } from '@celkit/shading';
import { MathUtils, Matrix4, type Object3D, type PerspectiveCamera, Vector2, Vector3, Vector4 } from 'three';
import { fillSlots, type Inputs, slot } from './inputs.ts';
import { findKeyLight } from './keyLight.ts';
import { noPrepass, type View } from './View.ts';

const [matrix, vector] = [new Matrix4(), new Vector3()];

/** In pixels to a metre. At the first, the rim and the fringe's shadow are half a pixel wide, and a brow is less. */
const detailRange = [60, 120] as const;

/**
 * One character where it stands, and its uniforms for the view that is being drawn.
 * Shading's "world" is the scene in the character's own metres, from its
 * feet and turned as it is, so that a look holds wherever the character stands and at whatever scale.
 */
export class Instance {
  readonly own = {
    sceneFromWorld: slot(new Matrix4()),
    worldFromScene: slot(new Matrix4()),
    detail: slot(1),
    time: slot(0),
    /** Scene units to one of the character's metres. */
    sceneScale: slot(1),
    viewFromWorld: slot(new Matrix4()),
    clipFromView: slot(new Matrix4()),
    eye: slot(new Vector4()),
    nearPlane: slot(0),
    bufferSize: slot(new Vector2()),
    viewSize: slot(new Vector2()),
    viewportOrigin: slot(new Vector2()),
    lowestClipDepth: slot(0),
    blendsLinear: slot(0),
    toLight: slot(new Vector3()),
    keyColor: slot(new Vector3()),
    /** In view space, and the scene's units. */
    keyPlace: slot(new Vector4()),
    shadowTexel: slot(0),
    depthMap: slot(noPrepass.depthTexture),
    surfaceMap: slot(noPrepass.texture),
  };
  /** Those, and whatever else programs have asked for. Shadows are handed to three in the scene's space. */
  readonly slots: Inputs = { ...this.own, lightFromWorld: this.own.sceneFromWorld };
  /** The joint that carries the head, and the object that moves it. Without one, the root does. */
  readonly headJoint: number;
  headBone?: Object3D;
  private readonly rootFromPrepared: Matrix4;
  private readonly headFromPrepared = new Matrix4();
  private readonly headMatrix = new Float32Array(matrix.identity().elements);
  private readonly head: HeadUniforms;
  private readonly radius: number;
  private view?: View;

  constructor(
    readonly prepared: PreparedCharacter,
    characterFromRoot: Matrix4,
    readonly root: Object3D,
    private readonly isScenery: boolean,
  ) {
    this.rootFromPrepared = new Matrix4().fromArray(prepared.placement).multiply(characterFromRoot).invert();
    this.headJoint = prepared.head?.joint ?? 0;
    this.headFromPrepared.fromArray(prepared.character.skeleton.joints[this.headJoint].inverseBind);
    this.head = new HeadUniforms(prepared, this.headMatrix);
    const { min, max } = prepared.bounds;
    this.radius = Math.hypot(...max.map((high, axis) => high - min[axis])) / 2;
  }

  /** Scene units to one of its metres. */
  get scale(): number {
    if (this.isScenery) return 1;
    return Math.cbrt(Math.abs(this.root.matrixWorld.determinant() * this.rootFromPrepared.determinant())) || 1;
  }

  /** From 1 to 0, how much there is to see of what is finest on it. */
  detailIn({ camera, viewport }: View): number {
    if (this.isScenery) return 0;
    const { scale } = this;
    const { elements } = camera.projectionMatrix;
    const { z } = vector
      .setFromMatrixPosition((this.headBone ?? this.root).matrixWorld)
      .applyMatrix4(camera.matrixWorldInverse);
    const depth = elements[15] === 0 ? Math.max(Math.abs(z) - this.radius * scale, 1e-6) : 1;
    return MathUtils.smoothstep(Math.abs((0.5 * viewport.w * elements[5] * scale) / depth), ...detailRange);
  }

  /** Returns whether anything was to be done. */
  follow(view: View): boolean {
    if (view === this.view) return false;
    this.view = view;
    const { own, slots, head, scale } = this;
    const [sceneFromWorld, worldFromScene] = [own.sceneFromWorld.value, own.worldFromScene.value];
    const placed = matrix.multiplyMatrices(this.root.matrixWorld, this.rootFromPrepared).elements;
    sceneFromWorld.makeRotationY(Math.atan2(placed[8], placed[10])).scale(vector.setScalar(scale)).copyPosition(matrix);
    worldFromScene.copy(sceneFromWorld).invert();
    own.sceneScale.value = scale;

    if (this.headBone) matrix.multiplyMatrices(this.headBone.matrixWorld, this.headFromPrepared);
    this.headMatrix.set(matrix.premultiply(worldFromScene).elements);
    head.time = own.time.value;
    head.update();
    fillSlots(slots, head);

    own.detail.value = this.detailIn(view);
    this.followCamera(view, scale);
    const key = findKeyLight(
      view.lighting.lights,
      vector.fromArray(head.headCenter).applyMatrix4(sceneFromWorld),
      view.lighting.lights.length ? 0 : view.lighting.environment,
    );
    own.toLight.value.copy(key.toLight).transformDirection(worldFromScene);
    own.keyColor.value.copy(key.color);
    own.keyPlace.value.copy(key.place).applyMatrix4(view.camera.matrixWorldInverse);
    own.shadowTexel.value = Math.min(key.shadowTexel / scale, 0.04);
    own.blendsLinear.value = Number(view.linear);
    own.depthMap.value = (view.prepass ?? noPrepass).depthTexture;
    own.surfaceMap.value = (view.prepass ?? noPrepass).texture;
    return true;
  }

  private followCamera({ camera, viewport, pixelRatio, lowestClipDepth }: View, scale: number): void {
    const { own } = this;
    const viewFromWorld = own.viewFromWorld.value.makeScale(1 / scale, 1 / scale, 1 / scale);
    viewFromWorld.multiply(camera.matrixWorldInverse).multiply(own.sceneFromWorld.value);
    // Under perspective, w stays the depth in the character's metres.
    const perspective = camera.projectionMatrix.elements[15] === 0;
    own.clipFromView.value
      .copy(camera.projectionMatrix)
      .scale(vector.setScalar(scale))
      .multiplyScalar(perspective ? 1 / scale : 1);
    own.eye.value.set(0, 0, perspective ? 0 : 1, perspective ? 1 : 0).applyMatrix4(matrix.copy(viewFromWorld).invert());
    own.nearPlane.value = ((camera as PerspectiveCamera).near ?? 0) / scale;
    own.viewportOrigin.value.set(viewport.x, viewport.y);
    own.bufferSize.value.set(viewport.z, viewport.w);
    own.viewSize.value.copy(own.bufferSize.value).divideScalar(pixelRatio);
    own.lowestClipDepth.value = lowestClipDepth;
  }
}
