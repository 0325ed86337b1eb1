// Melting blobs, marched in the fragment shader and lit by @celkit/toon-diffuse.
import { toonBandParameters } from '@celkit/toon-diffuse';
import { toonBand, toonHalfLambert } from '@celkit/toon-diffuse/glsl';
import createRegl from 'regl';

export default function start(canvas: HTMLCanvasElement): void {
  const regl = createRegl({ canvas });
  const band = toonBandParameters.create({ softness: 0.004 });
  const draw = regl({
    vert: `
      attribute vec2 corner;
      uniform vec2 aspect;
      varying vec2 place;
      void main() { place = corner * aspect; gl_Position = vec4(corner, 0, 1); }`,
    frag: `
      precision highp float;
      ${toonBandParameters.glsl}
      ${toonHalfLambert}
      ${toonBand}
      uniform float time, pixel;
      varying vec2 place;
      float blobs(vec3 p) {
        float sum = 0.0;
        for (float i = 1.0; i < 6.0; i++) {
          vec3 centre = vec3(0.5, 0.5, 0.2) * sin(0.4 * time + i * vec3(2.4, 4.1, 1.3));
          sum += exp(-14.0 * (distance(p, centre) - 0.16 - 0.035 * i));
        }
        return -log(sum) / 14.0;
      }
      void main() {
        vec3 p = vec3(place, 0.7);
        float nearest = 9.0;
        for (int i = 0; i < 28; i++) {
          float gap = blobs(p);
          nearest = min(nearest, gap);
          if (gap < 0.001 || p.z < -0.7) break;
          p.z -= max(gap, 0.004);
        }
        vec2 e = vec2(0.002, 0);
        vec3 normal = normalize(vec3(blobs(p + e.xyy), blobs(p + e.yxy), blobs(p + e.yyx)) - blobs(p));
        float h = toonHalfLambert(normal, normalize(vec3(0.7, 0.7, 0.5)), 0.5);
        // A lower bias keeps more in shadow, so a second band makes the highlight.
        float lit = toonBand(h, 0.42, 0.0, toonBandCenter, toonBandSoftness);
        float shine = toonBand(h, 0.025, 0.0, toonBandCenter, 0.2 * toonBandSoftness);
        vec3 color = mix(mix(vec3(0.85, 0.41, 0.37), vec3(1.0, 0.71, 0.43), lit), vec3(1.0, 0.95, 0.86), shine);
        color = mix(color, vec3(0.35, 0.17, 0.23), smoothstep(0.001, 0.001 + pixel, nearest));
        gl_FragColor = vec4(color, 1) * (1.0 - smoothstep(0.012, 0.012 + pixel, nearest));
      }`,
    attributes: { corner: [-1, -1, 3, -1, -1, 3] },
    uniforms: {
      ...band.regl,
      time: regl.context('time'),
      pixel: () => 2 / Math.min(canvas.width, canvas.height),
      aspect: () => [canvas.width, canvas.height].map((side) => side / Math.min(canvas.width, canvas.height)),
    },
    count: 3,
  });
  regl.frame(() => draw());
}
