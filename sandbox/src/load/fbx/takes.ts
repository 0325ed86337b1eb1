import { Constant, Curve, type Keys, type Signal, sharedTimes } from './curves.ts';
import type { FbxObject } from './FbxObject.ts';
import { readKeys, readOldKeys, ticksPerSecond } from './keys.ts';
import { childOf, childrenOf, type FbxRecord, finiteOr, type Value } from './record.ts';
import type { Scene } from './Scene.ts';

/** One clip, as the file has it. */
export interface Take {
  name: string;
  duration: number;
  moves(object: FbxObject): boolean;
  /** One component of a property, whose value is `rest` where the take leaves it alone. */
  signal(object: FbxObject, property: string, component: number, rest: number): Signal;
}

interface Channel {
  object: FbxObject;
  property: string;
  component: number;
  keys: Keys;
  layer?: Layer;
}

/** A layer above the first adds to those below it, or replaces them, by its weight. */
interface Layer {
  adds: boolean;
  weight: number;
}

const maxLayers = 32;
const oldProperties = { T: 'Lcl Translation', R: 'Lcl Rotation', S: 'Lcl Scaling' };

export function readTakes(scene: Scene): Take[] {
  if (scene.version < 7000) {
    return childrenOf(childOf(scene.root, 'Takes'), 'Take').map((take) =>
      createTake(scene, String(take.values[0]), childOf(take, 'LocalTime')?.values ?? [], oldChannels(scene, take)),
    );
  }
  const targets = new Map<FbxObject, { object: FbxObject; property: string }>();
  for (const object of scene.objects.values()) {
    for (const { object: source, property } of object.sources) if (property) targets.set(source, { object, property });
  }
  return scene.all('AnimationStack').map((stack) => {
    const channels = stack.all('AnimationLayer').flatMap((object, index) => {
      const layer = { adds: object.number('BlendMode', 0) === 0, weight: object.number('Weight', 100) / 100 };
      if (object.number('Mute', 0) !== 0) return [];
      return scene.sourcesOf(object, 'AnimationCurveNode').flatMap((node) => {
        const target = targets.get(node);
        scene.spend('records', node.sources.length / 8);
        if (!target || !/^(Lcl |DeformPercent$)/.test(target.property)) return [];
        return node.sources.map(({ object: curve, property }): Channel => {
          const component = Math.max(['d|X', 'd|Y', 'd|Z'].indexOf(property), 0);
          return {
            object: target.object,
            property: target.property,
            component,
            keys: readKeys(scene, curve.record),
            layer: index > 0 ? layer : undefined,
          };
        });
      });
    });
    return createTake(scene, stack.name, [stack.number('LocalStart', 0), stack.number('LocalStop', 0)], channels);
  });
}

function oldChannels(scene: Scene, take: FbxRecord): Channel[] {
  return childrenOf(take, 'Model').flatMap((model) => {
    const object = scene.objects.get(model.values[0]);
    if (!object) return [];
    return childrenOf(model, 'Channel').flatMap((channel): Channel[] => {
      const name = String(channel.values[0]);
      if (name !== 'Transform') return [{ object, property: name, component: 0, keys: readOldKeys(scene, channel) }];
      return childrenOf(channel, 'Channel').flatMap((vector) =>
        childrenOf(vector, 'Channel').map((axis) => ({
          object,
          property: oldProperties[vector.values[0] as 'T'],
          component: 'XYZ'.indexOf(String(axis.values[0])),
          keys: readOldKeys(scene, axis),
        })),
      );
    });
  });
}

function createTake(scene: Scene, name: string, span: Value[], all: Channel[]): Take {
  const channels = all.filter(({ keys }) => keys.times.length > 0);
  let [start, end] = [span[0], span[1]].map((ticks) => finiteOr(ticks, 0) / ticksPerSecond(scene));
  if (end <= start && channels.length > 0) {
    start = channels.reduce((least, { keys }) => Math.min(least, keys.times[0]), Number.POSITIVE_INFINITY);
    end = channels.reduce((most, { keys }) => Math.max(most, keys.times[keys.times.length - 1]), start);
  }
  const duration = Math.max(end - start, 0);
  const byObject = new Map<FbxObject, Map<string, Channel[]>>();
  for (const channel of channels) {
    const { object, property, component, keys } = channel;
    for (let key = 0; key < keys.times.length; key++) keys.times[key] -= start;
    const own = byObject.get(object) ?? new Map<string, Channel[]>();
    const stack = own.get(`${property} ${component}`) ?? [];
    if (stack.length < maxLayers) stack.push(channel);
    byObject.set(object, own.set(`${property} ${component}`, stack));
  }
  const signal: Take['signal'] = (object, property, component, rest) =>
    (byObject.get(object)?.get(`${property} ${component}`) ?? []).reduce<Signal>((below, { keys, layer }) => {
      const own = new Curve(keys, duration, scene);
      return layer ? layered(scene, below, own, layer, property === oldProperties.S) : own;
    }, new Constant(rest));
  return { name, duration, moves: (object) => byObject.has(object), signal };
}

function layered(scene: Scene, below: Signal, own: Signal, { adds, weight }: Layer, isScale: boolean): Signal {
  const at = (time: number): number => {
    const [base, value] = [below.at(time), own.at(time)];
    const whole = !adds ? value : isScale ? base * value : base + value;
    return base + (whole - base) * weight;
  };
  return { times: sharedTimes([below, own], scene), at };
}
