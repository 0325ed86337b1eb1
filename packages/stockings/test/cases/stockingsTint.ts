import { direction, range } from '@celkit/gpu-test';
import { MathUtils, Vector3 } from 'three';

const { clamp, lerp, mapLinear } = MathUtils;
const vector = (list) => new Vector3().fromArray(list);
const darkColor = [0, 0, 0];
const transitionColor = [0.360381, 0.242986, 0.358131];
const lightColor = [1.8, 1.48299, 0.856821];

export default {
  domains: {
    normal: direction,
    toEye: direction,
    coverage: range(0, 1),
    pattern: range(0, 1),
    weave: range(0, 1),
    power: range(0.1, 8),
    hardness: range(0, 1),
    weaveUsage: range(0, 1),
    threshold: range(0, 1),
    darkColor: range(0, 4),
    transitionColor: range(0, 4),
    lightColor: range(0, 4),
  },
  defaults: {
    normal: [0, 0, 1],
    toEye: [Math.sqrt(0.75), 0, 0.5],
    coverage: 1,
    pattern: 0,
    weave: 0.5,
    power: 1,
    hardness: 0.4,
    weaveUsage: 0.1,
    threshold: 0.5,
    darkColor,
    transitionColor,
    lightColor,
  },
  cases: [
    { name: 'is nearly the transition colour at N·V 0.5', args: {}, expected: [0.3424, 0.2308, 0.3402] },
    { name: 'leaves bare skin alone', args: { coverage: 0 }, expected: [1, 1, 1] },
    { name: 'is light under the pattern', args: { pattern: 1 }, expected: lightColor },
    {
      name: 'is dark on one side of the step at hardness 1',
      args: { toEye: [0.96, 0, 0.28], hardness: 1 },
      expected: darkColor,
    },
    { name: 'is light on the other', args: { toEye: [0.8, 0, 0.6], hardness: 1, weave: 1 }, expected: lightColor },
    {
      name: 'keeps its dark end at threshold 0',
      args: { toEye: [1, 0, 0], threshold: 0, hardness: 0, power: 0.1 },
      expected: darkColor,
    },
    { name: 'keeps its light end at threshold 1', args: { pattern: 1, threshold: 1 }, expected: lightColor },
    {
      name: 'skips the light colour inside at threshold 1',
      args: { weave: 1, threshold: 1 },
      expected: transitionColor.map((c) => c / 2),
    },
  ],
  reference: (a) => {
    const facing = clamp(vector(a.normal).dot(vector(a.toEye)), 0, 1) ** a.power;
    const sheer = clamp((facing - a.hardness / 2) / (1 - a.hardness), 0, 1) * lerp(1, a.weave, a.weaveUsage);
    const x = lerp(sheer, 1, a.pattern);
    const stops = (i) =>
      x < a.threshold
        ? mapLinear(x, 0, a.threshold, a.darkColor[i], a.transitionColor[i])
        : mapLinear(x, a.threshold, 1, a.transitionColor[i], a.lightColor[i]);
    return [0, 1, 2].map((i) => lerp(1, stops(i), a.coverage));
  },
};
