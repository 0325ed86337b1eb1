import type { Character } from '../data/character.ts';
import type { Material, Role } from '../data/material.ts';
import { countBy } from '../maths.ts';
import { anyOf, stemOf, toWords } from '../words.ts';

/** "Body" is skin or clothes, and "head" a face or hair: only the geometry can tell. */
export type NamedRole = Role | 'body' | 'head';

export function isFeature(role: NamedRole | undefined): role is 'eye' | 'brow' | 'mouth' {
  return role === 'eye' || role === 'brow' || role === 'mouth';
}

/** Words that hold a misleading character: the 发 of 发光 is not hair, nor the 面 of 裏面 a face. */
const falseFriends =
  /[发發]光|自[发發]|[裏里表内外側侧背前後后正反両两双雙上下底平断地画鏡镜]面|[縫継]い?ぎ?目|網目|[\d一二三]\s?[枚番つ段]目|本体|全体|角色|(?<=[口嘴眼])角|角膜/gu;

/** The first match wins, so a word that qualifies another comes before it: a hair ribbon is not hair. */
const vocabulary: [NamedRole, RegExp][] = [
  ['cloth', anyOf('swim_suit body_suit', '袖口 [领領襟]口 口袋 肌着 [裤褲]口 羽織')],
  [
    'accessory',
    anyOf(
      `acc accessory accessorie ornament ribbon hair_pin hair_clip hair_band hair_tie head_band head_dress head_phone
       head_set head_gear head_wear eye_patch eye_wear eye_mask glasse sunglasse goggle len ear_ring pierce piercing
       necklace choker bracelet jewel jewelry gem crown tiara hat cap helmet horn halo weapon back_pack bag wing flower
       bell badge brooch vision face_mask`,
      `飾 饰 アクセ リボン [髪髮]留 髪止 [髪髮发發](ゴム|紐|带|帶|夹|夾|卡|绳|繩|箍|圈|冠|扣|环|環) 簪 かんざし ヘアピン ヘアバンド ヘアゴム
       カチューシャ シュシュ ヘッドホン ヘッドセット ヘッドドレス 眼[鏡镜罩帯带] 目隠 メガネ めがね サングラス ゴーグル レンズ 神之[眼目心] 邪眼
       面[具罩纱紗] [仮假お狐]面 口罩 マスク 耳[环環坠墜钉机機] イヤリング ピアス ネックレス チョーカー [项項][链鏈] 首輪 腕輪 指輪 宝石 寶石 帽 冠
       [头頭](巾|盔|纱|紗|花|绳|带|帶) 角 武器 蝴蝶[结結] [丝絲缎緞][带帶] 羽 翼 翅 [鈴铃] 戒指 流[苏蘇] 胸[针針] 金属 金屬 金具 장식 액세서리 악세 리본 머리[띠핀끈] 안경 안대 모자 귀걸이 목걸이 무기`,
    ),
  ],
  [
    'overlay',
    anyOf(
      `high_light hi_light hl eye_hi eye_light eye_extra eye_star star_eye eye_shadow eye_shade hair_shadow face_shadow
       catch_light shine sparkle blush cheek tear sweat pale emote emotion expression overlay decal makeup spa
       eye_specular mole biaoq biaoqing`,
      `ハイライト [目眼瞳髪髮发發]の?[光影] [顔颜顏脸臉眉睫]影 [眉睫]毛影 二重影 痣 ほくろ ホクロ 高光 星目 星星眼 [爱愛]心眼 ハート目 しいたけ キラ 頬 頰 颊 ほほ ほお チーク 照れ 赤面 紅潮 [脸臉腮口][红紅]
       [红紅][晕暈] 害羞 青ざめ 青褪 [脸臉]黑 黑[脸臉] 涙 泪 淚 汗 表情 漫符 イライラ 하이라이트 안광 홍조 볼터치 눈물 표정`,
    ),
  ],
  ['eye', anyOf('eye_lash eye_lashe', '속눈썹')],
  ['brow', anyOf('brow eye_brow mayu mayuge', '眉 まゆ マユ 눈썹')],
  ['face', anyOf('eye_lid', 'まぶた 瞼 眼皮')],
  [
    'eye',
    anyOf(
      'eye eye_ball eye_white eye_line eye_liner iris irise pupil sclera cornea lash lashe hitomi matsuge matuge sirome shirome',
      '目 眼 瞳 睫 虹[彩膜] 二重 まつ[げ毛] マツゲ ひとみ アイライン 눈 동공 홍채 흰자 아이라인',
    ),
  ],
  ['mouth', anyOf('mouth teeth tooth tongue gum fang kuchi', '口 歯 齿 齒 牙 舌 嘴 くち 입(?![은는]) 이빨 치아 혀')],
  [
    'hair',
    anyOf(
      'hair front_hair back_hair side_hair hair_back bang fringe pony_tail twin_tail pig_tail braid ahoge kami maegami wig',
      '髪 髮 发 發 [アあ][ホほ]毛 呆毛 [刘劉瀏]海 [辫辮鬓鬢] [马馬]尾 ツインテ ポニテ ポニー もみあげ モミアゲ おさげ 三つ編 ヘア [前後横]毛 머리카락 머리칼 [앞뒷옆]머리 헤어',
    ),
  ],
  ['face', anyOf('face kao nose lip', '顔 颜(?!色) 顏(?!色) 脸 臉 面(?!料) かお フェイス 鼻 唇 얼굴')],
  ['skin', anyOf('skin hada flesh nail', '肌 [肤膚] 素体 はだ スキン 爪 指甲 피부 살색')],
  [
    'cloth',
    anyOf(
      `cloth clothe clothing costume outfit dress skirt shirt top bottom pant trouser short jacket coat cape cloak sleeve
       glove shoe boot sock stocking tight belt tie neck_tie scarf collar apron uniform suit armor armour one_piece
       under_wear hood hoodie vest fuku`,
      `衣 服 裙 [裤褲] 袖 靴 鞋 [袜襪] 襟 [领領] 帯 腰带 布 袴 裾 手[袋套] 披[风風肩] 外套 [带帶] 内着 下着 上着 水着 スカート シャツ ズボン パンツ トップス ボトム ジャケット コート
       マント ケープ ドレス ワンピ ブーツ ソックス ニーソ タイツ ストッキング ベルト ネクタイ エプロン フリル アンダー インナー パーカー フード
       옷 의상 치마 바지 상의 하의 신발 양말 장갑 셔츠 스타킹`,
    ),
  ],
  ['head', anyOf('head', '頭 头 머리')],
  [
    'body',
    anyOf(
      'body arm hand leg foot feet neck ear torso',
      '体 體 身 手 腕 足 脚 腿 首 脖 耳 ボディ からだ 몸 바디 손 다리',
    ),
  ],
];

export function roleFromName(name: string): NamedRole | undefined {
  const words = toWords(name)
    // Game exports begin with the character and her weapon: Avatar_Girl_Bow_Amber_Mat_Hair.
    .replace(/^.* (?:mat|tex)(?= [a-z])/, '')
    // Star Rail's have her name and a number: Avatar_Sparkle_00_Hair.
    .replace(/^ (?:avatar|art) .+? \d\d(?= [a-z])/, '')
    .replace(falseFriends, ' ');
  // VRoid ends a name with its kind.
  if (/_CLOTH(?![A-Z])/.test(name) && !/accessory/i.test(name)) return 'cloth';
  return vocabulary.find(([, pattern]) => pattern.test(words))?.[0];
}

export interface NameHint {
  role?: NamedRole;
  /** False for the name of a texture or mesh, which several unlike materials may share. */
  trusted: boolean;
  /** Why the role stands whatever the geometry says. */
  settled?: string;
  /** A helper, which is no part of the head. */
  absent?: boolean;
}

export function hintsFromNames({ materials, images }: Character): NameHint[] {
  const namesOf = ({ meshName, otherNames }: Material): string[] => [...new Set([meshName ?? [], otherNames].flat())];
  const uses = countBy(materials.flatMap(namesOf));
  const sharers = countBy(materials.map(({ name }) => name));
  return materials.map((material) => {
    const { name, meshName, maps } = material;
    const texture = maps.base ? [images[maps.base.image].name] : [];
    const hints = [name, ...namesOf(material), ...texture].map((source): NameHint => {
      const isFile = texture.includes(source)
        ? source !== name || /\.\w{3,4}$/.test(source)
        : /\.(png|bmp|tga|jpe?g|dds)\b/i.test(source);
      const role = roleFromName(isFile ? stemOf(source) : source);
      // A model's only material covers all of it, whatever it is called.
      const coversAll = source === name && sharers.size === 1 && role !== 'face' && role !== 'head';
      return { role, trusted: !isFile && !coversAll && (source === name || uses.get(source) === 1) };
    });
    // Meshes that share a material say more than it does. Genshin's "Face_Eye" is the face around the eyes, though.
    const byMesh = meshName && sharers.get(name) !== 1 && !/face.?eye$/i.test(meshName) ? hints[1] : undefined;
    if (byMesh?.trusted && mayHoldOthers(hints[0]) && !mayHoldOthers(byMesh) && byMesh.role) return byMesh;
    return hints.find(({ role }) => role) ?? { trusted: false };
  });
}

/** Whether a name alone says that it is a small thing on a face. */
export function namesDetail({ role, trusted, settled }: NameHint): boolean {
  return trusted && !settled && (isFeature(role) || role === 'overlay');
}

/** "Face" often has brows and teeth too, "skin" the face, and a name that says nothing anything. */
export function mayHoldOthers({ role, trusted, settled }: NameHint): boolean {
  return !settled && (!trusted || role === undefined || ['face', 'skin', 'head', 'body'].includes(role));
}
