import { type Image, isFaceMapFlipped, type PreparedCharacter } from '@celkit/character';
import { type PngInfo, readPngInfo, type ThresholdMap } from '@celkit/sdf-gen';
import { messageOf } from '../../load/errors.ts';
import { stepsWithin } from '../documents/record.ts';
import type { Session } from '../state/Session.ts';
import { inWorker } from '../worker/inWorker.ts';
import type { FaceMap } from './faceMap.ts';
import { guessLayout } from './layouts.ts';
import { turnedOver } from './wear.ts';

/** The most that undo keeps of earlier face maps. */
const undoBytes = 256 << 20;

/** What the workbench or sdf-gen wrote into a face map's PNG. */
export function thresholdRecord(name: string, bytes: Uint8Array): PngInfo | undefined {
  try {
    const info = readPngInfo(bytes);
    return info?.kind === 'threshold' ? info : undefined;
  } catch (error) {
    throw new Error(`${name}: ${messageOf(error)}`);
  }
}

function greyImage({ width, height, data }: ThresholdMap): Image {
  return { name: '', width, height, data: new Uint8Array(4 * data.length).map((_, at) => 255 * data[at >> 2]) };
}

/** An image as a face map, laid as its record says, or else as its content suggests. */
export async function readDroppedMap(prepared: PreparedCharacter, name: string, bytes: Uint8Array): Promise<FaceMap> {
  const record = thresholdRecord(name, bytes);
  const map = await inWorker('decodeMap', name, bytes, record);
  const { projection, angles } = record ?? {};
  const layout = projection ? 'projection' : guessLayout(prepared, map);
  const laid = { ...map, angles, projection, layout, flipped: false, warnings: [] };
  if (record || layout === 'projection' || !isFaceMapFlipped(greyImage(map), 0)) return laid;
  const warnings = ['it seems to be painted for light from the right, so it is flipped'];
  return { ...turnedOver(laid, 0.5), flipped: true, warnings };
}

/** Puts a map on the face of the model on stage, as a step of undo. */
export function useFaceMap(session: Session, map: FaceMap, gesture?: string): void {
  if (!session.model) return;
  session.edit({ faceMap: map }, gesture);
  const { past } = session.history;
  past.splice(0, past.length - stepsWithin(past.toReversed(), undoBytes));
}
