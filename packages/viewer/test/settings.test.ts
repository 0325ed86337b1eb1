import { lightPresets } from '@celkit/look';
import { expect, it } from 'vitest';
import { readSettings } from '../src/settings.ts';

function read(attributes) {
  const warnings = [];
  const settings = readSettings(
    (name) => attributes[name] ?? null,
    (message) => warnings.push(message),
  );
  return { ...settings, warnings };
}

it('reads angles, lengths and shares in each unit, and "auto"', () => {
  const { orbit, target, turnRate, warnings } = read({
    'camera-orbit': ' -90deg  1.5rad 250cm',
    'camera-target': 'auto 1e3mm 0',
    'auto-rotate': '',
    'rotation-per-second': '180deg',
  });
  expect(orbit).toEqual({ theta: -Math.PI / 2, phi: 1.5, radius: { value: 2.5, isShare: false } });
  expect([target, turnRate, warnings]).toEqual([[undefined, 1, 0], Math.PI, []]);
  expect(read({ 'camera-orbit': 'auto auto 50%' }).orbit.radius).toEqual({ value: 0.5, isShare: true });
});

it('takes the light from a preset, unless it is given angles too', () => {
  const { dusk } = lightPresets;
  expect(read({ light: 'dusk' }).light).toMatchObject({
    preset: dusk,
    azimuth: expect.closeTo((dusk.azimuth * Math.PI) / 180),
  });
  expect(read({ light: 'dusk 1rad 0.5rad' }).light).toEqual({ preset: dusk, azimuth: 1, elevation: 0.5 });
});

it.each([
  ['camera-orbit', '45 75deg', /"45" is not a number in deg or rad/],
  ['camera-orbit', '0deg 75deg -1m', /distance above 0/],
  ['camera-target', '1m 1m 1m 1m', /at most 3/],
  ['field-of-view', '200deg', /1deg to 170deg/],
  ['shadow-intensity', 'much', /not a number$/],
  ['light', 'teatime', /teatime.*noon, dusk/],
])('warns of %s="%s", and goes on without it', (name, value, reason) => {
  const { warnings, ...settings } = read({ [name]: value });
  expect(warnings).toEqual([expect.stringMatching(reason)]);
  expect({ ...settings, warnings: [] }).toEqual(read({}));
});
