import type { Credits } from '@celkit/character';
import type { GltfJson } from '@celkit/gltf-io';
import type { LightPresetName } from '@celkit/look';
import { mat4, quat, vec3 } from 'gl-matrix';
import type { Bearing, Camera } from '../../render/index.ts';

/** What the sandbox shows, in its own space. */
export interface OnStage {
  credits: Credits & { title: string };
  camera: Camera;
  /** The camera frames the whole body, which the viewer then does for any window. */
  showsWhole: boolean;
  light: Bearing;
  preset?: LightPresetName;
  circling: boolean;
  background: string;
  hasGroundShadow: boolean;
  clip: { name: string; index: number };
  playing: boolean;
  time: number;
  speed: number;
}

export const rounded = (value: number): number => Number(value.toPrecision(6));
const degrees = (...angles: number[]): string => angles.map((angle) => `${Number(angle.toFixed(2))}deg`).join(' ');

/** Roll, pitch and yaw in degrees, as `orientation` takes them. */
function anglesOf(rotation: quat): number[] {
  const m = mat4.fromQuat([], rotation);
  const pitch = Math.asin(Math.max(-1, Math.min(-m[9], 1)));
  // A model that lay on its back has no roll apart from its yaw.
  const [roll, yaw] =
    Math.abs(m[9]) < 0.99999 ? [Math.atan2(m[1], m[5]), Math.atan2(m[8], m[10])] : [0, Math.atan2(-m[2], m[0])];
  return [roll, pitch, yaw].map((angle) => (angle * 180) / Math.PI);
}

/** Those of `<cel-viewer>` that show the file as the sandbox does. `placement` takes it to the sandbox's space. */
export function viewerAttributes(
  stage: OnStage,
  json: GltfJson,
  placement: number[],
): Record<string, string | boolean> {
  const { camera, light, clip, showsWhole } = stage;
  const [scale] = mat4.getScaling([], placement);
  const rotation = mat4.getRotation([], placement);
  // The viewer has turned a VRM 0.x round already.
  if (json.extensions?.VRM && !json.extensions.VRMC_vrm) quat.rotateY(rotation, rotation, Math.PI);
  const orientation = degrees(...anglesOf(rotation));
  const metres = (length: number): string => `${rounded(length / scale)}m`;
  const target = vec3.subtract([], camera.target, mat4.getTranslation([], placement));
  const isNamed = json.animations?.some(({ name }) => name === clip.name);
  return {
    'camera-controls': true,
    'camera-orbit': `${degrees(camera.azimuth, 90 - camera.elevation)} ${showsWhole ? 'auto' : metres(camera.distance)}`,
    'camera-target': !showsWhole && Array.from(target, metres).join(' '),
    'field-of-view': degrees(camera.fov),
    orientation: orientation !== degrees(0, 0, 0) && orientation,
    light: `${stage.preset ?? ''} ${degrees(light.azimuth, light.elevation)}`.trim(),
    'shadow-intensity': stage.hasGroundShadow && '0.7',
    // That is three.js's name for a clip that has none.
    'animation-name': isNamed ? clip.name : `animation_${clip.index}`,
    autoplay: stage.playing,
  };
}
