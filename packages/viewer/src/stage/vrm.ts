import { type VRM, type VRMHumanBoneName, VRMLoaderPlugin, VRMUtils } from '@pixiv/three-vrm';
import { createVRMAnimationClip, VRMAnimationLoaderPlugin, VRMLookAtQuaternionProxy } from '@pixiv/three-vrm-animation';
import type { AnimationClip } from 'three';
import { GLTFLoader, type GLTFLoaderPlugin, type GLTFParser } from 'three/addons/loaders/GLTFLoader.js';
import { radiansPerDegree } from '../settings.ts';
import { extensionsOf } from './extensionsOf.ts';

export const createPlugin = (parser: GLTFParser): GLTFLoaderPlugin => new VRMLoaderPlugin(parser);

/** Degrees forward and down, from the T-pose. The arms stay clear of most skirts. */
const atEase: Record<string, [number, number]> = {
  Shoulder: [0, 5],
  UpperArm: [0, 63],
  LowerArm: [15, 0],
  IndexProximal: [0, 10],
  MiddleProximal: [0, 14],
  RingProximal: [0, 18],
  LittleProximal: [0, 21],
};

/** What a VRM does that a plain glTF does not. */
export class Avatar {
  readonly #vrm: VRM;
  readonly #humanoidClips = new WeakSet<AnimationClip>();

  constructor(vrm: VRM) {
    this.#vrm = vrm;
    VRMUtils.rotateVRM0(vrm);
    if (vrm.lookAt) vrm.scene.add(Object.assign(new VRMLookAtQuaternionProxy(vrm.lookAt), { name: 'lookAt' }));
  }

  get hasSprings(): boolean {
    return Boolean(this.#vrm.springBoneManager?.joints.size);
  }

  get scrollsTextures(): boolean {
    const speeds = ['ScrollX', 'ScrollY', 'Rotation'].map((kind) => `uvAnimation${kind}SpeedFactor`);
    return this.#vrm.materials?.some((material) => speeds.some((speed) => Reflect.get(material, speed))) ?? false;
  }

  async readClips(bytes: ArrayBuffer, name: string): Promise<AnimationClip[]> {
    if (!extensionsOf(bytes).includes('VRMC_vrm_animation')) throw new Error('it is not a VRMA file');
    const loader = new GLTFLoader().register((parser) => new VRMAnimationLoaderPlugin(parser));
    const { userData } = await loader.parseAsync(bytes, '');
    if (!userData.vrmAnimations?.length) throw new Error('it has no animation');
    const clip = Object.assign(createVRMAnimationClip(userData.vrmAnimations[0], this.#vrm), { name });
    this.#humanoidClips.add(clip);
    return [clip];
  }

  /** Stands at ease where the clip does not say otherwise. Gives whether the eyes are free to blink. */
  prepareFor(clip: AnimationClip | undefined): boolean {
    const { humanoid, meta, expressionManager } = this.#vrm;
    // A clip of the file's own moves the real bones, which three-vrm would overwrite.
    humanoid.autoUpdateHumanBones = !clip || this.#humanoidClips.has(clip);
    humanoid.resetRawPose();
    humanoid.resetNormalizedPose();
    const facing = meta.metaVersion === '0' ? -1 : 1;
    for (const [side, sign] of Object.entries({ left: -radiansPerDegree, right: radiansPerDegree })) {
      for (const [bone, [forward, down]] of Object.entries(clip ? {} : atEase)) {
        const node = humanoid.getNormalizedBoneNode(`${side}${bone}` as VRMHumanBoneName);
        node?.rotation.set(0, sign * forward, sign * facing * down);
      }
    }
    const hasBlink = Boolean(expressionManager?.getExpression('blink')?.binds.length);
    return hasBlink && !clip?.tracks.some(({ name }) => /_blink|morphTarget/.test(name));
  }

  blink(weight: number): void {
    this.#vrm.expressionManager?.setValue('blink', weight);
  }

  /** After a jump of the pose, which would fling the springs. */
  settle(): void {
    this.#vrm.humanoid.update();
    this.#vrm.scene.updateWorldMatrix(true, true);
    this.#vrm.springBoneManager?.reset();
    for (let step = 0; step < 40 && this.hasSprings; step++) this.#vrm.update(1 / 30);
  }

  update(seconds: number, clip: AnimationClip | undefined): void {
    const { expressionManager, springBoneManager, nodeConstraintManager } = this.#vrm;
    if (!clip || this.#humanoidClips.has(clip)) this.#vrm.update(seconds);
    else {
      // Expressions clear the morphs that they share with a clip.
      if (!clip.tracks.some(({ name }) => name.includes('morphTarget'))) expressionManager?.update();
      nodeConstraintManager?.update();
      springBoneManager?.update(seconds);
    }
  }
}
