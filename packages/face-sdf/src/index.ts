export { type HeadFrame, headFrame } from './headFrame.ts';
export * from './parameters.ts';
