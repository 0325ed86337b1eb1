import { appendAccessor, appendBufferView, createGltf, writeGlb } from '@celkit/gltf-io';
import { png } from './helpers.ts';

/** A GLB of one triangle that faces +Z. `change` edits it, with helpers that add data. */
export function glb(change = () => {}) {
  const gltf = createGltf();
  const { json } = gltf;
  const floats = (type, values) => appendAccessor(gltf, Float32Array.from(values), type);
  const shorts = (type, values) => appendAccessor(gltf, Uint16Array.from(values), type);
  const texture = (bytes) => {
    json.images ??= [];
    json.textures ??= [];
    const image = typeof bytes === 'string' ? { uri: bytes } : { bufferView: appendBufferView(gltf, bytes) };
    return json.textures.push({ source: json.images.push(image) - 1 }) - 1;
  };
  const primitive = {
    attributes: {
      POSITION: floats('VEC3', [0, 0, 0, 1, 0, 0, 0, 1, 0]),
      NORMAL: floats('VEC3', [0, 0, 1, 0, 0, 1, 0, 0, 1]),
      TEXCOORD_0: floats('VEC2', [0, 0, 1, 0, 0, 1]),
    },
  };
  Object.assign(json, { meshes: [{ primitives: [primitive] }], nodes: [{ mesh: 0 }] });
  change({ json, primitive, floats, shorts, texture });
  return writeGlb(gltf);
}

/** Laid out as VRoid Studio exports: primitives that share their vertices and targets, and MToon throughout. */
export function vroid(version, change = () => {}) {
  return glb((tools) => {
    const { json, floats, shorts, texture } = tools;
    const front = version === 0 ? -1 : 1;
    const quad = [0, 1, 0.1, 0.1, 1, 0.1, 0, 1.1, 0.1, 0.1, 1.1, 0.1];
    const turned = (values) => values.map((value, i) => (i % 3 === 1 ? value : value * front));
    const attributes = {
      POSITION: floats('VEC3', turned(quad)),
      NORMAL: floats('VEC3', turned([0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1])),
      TEXCOORD_0: floats('VEC2', [0, 0, 1, 0, 0, 1, 1, 1]),
      COLOR_0: floats('VEC3', Array(12).fill(0.5)),
      JOINTS_0: shorts('VEC4', [1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0]),
      WEIGHTS_0: floats('VEC4', [1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0]),
    };
    const targets = [{ POSITION: floats('VEC3', turned([...Array(9).fill(0), 0, 0, 0.25])) }];
    const extras = { targetNames: ['Fcl_EYE_Close'] };
    const primitives = [
      { attributes, targets, extras, indices: shorts('SCALAR', [0, 1, 2]), material: 0 },
      { attributes, targets, extras, indices: shorts('SCALAR', [2, 1, 3]), material: 1 },
    ];
    json.meshes = [{ name: 'Face.baked', primitives }];
    json.nodes = [
      { name: 'Face', mesh: 0, skin: 0 },
      { name: 'J_Bip_C_Hips', children: [2] },
      { name: 'J_Bip_C_Head', translation: [0, 1, 0] },
    ];
    const shifted = (y) => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, y, 0, 1];
    json.skins = [{ joints: [1, 2], inverseBindMatrices: floats('MAT4', [...shifted(0), ...shifted(-1)]) }];
    const maps = [1, 2, 3, 4, 5].map((value) => texture(png(value, value, value, 255)));
    json.materials = ['N00_000_00_Face_00_SKIN', 'N00_000_00_FaceEyeline_00_FACE'].map((name) => ({
      name,
      extensions: { KHR_materials_unlit: {} },
    }));
    json.extensions = version === 0 ? { VRM: vrm0(json, maps) } : { VRMC_vrm: vrm1(json, maps) };
    change(tools);
  });
}

function vrm0({ materials }, [_MainTex, _ShadeTexture, _SphereAdd, _EmissionMap, _OutlineWidthTexture]) {
  const materialName = materials[0].name;
  const materialValues = [
    { materialName, propertyName: '_Color', targetValue: [1, 0, 0, 1] },
    { materialName, propertyName: '_MainTex_ST', targetValue: [0.5, 0.5, 0.25, 0] },
  ];
  return {
    meta: { title: 'Sample', author: 'An Author', licenseName: 'CC_BY', commercialUssageName: 'Disallow' },
    humanoid: {
      humanBones: [
        { bone: 'hips', node: 1 },
        { bone: 'head', node: 2 },
        { bone: 'jaw', node: -1 },
      ],
    },
    blendShapeMaster: {
      blendShapeGroups: [
        { name: 'Blink', presetName: 'blink', isBinary: true, binds: [{ mesh: 0, index: 0, weight: 50 }] },
        { name: 'Flush', presetName: 'unknown', materialValues },
      ],
    },
    materialProperties: [
      {
        shader: 'VRM/MToon',
        floatProperties: { _BlendMode: 1, _Cutoff: 0.25, _CullMode: 0, _OutlineWidthMode: 1, _OutlineWidth: 0.08 },
        vectorProperties: { _Color: [1, 1, 1, 1], _ShadeColor: [1, 0.5, 0.5, 1], _EmissionColor: [0.5, 0.5, 0.5, 1] },
        textureProperties: { _MainTex, _ShadeTexture, _SphereAdd, _EmissionMap, _OutlineWidthTexture },
      },
      { shader: 'VRM/MToon', renderQueue: 2998, floatProperties: { _BlendMode: 2 }, textureProperties: { _MainTex } },
    ],
  };
}

function vrm1({ materials }, maps) {
  const [base, shade, matcap, emission, outline] = maps.map((index) => ({ index }));
  const pbrMetallicRoughness = { baseColorTexture: base };
  Object.assign(materials[0], { pbrMetallicRoughness, alphaMode: 'MASK', alphaCutoff: 0.25, doubleSided: true });
  Object.assign(materials[0], { emissiveFactor: [0.5, 0.5, 0.5], emissiveTexture: emission });
  materials[0].extensions.VRMC_materials_mtoon = {
    shadeColorFactor: [1, 0.21404, 0.21404],
    shadeMultiplyTexture: shade,
    matcapTexture: matcap,
    outlineWidthMode: 'worldCoordinates',
    outlineWidthFactor: 0.0008,
    outlineWidthMultiplyTexture: outline,
  };
  Object.assign(materials[1], { pbrMetallicRoughness, alphaMode: 'BLEND' });
  materials[1].extensions.VRMC_materials_mtoon = { renderQueueOffsetNumber: -2 };
  const Flush = {
    materialColorBinds: [{ material: 0, type: 'color', targetValue: [1, 0, 0, 1] }],
    textureTransformBinds: [{ material: 0, scale: [0.5, 0.5], offset: [0.25, 0.5] }],
    overrideBlink: 'block',
  };
  return {
    meta: { name: 'Sample', authors: ['An Author'], licenseUrl: 'https://vrm.dev/licenses/1.0/' },
    humanoid: { humanBones: { hips: { node: 1 }, head: { node: 2 } } },
    expressions: {
      preset: { blink: { isBinary: true, morphTargetBinds: [{ node: 0, index: 0, weight: 0.5 }] } },
      custom: { Flush },
    },
  };
}

/** Adds a clip with a cubic weight track and a stepped translation to a `vroid` file. */
export function addClip({ json, floats }) {
  const input = floats('SCALAR', [0, 2]);
  json.animations = [
    {
      name: 'Wink',
      samplers: [
        { input, output: floats('SCALAR', [0, 0, 1, 2, 1, 0]), interpolation: 'CUBICSPLINE' },
        { input, output: floats('VEC3', [0, 1, 0, 0, 2, 0]), interpolation: 'STEP' },
      ],
      channels: [
        { sampler: 0, target: { node: 0, path: 'weights' } },
        { sampler: 1, target: { node: 2, path: 'translation' } },
      ],
    },
  ];
}
