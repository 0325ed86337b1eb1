import { anyOf, stemOf, toWords } from '../words.ts';

/** The slot that a map fills. `ramp` fills both the cool and the warm one. `data` has no slot, but is no colour either. */
export type MapKind =
  | 'base'
  | 'light'
  | 'normal'
  | 'stockings'
  | 'face'
  | 'expression'
  | 'alwaysLit'
  | 'ramp'
  | 'coolRamp'
  | 'warmRamp'
  | 'metal'
  | 'metalRamp'
  | 'pbr'
  | 'matcap'
  | 'data';

/** What a file's name says about the part of a character that it paints. */
export interface Subject {
  part?: 'face' | 'hair' | 'body' | 'weapon' | 'effect';
  /** Of "Body2". */
  number?: number;
  /** The words that are left without those for the kind of map. */
  words: string[];
}

/** The first match wins. Genshin's "Stockings_Detailmap" is no map of ours. */
const kindsByName: [MapKind, RegExp][] = [
  ['metalRamp', anyOf('specular_ramp metal_ramp')],
  ['coolRamp', anyOf('cool_ramp ramp_cool')],
  ['warmRamp', anyOf('warm_ramp ramp_warm')],
  ['ramp', anyOf('shadow_ramp ramp')],
  ['expression', anyOf('expression_map')],
  ['face', anyOf('face_map face_light_map face_sdf sdf')],
  ['light', anyOf('light_map light_mask ilm', '光照[图圖贴貼] ライトマップ')],
  ['alwaysLit', anyOf('face_shadow')],
  ['metal', anyOf('metal_map')],
  ['normal', anyOf('normal normal_map nrm', '法[线線] ノーマル')],
  ['matcap', anyOf('mat_cap')],
  ['base', anyOf('color colour diffuse albedo base_color base_map')],
  [
    'data',
    anyOf('detail detail_map spec specular roughness metallic smoothness gloss occlusion ao orm sss height noise'),
  ],
  ['stockings', anyOf('stocking')],
];

const kindsByLetter: Record<string, MapKind> = { D: 'base', N: 'normal', M: 'data', A: 'data' };

const parts: [Subject['part'], RegExp][] = [
  ['face', anyOf('face', '顔 颜 顏 脸 臉 面(?![具罩纱紗料])')],
  ['hair', anyOf('hair', '髪 髮 发 發')],
  ['body', anyOf('body', '体 體 衣 服')],
  ['weapon', anyOf('weapon equip', '武器')],
  ['effect', anyOf('effect eff')],
];
const kindWords = new Set(
  `light map lightmap mask lightmask ilm cool warm ramp shadow stockings normal normalmap nrm color colour diffuse base
   basecolor albedo tex texture mat material l a d n m`.split(/\s+/),
);

export function subjectOf(name: string): Subject {
  const words = toWords(name).replace(/ (?:mat|tex) /g, ' ');
  const digits = /(?: body| hair| map|[体體衣服髪髮发]) (\d+) /.exec(words)?.[1];
  return {
    part: parts.find(([, pattern]) => pattern.test(words))?.[0],
    number: digits ? Number(digits) : undefined,
    words: words.split(' ').filter((word) => word && !kindWords.has(word)),
  };
}

/** The kind of map that a file's name says it is. */
export function mapKindOfName(path: string): MapKind | undefined {
  const stem = stemOf(path);
  const words = toWords(stem);
  const kind =
    kindsByName.find(([, pattern]) => pattern.test(words))?.[0] ??
    kindsByLetter[/_([DNMA])(\.\d+)?$/.exec(stem)?.[1] ?? ''];
  // Genshin calls its face map a light map.
  return kind === 'light' && subjectOf(stem).part === 'face' ? 'face' : kind;
}

/** Equal for names that differ only in case, width or separators. */
export function nameKey(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]+/g, ' ')
    .trim();
}
