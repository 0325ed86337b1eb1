import { type Cel, celShade } from '@celkit/three';
import { type VRM, VRMLoaderPlugin, VRMUtils } from '@pixiv/three-vrm';
import { createVRMAnimationClip, type VRMAnimation, VRMAnimationLoaderPlugin } from '@pixiv/three-vrm-animation';
import { AnimationMixer, type Object3D, Timer } from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { connectPanel, look } from './panel.ts';
import { camera, frame, renderer, scene } from './stage.ts';

const loader = new GLTFLoader()
  .register((parser) => new VRMLoaderPlugin(parser))
  .register((parser) => new VRMAnimationLoaderPlugin(parser));

let character: { model: Object3D; cel: Cel; mixer: AnimationMixer; vrm?: VRM } | undefined;
let motion: VRMAnimation | undefined;

/** A VRM, a VRMA clip for it, or a GLB that has its own clip. */
async function open(url: string): Promise<void> {
  const { scene: model, animations, userData } = await loader.loadAsync(url);
  if (userData.vrmAnimations) motion = userData.vrmAnimations[0];
  else {
    const vrm: VRM | undefined = userData.vrm ?? undefined;
    if (vrm) VRMUtils.rotateVRM0(vrm);
    model.traverse((node) => Object.assign(node, { castShadow: true, receiveShadow: true, frustumCulled: false }));

    const cel = await celShade(model, { look: look.value });

    if (character) {
      character.cel.dispose();
      VRMUtils.deepDispose(character.model.removeFromParent());
    }
    character = { model, cel, vrm, mixer: new AnimationMixer(model) };
    if (animations.length) character.mixer.clipAction(animations[0]).play();
    if (vrm?.lookAt) vrm.lookAt.target = camera;
    scene.add(model);
    frame(model);
  }
  if (motion && character?.vrm)
    character.mixer.stopAllAction().clipAction(createVRMAnimationClip(motion, character.vrm)).play();
}

look.addEventListener('change', () => character?.cel.setLook(look.value));
connectPanel(open);

const timer = new Timer();
renderer.setAnimationLoop(() => {
  const seconds = timer.update().getDelta();
  character?.mixer.update(seconds);
  // Spring bones, look-at and expressions. A long step would fling the springs.
  character?.vrm?.update(Math.min(seconds, 0.1));
  renderer.render(scene, camera);
});
