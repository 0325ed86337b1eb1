import type { PreparedCharacter } from '@celkit/character';
import { HeadUniforms } from '@celkit/shading';
import { Matrix4, type Object3D, type PerspectiveCamera, Vector2, Vector3, Vector4 } from 'three';
import { fillSlots, type Inputs, type Slot } from './inputs.ts';
import { findKeyLight } from './keyLight.ts';
import { noPrepass, type View } from './view.ts';

const slot = <Value>(value: Value): Slot<Value> => ({ value });
const [matrix, vector] = [new Matrix4(), new Vector3()];

/**
 * The uniforms of one character in one view. Shading's "world" is the scene in the character's own metres, from its
 * feet and turned as it is, so that a look holds wherever the character stands and at whatever scale.
 */
export class ActorInputs {
  readonly own = {
    sceneFromWorld: slot(new Matrix4()),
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
  /** Those, and whatever else programs have asked for. */
  readonly slots: Inputs = { ...this.own };
  readonly worldFromScene = new Matrix4();
  private readonly rootFromPrepared: Matrix4;
  private readonly headFromPrepared = new Matrix4();
  private readonly headMatrix = new Float32Array(matrix.identity().elements);
  private readonly head: HeadUniforms;

  constructor(
    prepared: PreparedCharacter,
    characterFromRoot: Matrix4,
    private readonly root: Object3D,
    private readonly headBone: Object3D,
  ) {
    this.rootFromPrepared = new Matrix4().fromArray(prepared.placement).multiply(characterFromRoot).invert();
    this.headFromPrepared.fromArray(prepared.character.skeleton.joints[prepared.head?.joint ?? 0].inverseBind);
    this.head = new HeadUniforms(prepared, this.headMatrix);
  }

  follow(view: View): void {
    const { own, slots, worldFromScene, head } = this;
    const sceneFromWorld = own.sceneFromWorld.value;
    const placed = matrix.multiplyMatrices(this.root.matrixWorld, this.rootFromPrepared).elements;
    const scale = Math.cbrt(Math.abs(matrix.determinant())) || 1;
    sceneFromWorld.makeRotationY(Math.atan2(placed[8], placed[10])).scale(vector.setScalar(scale)).copyPosition(matrix);
    worldFromScene.copy(sceneFromWorld).invert();
    own.sceneScale.value = scale;

    matrix.multiplyMatrices(worldFromScene, this.headBone.matrixWorld).multiply(this.headFromPrepared);
    this.headMatrix.set(matrix.elements);
    head.update();
    fillSlots(slots, head);

    this.followCamera(view, scale);
    const key = findKeyLight(
      view.lights,
      vector.fromArray(head.headCenter).applyMatrix4(sceneFromWorld),
      view.lights.length ? 0 : view.environment,
    );
    own.toLight.value.copy(key.toLight).transformDirection(worldFromScene);
    own.keyColor.value.copy(key.color);
    own.keyPlace.value.copy(key.place).applyMatrix4(view.camera.matrixWorldInverse);
    own.shadowTexel.value = Math.min(key.shadowTexel / scale, 0.04);
    own.blendsLinear.value = Number(view.linear);
    own.depthMap.value = (view.prepass ?? noPrepass).depthTexture;
    own.surfaceMap.value = (view.prepass ?? noPrepass).texture;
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
