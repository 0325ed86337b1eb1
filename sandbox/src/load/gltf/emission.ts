import type { Vec3 } from '@celkit/character';
import { extensionOf, type Json, numberOr, numbersOr } from './json.ts';

/** A glTF material's emissive colour, with its strength applied. */
export function readEmission(material: Json): Vec3 {
  const strength =
    extensionOf(material, 'KHR_materials_emissive_strength')?.emissiveStrength ??
    extensionOf(material, 'VRMC_materials_hdr_emissiveMultiplier')?.emissiveMultiplier;
  const factor = numbersOr(material.emissiveFactor, [0, 0, 0]);
  return factor.map((channel) => Math.max(channel * numberOr(strength, 1), 0)) as Vec3;
}
