import {
  declareInputs,
  type EffectSpace,
  fadingDetail,
  type Host,
  linearBlending,
  type Terms,
  worldLight,
  worldShadows,
} from '@celkit/shading';

const posedAt = (texel: string): string => `texture2D(posedMap, ${texel}).xyz`;

const screenTerms: Terms = `
  vec2 pictureCoord = fragCoord.xy - viewportOrigin;
  float minClipDepth = lowestClipDepth;`;

/**
 * `posedPosition` and `posedNormal` come from three's own morphing and skinning. `gatherLights` gives the light of
 * the scene's lamps that the key has not taken, and in w how much of the key passes its shadow maps. It knows the key's
 * two lights by their places. `keyShares` has the share of each that is taken, and then each one's share of the key.
 */
const characterTerms: Terms = `
  varying vec3 worldPosition = (worldFromModel * vec4(posedPosition, 1.0)).xyz;
  varying vec3 worldNormal = normalize(normalFromModel * posedNormal);
  varying vec3 smoothNormal = normalize(normalFromModel * posedNormal);
  vec3 edgeStart = ${posedAt('meshEnds.xy')};
  vec3 edgeEnd = ${posedAt('meshEnds.zw')};
  vec3 edgeLeft = ${posedAt('meshWings.xy')};
  vec3 edgeRight = ${posedAt('meshWings.zw')};
  vec2 meshUv = (uvFromRest * vec3(restUv, 1.0)).xy;

  varying vec3 shadowPlace = (sceneFromWorld * vec4(shadowReceiver, 1.0)).xyz;
  vec3 lightNormal = (viewFromWorld * vec4(lampNormal, 0.0)).xyz;
  vec4 sceneLight = gatherLights(lightNormal, shadowPlace, keyPlace, secondPlace, keyShares, vec2(lightBandsCount, lightBandsSoftness));
  float visibility = sceneLight.w;
  vec3 displayColor = finalColor;

  // So that a hit flash and a selection outline need no other shader.
  vec3 emitted = emitted + addedGlow;
  vec3 inkColor = mix(inkColor, outlineFlatColor, flatLine);`;

/** Left out under a single sun, which the key takes whole. */
export const lampTerms: Terms = `
  vec3 extraLight = lamps + mix(vec3(dot(sceneLight.rgb, vec3(0.2126, 0.7152, 0.0722))), sceneLight.rgb, lampColorShare);
  vec3 lamplit = lightLimit(shaded, base, extraLight, ...lightLimit);`;

/** In place of the renderer's own curve, whose exposure still counts. */
export const exposureTerms: Terms = 'vec3 bloomed = bloomed * exposure;';

export const instanceColorTerms: Terms = `
  varying vec3 instanceTint = posedTint;
  vec3 plainBase = plainBase * instanceTint;`;

/** Effects see the scene's space, not the character's. */
export const effectSpace: EffectSpace = {
  time: 'clockTime',
  point: (world) => `(sceneFromWorld * vec4(${world}, 1.0)).xyz`,
  direction: (world) => `normalize((sceneFromWorld * vec4(${world}, 0.0)).xyz)`,
  world: (point) => `(worldFromScene * vec4(${point}, 1.0)).xyz`,
};

/** Puts each posed vertex into its texel of `posedMap`, where geometric edges find their four. */
export const poseGraph: Terms = `
  vec2 uv = meshUv;
  vec3 bindPosition = meshPosition;
  vec4 clipPosition = vec4((2.0 * meshTexel - 1.0) * screenAxes.xy, 0.5, 1.0);
  vec4 pixel = vec4(worldPosition, 1.0);`;

const inputs = [
  ...declareInputs('code', 'vec3 posedPosition posedNormal posedTint\nvec4 gatherLights'),
  ...declareInputs('vertex', 'vec4 meshEnds meshWings\nvec2 restUv meshTexel'),
  ...declareInputs('frame', 'vec2 viewportOrigin\nfloat lowestClipDepth blendsLinear'),
  ...declareInputs(
    'actor',
    `mat4 worldFromModel sceneFromWorld worldFromScene
     mat3 normalFromModel uvFromRest
     vec4 keyPlace secondPlace keyShares
     vec3 toCaster clearance addedGlow
     float exposure shadowTexel detail flatLine clockTime
     sampler2D posedMap`,
  ),
];

/** `down` is -1 where the screen and render targets start at the top. */
export function createHosts(down: '1.0' | '-1.0'): { host: Host; screenHost: Host } {
  const shared = `${screenTerms} vec3 screenAxes = vec3(1.0, ${down}, 1.0);`;
  const screen = `
    varying vec2 uv = meshCorner * screenAxes.xy * 0.5 + 0.5;
    vec3 displayColor = finalColor;`;
  return {
    host: { terms: shared + characterTerms + linearBlending + fadingDetail + worldLight + worldShadows, inputs },
    screenHost: { terms: shared + screen, inputs },
  };
}
