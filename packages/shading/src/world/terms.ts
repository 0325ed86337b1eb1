import type { MaterialPlan } from '../plan/plan.ts';
import type { Terms } from '../shader/terms.ts';

const skinRoles = ['face', 'skin', 'eye', 'brow', 'mouth', 'overlay'];

/** What the terms below need to know of a part. A host that uses none of them pays nothing. */
export function worldFacts({ part, techniques }: MaterialPlan): Terms {
  const isSkin = skinRoles.includes(part.role);
  const isFace = techniques.faceShadow !== 'off';
  return `
    vec3 ownLitTint = ${isSkin ? 'skinLitTint' : 'litTint'};
    vec3 ownUnlitTint = ${isSkin ? 'skinUnlitTint' : 'unlitTint'};
    float lampColorShare = worldColor * ${isSkin ? '0.6' : '1.0'};
    float isFace = ${isFace ? '1.0' : '0.0'};
    float hasOwnShadows = ${techniques.selfShadow === 'on' && !isFace ? '1.0' : '0.0'};
    float worldLit = 1.0;`;
}

/** For a host that supplies the uniforms of `WorldTints`. */
export const worldLight: Terms = `
  vec3 keyLight = mix(ownUnlitTint, ownLitTint, lit * worldLit);
  vec3 edgeLight = mix(ownUnlitTint, ownLitTint, worldLit);
  vec3 lineLight = 0.5 * (ownUnlitTint + ownLitTint);`;

/**
 * For a host whose shadow maps hold the world and the character alike. It looks them up at `shadowReceiver`, and gives
 * `visibility`. A part that takes no shadows of her own looks from where the ray to the light has left her. The face
 * does so from close around one point, which spreads a shadow's edge across all of it.
 */
export const worldShadows: Terms = `
  // The look's offsets against acne, so that a light needs no bias of its own.
  vec3 litSide = worldNormal * sign(dot(worldNormal, toCaster)) * length(cross(worldNormal, toCaster));
  vec3 ownReceiver = worldPosition + (litSide * shadowPositionNormalOffset + toCaster * shadowPositionDepthBias) * shadowTexel;

  vec3 fromHead = worldPosition - headCenter;
  vec3 faceReceiver = headCenter + 0.3 * (fromHead - toCaster * dot(fromHead, toCaster)) + toCaster * clearance.x;
  float pastSide = (clearance.y - dot(fromHead.xz, toCaster.xz) / max(length(toCaster.xz), 1e-3)) / max(length(toCaster.xz), 1e-3);
  float pastTop = (clearance.x - fromHead.y) / max(toCaster.y, 1e-3);
  vec3 bodyReceiver = worldPosition + toCaster * max(min(pastSide, pastTop), 0.0);

  float takesOwn = hasOwnShadows * clearance.z;
  vec3 shadowReceiver = mix(mix(bodyReceiver, faceReceiver, isFace), ownReceiver, takesOwn);
  float worldLit = mix(smoothstep(mix(0.4, 0.1, isFace), mix(0.6, 0.9, isFace), visibility), 1.0, hasOwnShadows);
  float fringeLit = fringeLit * worldLit;`;

/** For a view whose near plane is oblique, as a mirror's is. */
export const obliqueDepth: Terms = `
  vec3 upwardSlope = rimDepthSlope(clipFromView, minClipDepth);
  vec3 depthSlope = upwardSlope * screenAxes + vec3(0.0, 0.0, upwardSlope.y * step(screenAxes.y, 0.0));
  // Its far plane is tilted too, and may lie beyond infinity.
  float deepest = (-clipFromView[2][2] - minClipDepth) / (1.0 - minClipDepth) - 1e-4 + 1e9 * clipFromView[3][3];`;

/** For a host that puts Stephen Hill's fit of ACES over its whole picture: what that turns into the look's colour. */
export const beforeAces: Terms = `
  vec3 shown = min(finalColor, vec3(1.0));
  vec3 fitted = clamp(vec3(
    dot(shown, vec3(0.643038, 0.311187, 0.045775)),
    dot(shown, vec3(0.059269, 0.931436, 0.009295)),
    dot(shown, vec3(0.005962, 0.063929, 0.930118))), vec3(0.0), vec3(0.97));
  vec3 squared = 1.0 - 0.983729 * fitted;
  vec3 linearPart = 0.0245786 - 0.425906 * fitted;
  vec3 unfitted = (sqrt(linearPart * linearPart + 4.0 * squared * (0.000090537 + 0.238081 * fitted)) - linearPart) / (2.0 * squared);
  vec3 displayColor = 0.6 * vec3(
    dot(unfitted, vec3(1.764741, -0.675778, -0.088963)),
    dot(unfitted, vec3(-0.147028, 1.160252, -0.013224)),
    dot(unfitted, vec3(-0.036337, -0.162436, 1.198773)));`;
