import { Color, DirectionalLight, Fog, HemisphereLight, MathUtils, type Scene, type Vector3 } from 'three';

/** The hour, and then the sun's or the moon's colour and strength, the sky's light and its strength, and the air. */
const hours = [
  [0, '#a8c0ff', 0.5, '#5068b8', 0.8, '#141a33'],
  [5, '#a8c0ff', 0.4, '#5068b8', 0.8, '#1c2444'],
  [6, '#ffb080', 0, '#9090c8', 1.2, '#9480a4'],
  [7, '#ffc090', 2.4, '#a8b4e8', 1.4, '#dcc0c0'],
  [10, '#fffaf0', 3, '#bcd8ff', 1.4, '#a9cdf2'],
  [15, '#fffaf0', 3, '#bcd8ff', 1.4, '#a9cdf2'],
  [17.5, '#ffa860', 2.8, '#8088d0', 1.6, '#c08890'],
  [18.5, '#ff8050', 0, '#7070c0', 1.3, '#50467c'],
  [20, '#a8c0ff', 0.5, '#5068b8', 0.8, '#141a33'],
  [24, '#a8c0ff', 0.5, '#5068b8', 0.8, '#141a33'],
] as const;

/** Ordinary three.js lights. Nothing here knows of celkit. */
export function createDaylight(scene: Scene): (hour: number, around: Vector3) => void {
  const sun = new DirectionalLight();
  sun.castShadow = true;
  sun.shadow.mapSize.set(2048, 2048);
  sun.shadow.normalBias = 0.03;
  Object.assign(sun.shadow.camera, { left: -10, right: 10, top: 10, bottom: -10, far: 50 });
  const sky = new HemisphereLight();
  const fog = new Fog('white', 14, 40);
  Object.assign(scene, { fog, background: fog.color }).add(sun, sun.target, sky);
  const later = new Color();

  return (hour, around) => {
    const next = hours.findIndex(([start]) => start > hour);
    const [from, to] = [hours[next - 1], hours[next]];
    const share = MathUtils.inverseLerp(from[0], to[0], hour);
    sun.color.set(from[1]).lerp(later.set(to[1]), share);
    sun.intensity = MathUtils.lerp(from[2], to[2], share);
    sky.color.set(from[3]).lerp(later.set(to[3]), share);
    sky.groundColor.copy(sky.color).multiplyScalar(0.5);
    sky.intensity = MathUtils.lerp(from[4], to[4], share);
    fog.color.set(from[5]).lerp(later.set(to[5]), share);
    // The moon takes over while the light is out.
    const arc = hour >= 6 && hour < 18.5 ? (hour - 6) / 12.5 : ((hour + 5.5) % 24) / 11.5;
    sun.position
      .set(-Math.cos(Math.PI * arc), 0.1 + 0.9 * Math.sin(Math.PI * arc), 0.55)
      .setLength(25)
      .add(around);
    sun.target.position.copy(around);
  };
}
