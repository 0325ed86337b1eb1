export { adoptStored, type FoundStore } from './adopt.ts';
export { describeStored, type StorePlan, type StoreRequest } from './describe.ts';
export { isCarrier, isStoredRecord, type PrimitiveExtras, type Sealed, type Spare } from './record.ts';
export { type RecordMap, readRecordMaps } from './recordMaps.ts';
export { keepStoredFaceMap, restorePrepared, withStoredCorrections } from './restore.ts';
export type { StoredRig } from './rigFormat.ts';
export { checksumOf, seal, toBase64, unseal } from './seal.ts';
export { classifyTriangles, type Piece } from './triangles.ts';
export { type FoundPrimitive, type StoredArray, turnDirections } from './vertexArrays.ts';
