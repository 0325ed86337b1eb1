export { type RampLayout, rampLayouts } from './layouts.ts';
export * from './parameters.ts';
export { type ColorStop, gradientFromStops, rampFromStops } from './stops.ts';
