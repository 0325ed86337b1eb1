import type { Material, Part } from '@celkit/character';
import { hasHue } from './shade.ts';

/**
 * Whether the line colour in the model's file stands in place of a deep local one. MMD's custom of a bright red edge
 * on skin relies on a hairline, and reads as a wound at any more.
 */
export function statesLineColor({ outlineColor }: Material, { role }: Part): boolean {
  if (!outlineColor || !hasHue(outlineColor.color)) return false;
  const [red, green, blue] = outlineColor.color;
  const isScarlet = red > 0.25 && Math.max(green, blue) < 0.3 * red;
  return !(isScarlet && (role === 'skin' || role === 'face'));
}

/** These follow the painted colour, and decide for themselves when the file's colour stands. */
export function isLocalLine(technique: string): boolean {
  return technique === 'deep' || technique === 'lit';
}
