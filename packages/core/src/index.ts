export { decodeSrgb, encodeSrgb, linearColor } from './color.ts';
export { combineParameters } from './combineParameters.ts';
export { defineParameters, type ParameterSet } from './defineParameters.ts';
export { nearestName } from './nearestName.ts';
export type { Color, Parameter, Schema, Values } from './schema.ts';
export type { Uniforms } from './uniforms.ts';
