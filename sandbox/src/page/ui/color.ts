/** `#rrggbb` from sRGB channels of 0 to 1. */
export function hexOf(channels: readonly number[]): string {
  const bytes = channels.slice(0, 3).map((value) => Math.round(255 * Math.min(value, 1)));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

export function channelsOf(hex: string): [number, number, number] {
  const channel = (at: number): number => Number.parseInt(hex.slice(at, at + 2), 16) / 255;
  return [channel(1), channel(3), channel(5)];
}
