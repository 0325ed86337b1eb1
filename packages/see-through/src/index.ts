export * from './parameters.ts';
export { type SeeThroughPass, seeThroughPasses } from './seeThroughPasses.ts';
