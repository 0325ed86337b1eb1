import type { Image, Vec3 } from '@celkit/character';
import { type Prop, paint } from '../../sandbox/src/props/assemble.ts';
import { ball, placed, ring, type Shape, sculpted } from '../../sandbox/src/props/shapes.ts';

export const colors = { coral: '#ff9a7a', teal: '#5cc8c0', gold: '#ffd070', cream: '#fff4ea', skin: '#ffe2d0' };

export function bell(x: number, width: number): number {
  return Math.exp(-((x / width) ** 2));
}

export function bytes(hex: string): number[] {
  return [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
}

export function mix(a: number[], b: number[], share: number): number[] {
  return a.map((value, at) => value + (b[at] - value) * Math.min(Math.max(share, 0), 1));
}

/** A shape around the Y axis, from its radius and height at each place from its top. */
export function turned(profile: (v: number, angle: number) => [radius: number, y: number]): Shape {
  return sculpted(56, 56, (u, v): Vec3 => {
    const angle = (2 * u - 1) * Math.PI;
    const [radius, y] = profile(v, angle);
    return [radius * Math.sin(angle), y, radius * Math.cos(angle)];
  });
}

export const globe = ball(0.62, 56);
export const orb: Prop = { shape: globe, color: colors.coral };
export const hoop: Prop = { shape: placed(ring(0.43, 0.22), { turn: [55, 0, 25] }), color: colors.teal };

export function flatMap(...texel: number[]): Image {
  return paint('flat', 2, 2, () => texel);
}

export const beachBall: Prop = {
  shape: placed(globe, { turn: [35, 0, -20] }),
  maps: {
    base: paint('stripes', 256, 2, (u) => bytes([colors.coral, colors.teal, colors.gold][Math.floor(u * 6) % 3])),
  },
};

/** A dark ball with glowing rings and dots. */
export const lantern: Prop = {
  shape: placed(globe, { turn: [20, 0, -18] }),
  color: '#6870b0',
  material: { emissionColor: [1, 1, 1] },
  maps: {
    emission: paint('glow', 256, 128, (u, v) => {
      const dot = 5 - Math.hypot(((u * 12) % 1) * 21.3 - 10.7, (v - 0.5) * 128);
      const band = 2 - Math.abs(Math.abs(v - 0.5) - 0.13) * 128;
      return mix(mix([0, 0, 0], [80, 240, 255], band), [255, 190, 90], dot);
    }),
  },
};
