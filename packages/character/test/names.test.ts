import { describe, expect, it } from 'vitest';
import { roleFromName } from '../src/roles/names.ts';

const names = {
  face: '顔 颜 颜2 顏 面 脸 臉 顔肌 Face face01 얼굴 N00_000_00_Face_00_SKIN Avatar_Girl_Bow_Amber_Mat_Face まぶた',
  eye: `目 白目 睫 睫毛 瞳 眼白 眼睛 まつげ 二重 Eye_L leftEye EYES Eyelashes 눈 속눈썹 눈동자 ｱｲﾗｲﾝ N00_000_00_EyeIris_00_EYE
        N00_000_00_EyeWhite_00_EYE N00_000_00_FaceEyeline_00_FACE F00_000_00_FaceEyelash_00_FACE`,
  brow: '眉 眉毛 まゆ Eyebrows 눈썹 N00_000_00_FaceBrow_00_FACE',
  mouth: '口 口舌 齿 歯 牙齿 舌 口内 Teeth 입 혀 N00_000_00_FaceMouth_00_FACE',
  hair: `髪 髮 发 头发 頭髮 前髪 後ろ髪 刘海 アホ毛 髪裏面 Hair_Brown ShortHair 머리카락 앞머리 N00_000_Hair_00_HAIR_01
         N00_000_00_HairBack_00_HAIR Avatar_Girl_Sword_Ayaka_Mat_Hair Avatar_Sparkle_00_Hair_Color`,
  skin: '肌 皮肤 皮膚 手肌 Body_Skin 피부 N00_000_00_Body_00_SKIN',
  cloth:
    '带1 内着 羽織 N00_002_03_Ribbon_01_CLOTH_02 衣 衣2 服 裙 上衣 袖口 口袋 肌着 手袋 スカート裏面 Skirt 옷 치마 N00_001_01_Tops_01_CLOTH N00_008_01_Shoes_01_CLOTH',
  accessory: `头饰 髪飾り 发饰 髮飾 发带 髪留め 眼镜 眼帯 メガネ 神之眼 面具 耳环 HairPin Hair_Ribbon hairband Glasses 머리띠 머리장식
              Accessory_CatEar_01_CLOTH 戒指 流苏 神之眼AL`,
  overlay: `目光 表情 星目 ハイライト 瞳ハイライト 髪影 目影 头发高光 頬 照れ 脸红 腮红 涙 Blush Hair_Highlight 홍조 눈물
            N00_000_00_EyeHighlight_00_EYE F00_000_00_EyeExtra_01_EYE 眉睫影 二重影 痣 biaoq 髪spa+`,
  body: '体 體 身体 Body 몸',
  head: '頭 头 Head 머리',
};

describe('roles from names', () => {
  it.each(Object.entries(names))('knows words for %s', (role, list) => {
    const wrong = list.split(/\s+/).filter((name) => roleFromName(name) !== role);
    expect(wrong.map((name) => `${name}: ${roleFromName(name)}`)).toEqual([]);
  });

  it('reads VRoid names with their suffix', () => {
    expect(roleFromName('N00_000_00_Face_00_SKIN (Instance)')).toBe('face');
  });

  it.each(['Brown', 'Surface', 'Chair', 'Flash', '发光', '裏面', '縫い目', '2枚目', '材質1', 'mat_24', ''])(
    'finds nothing in "%s"',
    (name) => expect(roleFromName(name)).toBeUndefined(),
  );
});
