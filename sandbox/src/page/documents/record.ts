import { type Look, validateLook } from '@celkit/look';
import type { InputFile } from '../../load/index.ts';
import type { FaceMap } from '../face/faceMap.ts';
import { readTexture } from '../open/textures.ts';
import { History } from '../state/History.ts';
import type { Identity } from '../state/modelEdits.ts';
import type { AwaitedModel, Origin, Texture, Work } from '../state/work.ts';
import { type ModelDocument, newId } from './document.ts';

export const recordVersion = 1;
/** How much of undo, and of redo, is stored. */
const mostSteps = 50;
const mostFaceMapBytes = 32 << 20;

export interface Step {
  look: Look;
  off: readonly string[];
  textures: InputFile[];
  faceMap?: FaceMap;
  awaits?: AwaitedModel;
}

export interface Content {
  family: string;
  model: Identity;
  edited: boolean;
  brought?: string;
  origin?: Origin;
  motion?: InputFile;
  /** Oldest first. */
  steps: Step[];
  /** The step on show. Those after it are redo. */
  at: number;
}

/** A stored document. Each file and each array of a face map is a part, in whose place the record has the part's key. */
export interface DocumentRecord extends Content {
  version: number;
  id: string;
  time: number;
  parts: string[];
}

export type Part = Blob | Float32Array;

/** A part never changes, so one that has a key is written once. */
const keys = new WeakMap<Part, string>();

/** Exchanges each part for its key, or each key for its part. */
function swapParts<T extends Content>(content: T, swap: (part: unknown) => unknown): T {
  const swapped = <Value>(value: Value): Value => value && (swap(value) as Value);
  const file = (each: InputFile): InputFile =>
    Object.hasOwn(each.content, 'url') ? each : { ...each, content: swapped(each.content) };
  const faceMap = (map: FaceMap): FaceMap => ({
    ...map,
    data: swapped(map.data),
    right: swapped(map.right),
    masks: map.masks?.map(file),
  });
  const { origin, motion, steps } = content;
  return {
    ...content,
    origin: origin && { ...origin, files: origin.files.map(file) },
    motion: motion && file(motion),
    steps: steps.map((step) => ({
      ...step,
      textures: step.textures.map(file),
      faceMap: step.faceMap && faceMap(step.faceMap),
    })),
  };
}

/** How many of these steps, nearest first, have face maps that fit in so many bytes. */
export function stepsWithin(nearestFirst: Work[], bytes: number): number {
  const held = new Set<Float32Array>();
  let left = bytes;
  const beyond = nearestFirst.findIndex(({ faceMap }) => {
    for (const side of [faceMap?.data, faceMap?.right]) {
      if (side && !held.has(side)) left -= side.byteLength;
      if (side) held.add(side);
    }
    return left < 0;
  });
  return beyond < 0 ? nearestFirst.length : beyond;
}

export function toRecord(document: ModelDocument): [DocumentRecord, Map<string, Part>] {
  const { family, edited, brought, origin, motion, history } = document;
  const nearest = (stack: Work[]): Work[] => {
    const steps = stack.slice(-mostSteps).reverse();
    return steps.slice(0, stepsWithin(steps, mostFaceMapBytes));
  };
  const past = nearest(history.past).reverse();
  const steps = [...past, history.present, ...nearest(history.future)].map((work) => ({
    ...work,
    textures: work.textures.map(({ file, image }) => ({ path: image.name, content: file })),
  }));
  const parts = new Map<string, Part>();
  const model = document.model as Identity;
  const content = swapParts({ family, model, edited, brought, origin, motion, steps, at: past.length }, (value) => {
    const part = value as Part;
    const key = keys.get(part) ?? newId();
    keys.set(part, key);
    parts.set(key, part);
    return key;
  });
  return [{ ...content, version: recordVersion, id: newId(), time: Date.now(), parts: [...parts.keys()] }, parts];
}

export async function fromContent({ steps, at, ...content }: Content, ids: string[]): Promise<ModelDocument> {
  const decoded = new Map<unknown, Promise<Texture>>();
  const texture = ({ path, content: file }: InputFile): Promise<Texture> => {
    const read = async (): Promise<Texture> => ({
      ...(await readTexture({ path, content: file }, path)),
      file: file as Blob,
    });
    if (!decoded.has(file)) decoded.set(file, read());
    return decoded.get(file) as Promise<Texture>;
  };
  const works = await Promise.all(
    steps.map(async (step) => ({
      ...step,
      look: validateLook(step.look, 'its look'),
      textures: await Promise.all(step.textures.map(texture)),
    })),
  );
  const history = new History<Work>(works[at]);
  history.past = works.slice(0, at);
  history.future = works.slice(at + 1).reverse();
  const { family, model, edited, brought, origin, motion } = content;
  return { family, ids, model, edited, brought, origin, motion, history };
}

export function fromRecord(record: DocumentRecord, parts: Map<string, Part | undefined>): Promise<ModelDocument> {
  if (record.version !== recordVersion) throw new Error('it is from a later release');
  const content = swapParts(record, (key) => {
    const part = parts.get(key as string);
    if (!part) throw new Error("one of its files is missing from the browser's storage");
    keys.set(part, key as string);
    return part;
  });
  return fromContent(content, [record.id]);
}
