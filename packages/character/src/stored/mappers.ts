import type { Mesh } from '../data/character.ts';
import type { Material } from '../data/material.ts';
import type { Head, Part, PreparedCharacter } from '../data/prepared.ts';
import type {
  StoredCorrections,
  StoredHead,
  StoredMaterial,
  StoredMesh,
  StoredPart,
  StoredPrepared,
} from './format.ts';
import { createMapper } from './mapper.ts';
import type { Corrections } from './stored.ts';

// Our names on the left, the file's on the right. A field of ours that is new, renamed or of another type does not
// compile until its line here says where it is stored. One that is `null` is rebuilt from the rest of the file.

export const materialMapper = createMapper<Material, StoredMaterial>({
  name: 'name',
  meshName: 'meshName',
  otherNames: 'otherNames',
  role: 'role',
  baseColor: 'baseColor',
  alphaMode: 'alphaMode',
  alphaCutoff: 'alphaCutoff',
  depthWrite: 'depthWrite',
  renderOrder: 'renderOrder',
  doubleSided: 'doubleSided',
  backFaceUv2: 'backFaceUv2',
  baseAlpha: 'baseAlpha',
  file: 'file',
  vertexColors: 'vertexColors',
  maps: 'maps',
  mapLayout: 'mapLayout',
  gameVertexColors: 'gameVertexColors',
  skinRegion: 'skinRegion',
  lostBase: 'lostBase',
  atlas: 'atlas',
  alphaUnstated: 'alphaUnstated',
  faceMapFlipped: 'faceMapFlipped',
  shadeColor: 'shadeColor',
  emissionColor: 'emissionColor',
  matcapMode: 'matcapMode',
  matcapColor: 'matcapColor',
  outlineScale: 'outlineScale',
  invisible: 'invisible',
  sidesUnstated: 'sidesUnstated',
  shadingShift: 'shadingShift',
  normalScale: 'normalScale',
  occlusionStrength: 'occlusionStrength',
  rim: 'rim',
  outlineColor: 'outlineColor',
  uvAnimation: 'uvAnimation',
  matcapDisplayed: 'matcapDisplayed',
  keepsOrder: 'keepsOrder',
  fades: 'fades',
  castsNoShadow: 'castsNoShadow',
  receivesNoShadow: 'receivesNoShadow',
  indexStart: null,
  indexCount: null,
});

export const partMapper = createMapper<Part, StoredPart>({
  name: 'name',
  role: 'role',
  hidden: 'hidden',
  helper: 'helper',
  paintedHighlight: 'paintedHighlight',
  sheer: 'sheer',
  shadeTint: 'shadeTint',
  bakedFaceMap: 'bakedFaceMap',
  liesOn: 'liesOn',
  source: null,
  hullStart: null,
  hullCount: null,
});

export const headMapper = createMapper<Head, StoredHead>({
  centre: 'centre',
  radii: 'radii',
  joint: null,
});

export const preparedMapper = createMapper<PreparedCharacter, StoredPrepared>({
  smoothNormals: 'smoothNormals',
  outlineScales: 'outlineScales',
  faceCoords: 'faceCoords',
  lastingShadow: 'lastingShadow',
  game: 'game',
  faceProjection: 'faceProjection',
  bounds: 'bounds',
  report: 'report',
  character: null,
  parts: null,
  hullIndices: null,
  placement: null,
  head: null,
});

export const meshMapper = createMapper<Mesh, StoredMesh>({
  uvs: 'uvs',
  uvs2: 'uvs2',
  colors: 'colors',
  outlineScales: 'outlineScales',
  weights: 'weights',
  positions: null,
  normals: null,
  tangents: null,
  joints: null,
  indices: null,
});

export const correctionsMapper = createMapper<Corrections, StoredCorrections>({
  roles: 'roles',
  parts: 'parts',
  game: 'game',
  textures: 'textures',
});
