import type { PreparedCharacter } from '@celkit/character';
import { HeadUniforms, luminance, measureClearance, type WorldControls, WorldTints } from '@celkit/shading';
import { MathUtils, Matrix4, type Object3D, type PerspectiveCamera, Vector2, Vector3, Vector4 } from 'three';
import { shadowTexel } from '../light/arrivals.ts';
import { fillSlots, type Inputs, slot } from './inputs.ts';
import { noPrepass, type View } from './View.ts';

const [matrix, vector] = [new Matrix4(), new Vector3()];

const clearances = new WeakMap<PreparedCharacter, [number, number]>();

interface LightControls {
  world: WorldControls;
  lightDirection: Vector3 | null;
}

/** In pixels to a metre. At the first, the rim, the fringe's shadow and a brow are each under a pixel wide. */
const detailRange = [80, 140] as const;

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
    /** Toward the lights that cast shadows, wherever the key is aimed. */
    toCaster: slot(new Vector3()),
    /** As `measureClearance` gives it, and then 1 if her own shadows agree with the key. */
    clearance: slot(new Vector3()),
    /** In view space, and the scene's units. */
    keyPlace: slot(new Vector4()),
    secondPlace: slot(new Vector4()),
    keyShares: slot(new Vector4()),
    exposure: slot(1),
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
  private readonly tints = new WorldTints();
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
    if (!clearances.has(prepared)) clearances.set(prepared, measureClearance(prepared));
    this.own.clearance.value.set(...(clearances.get(prepared) as [number, number]), 1);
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
  follow(view: View, controls: LightControls): boolean {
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
    this.followLights(view, controls, scale);
    own.exposure.value = view.exposure;
    own.blendsLinear.value = Number(view.linear);
    own.depthMap.value = (view.prepass ?? noPrepass).depthTexture;
    own.surfaceMap.value = (view.prepass ?? noPrepass).texture;
    return true;
  }

  private followLights({ lighting, camera }: View, { world, lightDirection }: LightControls, scale: number): void {
    const { own, head, tints, prepared } = this;
    const worldFromScene = own.worldFromScene.value;
    const point = vector.fromArray(head.headCenter).applyMatrix4(own.sceneFromWorld.value);
    const key = lighting.at(point, this.isScenery ? Infinity : prepared.head ? 0 : this.radius * scale);
    const isAimed = lightDirection !== null && lightDirection.lengthSq() > 0;
    own.toCaster.value.fromArray(key.lights[0] ? key.toLight : [0, 1, 0]).transformDirection(worldFromScene);
    own.toLight.value.fromArray(isAimed ? lightDirection.toArray() : key.toLight).transformDirection(worldFromScene);
    own.clearance.value.z = Number(!isAimed || this.isScenery);
    tints.update(key.color, key.ambient, world);
    fillSlots(this.slots, tints);

    const total = luminance(key.color) || 1;
    const shares = own.keyShares.value.set(0, 0, 0, 0);
    let texel = 0;
    for (const [at, { value: place }] of [own.keyPlace, own.secondPlace].entries()) {
      const arrival = key.lights[at];
      if (!arrival) {
        place.set(0, 0, 1, 0);
        continue;
      }
      place.copy(arrival.place).applyMatrix4(camera.matrixWorldInverse);
      const share = (arrival.taken * luminance(arrival.color)) / total;
      shares.setComponent(at, arrival.taken);
      shares.setComponent(at + 2, share);
      texel = Math.max(texel, shadowTexel(arrival) * Math.min(4 * share, 1));
    }
    // What the ambient light adds to the key casts no shadow, but must not thin one either.
    const casting = shares.z + shares.w;
    if (casting > 0)
      shares.set(
        shares.x,
        shares.y,
        ...([shares.z, shares.w].map((share) => share / Math.max(casting, 0.5)) as [number, number]),
      );
    own.shadowTexel.value = Math.min(texel / scale, this.isScenery ? 1 : 0.04);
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
