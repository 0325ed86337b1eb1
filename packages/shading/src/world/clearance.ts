import type { PreparedCharacter } from '@celkit/character';

/**
 * How far from her head's centre a ray has left the character: past her hair and her hat, and sideways past her body.
 * What reaches further, like a wing or an outstretched arm, shades her as the world does.
 */
export function measureClearance({ character, head, bounds }: PreparedCharacter): [number, number] {
  const { min, max } = bounds;
  if (!head)
    return [
      0.55 * Math.hypot(...max.map((high, axis) => high - min[axis])),
      0.55 * Math.hypot(max[0] - min[0], max[2] - min[2]),
    ];
  const { positions } = character.mesh;
  const { centre, radii } = head;
  let farthest = 2 * radii[1];
  for (let at = 0; at < positions.length; at += 3) {
    const [x, y, z] = [positions[at] - centre[0], positions[at + 1] - centre[1], positions[at + 2] - centre[2]];
    const distance = Math.sqrt(x * x + y * y + z * z);
    if (y > -radii[1] && distance < 6 * radii[1]) farthest = Math.max(farthest, distance);
  }
  return [1.15 * farthest, Math.max(1.15 * farthest, 0.45 * max[1])];
}
