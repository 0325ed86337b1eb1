import { encodeLegacy } from '../../src/load/input/legacyText.ts';
import { Writer } from './helpers.ts';

/** Clockwise seen from -Z, which is MMD's front. */
export const corners = [
  [0, 0, -1],
  [0, 1, -1],
  [1, 0, -1],
];

export function pmx(model = {}) {
  const { version = 2, utf8 = false, size = 1, extraUvs = 0, comment = '', indices = [0, 1, 2] } = model;
  const { vertices = corners.map((position) => ({ position })), textures = [], materials = [{}] } = model;
  const { bones = [{ name: 'センター' }], morphs = [] } = model;
  const out = new Writer()
    .raw('PMX ')
    .f32(version)
    .int(1, 8, Number(utf8), extraUvs, size, size, size, size, size, size);
  const text = (...texts) => {
    for (const each of texts) {
      const bytes = Buffer.from(each, utf8 ? 'utf8' : 'utf16le');
      out.int(4, bytes.length).raw(bytes);
    }
    return out;
  };
  const list = (items, write) => {
    out.int(4, items.length);
    items.forEach(write);
  };
  text('見本', 'Sample', comment, '');
  list(vertices, ({ position, type = 0, joints = [0], weights = [], edge = 1, extra = [0, 0, 0, 0], sdef }) => {
    out.f32(position, [0, 0, -1], position[0], position[1]);
    for (let i = 0; i < extraUvs; i++) out.f32(i === 0 ? extra : [9, 9, 9, 9]);
    out
      .int(1, type)
      .int(size, ...joints)
      .f32(weights)
      .f32(type === 3 ? (sdef ?? Array(9).fill(0)) : [])
      .f32(edge);
  });
  list(indices, (index) => out.int(size, index));
  list(textures, (path) => text(path));
  list(materials, (material) => {
    const { name = '材質', diffuse = [1, 1, 1, 1], ambient = [0.5, 0.5, 0.5], flags = 0, edgeSize = 1 } = material;
    const { texture = -1, sphere = -1, sphereMode = 0, sharedToon, toon = -1, count = 3 } = material;
    text(name, material.english ?? '')
      .f32(diffuse)
      .zeros(16)
      .f32(ambient)
      .int(1, flags)
      .f32(material.edgeColor ?? [0, 0, 0, 1], edgeSize);
    out.int(size, texture, sphere).int(1, sphereMode);
    if (sharedToon === undefined) out.int(1, 0).int(size, toon);
    else out.int(1, 1, sharedToon);
    text('').int(4, count);
  });
  list(bones, ({ name = 'bone', position = [0, 0, 0], parent = -1, layer = 0, inherit, ik, axes }) => {
    text(name, '').f32(position).int(size, parent).int(4, layer);
    out.int(2, (inherit ? 0x100 : 0) | (ik ? 0x20 : 0) | (axes ? 0x2c00 : 0)).zeros(12);
    if (inherit) out.int(size, inherit[0]).f32(inherit[1]);
    if (axes) out.zeros(40);
    if (!ik) return;
    out.int(size, ik.effector).int(4, ik.iterations).f32(2);
    list(ik.links, ({ bone, limits }) =>
      out
        .int(size, bone)
        .int(1, limits ? 1 : 0)
        .f32(limits ?? []),
    );
  });
  list(morphs, ({ name, type, items }) => {
    text(name, '').int(1, 4, type);
    list(items, ([index, ...values]) => {
      out.int(size, index);
      if (type === 8 || type === 10) out.int(1, values.shift());
      out.f32(values);
    });
  });
  list([0], () => text('Root', '').int(1, 1).int(4, 1).int(1, 0).int(size, 0));
  list([0], () => text('body', '').int(size, 0).zeros(61));
  return out.zeros(version > 2 ? 8 : 4).done();
}

/** A diffuse factor and an ambient one, in the 28 floats of a material morph. */
export function tint(diffuse, ambient, neutral) {
  return [...diffuse, ...Array(4).fill(neutral), ...ambient, ...Array(17).fill(neutral)];
}

export const fullPmx = {
  version: 2.1,
  extraUvs: 2,
  comment: 'モデル制作：見本 太郎\r\n再配布禁止',
  vertices: [
    { position: corners[0], type: 0, joints: [1] },
    { position: corners[1], type: 1, joints: [0, 1], weights: [0.25], edge: 0.5 },
    { position: corners[2], type: 2, joints: [0, 1, 2, -1], weights: [1, 0.5, 0.5, 3] },
    { position: [1, 1, -1], type: 3, joints: [2, 1], weights: [0.75] },
    { position: [2, 1, -1], type: 4, joints: [3, 2, 1, 0], weights: [0.1, 0.2, 0.3, 0.4] },
  ],
  indices: [0, 1, 2, 2, 3, 4],
  textures: ['Tex\\顔.png', 'shine.spa', 'toon.bmp'],
  materials: [
    { name: '顔', english: 'face', texture: 0, flags: 0x11, edgeSize: 0.5, sharedToon: 1 },
    { name: '髪', diffuse: [0.5, 0, 1, 0.5], ambient: [0.2, 0, 0.5], sphere: 1, sphereMode: 2, toon: 2 },
  ],
  bones: [
    { name: 'センター', position: [0, 8, 1], axes: true },
    { name: '頭', position: [1, 10, 3], parent: 0 },
    { name: '左ひざとても長い名前', parent: 3, layer: 2, inherit: [1, -0.5] },
    {
      name: '左足ＩＫ',
      ik: { effector: 1, iterations: 9999, links: [{ bone: 2, limits: [-3, -0.2, -0.4, -0.1, 0.3, 0.5] }] },
    },
  ],
  morphs: [
    { name: 'あ', type: 1, items: [[2, 1, 2, 3]] },
    { name: 'uv', type: 3, items: [[1, 0.25, 0.5, 0, 0]] },
    { name: 'nod', type: 2, items: [[1, 0, 0, 1, 0.6, 0, 0, 0.8]] },
    { name: 'fade', type: 8, items: [[-1, 0, ...tint([1, 1, 1, 0], [1, 1, 1], 1)]] },
    { name: 'blush', type: 8, items: [[1, 1, ...tint([0, 0, 0, 0.5], [0, 0.5, 0], 0)]] },
    {
      name: 'group',
      type: 0,
      items: [
        [0, 0.5],
        [5, 1],
      ],
    },
    {
      name: 'flip',
      type: 9,
      items: [
        [0, 1],
        [1, 0.75],
      ],
    },
    { name: 'impulse', type: 10, items: [[0, 0, 1, 1, 1, 1, 1, 1]] },
    { name: 'extra', type: 4, items: [[0, 1, 1, 1, 1]] },
  ],
};

function field(text, size) {
  const bytes = new Uint8Array(size).fill(0xfd);
  bytes.set([...(typeof text === 'string' ? encodeLegacy(text, 'shift_jis') : text), 0].slice(0, size));
  return bytes;
}

export function pmd({ texture = '肌.bmp*光.spa', toons } = {}) {
  const out = new Writer().raw('Pmd').f32(1).raw(field('見本', 20), field('眼鏡\nby　見本太郎', 256)).int(4, 3);
  for (const [i, position] of corners.entries())
    out
      .f32(position, [0, 0, -1, 0, 0])
      .int(2, 0, 1)
      .int(1, 30, i === 2 ? 1 : 0);
  out.int(4, 3).int(2, 0, 1, 2);
  out.int(4, 1).f32(1, 1, 1, 0.9).zeros(16).f32(0.5, 0.5, 0.5).int(1, 2, 1).int(4, 3).raw(field(texture, 20));
  const bones = [
    ['左ひざ', -1, 0, 0, 0],
    ['左足首', 0, 0, 0, 0],
    ['左足ＩＫ', -1, 0, 2, 0],
    ['左目', 0, 0, 5, 1],
    ['捩', 0, 1, 9, -50],
  ];
  out.int(2, bones.length);
  for (const [i, [name, parent, tail, type, other]] of bones.entries()) {
    out.raw(field(name, 20)).int(2, parent, tail).int(1, type).int(2, other).f32(0, i, 1);
  }
  out.int(2, 2);
  for (let chain = 0; chain < 2; chain++) out.int(2, 2, 1).int(1, 1).int(2, 40).f32(0.5).int(2, 0);
  out.int(2, 2).raw(field('base', 20)).int(4, 2).int(1, 0).int(4, 0).f32(corners[0]).int(4, 2).f32(corners[2]);
  out.raw(field('まばたき', 20)).int(4, 1).int(1, 1).int(4, 1).f32(0, 1, 2).zeros(6);
  if (toons) {
    out.int(1, 1).zeros(276 + 20 * 6);
    for (let slot = 0; slot < 10; slot++) out.raw(field(toons[slot] ?? '', 100));
    out.zeros(8);
  }
  return out.done();
}

export function vmd({ bones = [], morphs = [], cameras = 0, iks = [] }) {
  const out = new Writer().raw(field('Vocaloid Motion Data 0002', 30), field('見本', 20)).int(4, bones.length);
  for (const { name, frame = 0, shift = [0, 0, 0], turn = [0, 0, 0, 1], curves } of bones) {
    out.raw(field(name, 15)).int(4, frame).f32(shift, turn);
    // MMD's layout: x1 of each channel, then y1, x2 and y2, repeated a byte further on in each later row.
    const row = [0, 1, 2, 3].flatMap((point) => [0, 1, 2, 3].map((channel) => curves?.[channel][point] ?? 20));
    out.raw(row.with(2, 0).with(3, 0));
    for (let shifted = 1; shifted < 4; shifted++) out.raw(row.slice(shifted)).zeros(shifted);
  }
  out.int(4, morphs.length);
  for (const [name, frame, weight] of morphs) out.raw(field(name, 15)).int(4, frame).f32(weight);
  out
    .int(4, cameras)
    .zeros(61 * cameras + 8)
    .int(4, iks.length);
  for (const [name, frame, on] of iks) out.int(4, frame).int(1, 1).int(4, 1).raw(field(name, 20)).int(1, on);
  return out.done();
}
