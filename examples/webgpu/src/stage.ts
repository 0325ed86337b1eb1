/** Degrees. Azimuth 0 is in front of the character and 90 her left. */
export interface Bearing {
  azimuth: number;
  elevation: number;
}

/** The middle of Kit's skull, in metres. With an animated character, it follows the head bone. */
export const headCenter = [0, 1.0955, -0.0068];

/** The lens's vertical angle, in degrees. */
export const fov = 22;

/** The two ends of the zoom. */
export const bodyShot = { height: 0.7, distance: 4 };
export const faceShot = { height: 1.12, distance: 1.7 };

export const degreesPerPixel = 0.5;

/** The light swings from side to side, which sweeps the shadow over the face. */
export function lightAt(seconds: number): Bearing {
  return { azimuth: 80 * Math.sin(0.5 + seconds / 2), elevation: 30 };
}

export function directionOf({ azimuth, elevation }: Bearing): number[] {
  const [around, up] = [azimuth, elevation].map((degrees) => (degrees * Math.PI) / 180);
  return [Math.sin(around) * Math.cos(up), Math.sin(up), Math.cos(around) * Math.cos(up)];
}
