import { glMatrix, mat4, vec3 } from 'gl-matrix';
import { bodyShot, degreesPerPixel, directionOf, faceShot, fov, headCenter, lightAt } from './stage.ts';

const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);

/** Orbits on a drag and zooms with the wheel. Gives a function that packs the shader's `Scene` for a time. */
export function watchScene(canvas: HTMLCanvasElement): (seconds: number) => Float32Array<ArrayBuffer> {
  const bearing = { azimuth: 0, elevation: 4 };
  let zoom = 0;
  canvas.onpointerdown = ({ pointerId }) => canvas.setPointerCapture(pointerId);
  canvas.onpointermove = ({ buttons, movementX, movementY }) => {
    if (!buttons) return;
    bearing.azimuth -= movementX * degreesPerPixel;
    bearing.elevation = clamp(bearing.elevation + movementY * degreesPerPixel, -80, 80);
  };
  canvas.onwheel = (event) => {
    event.preventDefault();
    zoom = clamp(zoom - event.deltaY / 600, 0, 1);
  };

  return (seconds) => {
    const zoomed = (key: keyof typeof bodyShot): number => bodyShot[key] + (faceShot[key] - bodyShot[key]) * zoom;
    const target = [0, zoomed('height'), 0];
    const eye = vec3.scaleAndAdd([], target, directionOf(bearing), zoomed('distance'));
    return Float32Array.of(
      ...mat4.perspectiveZO([], glMatrix.toRadian(fov), canvas.width / canvas.height, 0.2, 20),
      ...mat4.lookAt([], eye, target, [0, 1, 0]),
      // A vec3f starts on a multiple of four floats.
      ...[...eye, 0],
      ...[...directionOf(lightAt(seconds)), 0],
      ...headCenter,
      canvas.clientHeight,
    );
  };
}
