/** A 4K screen's. */
const mostPixels = 3840 * 2160;

/** The screen's, up to 2 and a 4K picture. More costs a phone its frame rate and memory, and does not show. */
export function pixelRatioFor({ clientWidth, clientHeight }: HTMLElement): number {
  return Math.min(devicePixelRatio, 2, Math.sqrt(mostPixels / (clientWidth * clientHeight)));
}
