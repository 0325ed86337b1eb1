export { describeWithSamples, samplePath } from './samples.ts';
