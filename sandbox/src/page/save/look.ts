import { wholeLook } from '@celkit/look';
import { strToU8, zipSync } from 'fflate';
import { normalisePath } from '../../load/input/paths.ts';
import type { Session } from '../state/Session.ts';
import { stemOf } from '../ui/words.ts';
import { download } from './download.ts';
import { faceTextures, portableLook, texturesInUse } from './portableLook.ts';

/**
 * JSON with the face map inside, or a zip of it with the other dropped textures that it names. A `whole` look extends
 * nothing, so it stays as it is when the built-in looks are retuned.
 */
export function saveLook(session: Session, whole = false): Promise<boolean> {
  return session.notices.during('Saving the look', async () => {
    const stem = `${stemOf(session.model?.source.fileName ?? 'my')}.look`;
    const textures = texturesInUse(session);
    const inside = faceTextures(session);
    const look = await portableLook(session, inside);
    const json = `${JSON.stringify(whole ? wholeLook(look, session.model?.prepared) : look, undefined, 2)}\n`;
    const beside = textures.filter((texture) => !inside.includes(texture));
    if (!beside.length) return download(`${stem}.json`, json);
    const files: Record<string, Uint8Array> = { [`${stem}.json`]: strToU8(json) };
    for (const { file, image } of beside) {
      files[normalisePath(image.name).replace(/^(\.\.\/)+/, '')] = new Uint8Array(await file.arrayBuffer());
    }
    return download(`${stem}.zip`, zipSync(files, { level: 0 }));
  });
}
