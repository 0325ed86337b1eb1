import { testChunks } from '@celkit/gpu-test';
import { testRoundTrips } from './roundTrips.ts';

testRoundTrips(testChunks('smooth-normals', import.meta.glob('./cases/*.ts', { eager: true })));
