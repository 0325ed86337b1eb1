import { Budget } from '../Budget.ts';
import { hasText } from '../ByteReader.ts';
import { fail } from '../errors.ts';
import { readAscii } from './ascii.ts';
import { readBinary } from './binary.ts';
import { FbxObject, readProperties } from './FbxObject.ts';
import { childOf, childrenOf, type FbxRecord, textIn, type Value } from './record.ts';

const oldestVersion = 6000;

/** An open FBX file: its objects, connected, and what it has spent of the limits. */
export class Scene extends Budget {
  readonly version: number;
  readonly root: FbxRecord;
  readonly settings: FbxObject;
  /** The program that wrote it. */
  readonly application: string;
  /** The author's title and name, among much else. */
  readonly info: FbxRecord | undefined;
  /** By id, which in version 6 is the class and the name. */
  readonly objects = new Map<Value, FbxObject>();

  constructor(bytes: Uint8Array) {
    super(bytes.length);
    const { version, root } = (hasText(bytes, 'Kaydara FBX') ? readBinary : readAscii)(bytes, this);
    if (version < oldestVersion) fail(`FBX ${(version / 1000).toFixed(1)} is too old: export it again as FBX 7`);
    const objects = childOf(root, 'Objects') ?? fail('truncated or damaged: it has no Objects section');
    const connections = childOf(root, 'Connections') ?? fail('truncated or damaged: it has no Connections section');
    this.version = version;
    this.root = root;
    const header = childOf(root, 'FBXHeaderExtension');
    this.info = childOf(header, 'SceneInfo') ?? childOf(objects, 'SceneInfo');
    // Autodesk's programs all give their library as the creator.
    const [saver] = readProperties(this.info).get('LastSaved|ApplicationName') ?? [];
    const [maker] = readProperties(this.info).get('Original|ApplicationName') ?? [];
    this.application = String(saver || maker || textIn(header, 'Creator') || textIn(root, 'Creator'));
    this.settings = new FbxObject(childOf(root, 'GlobalSettings') ?? childOf(objects, 'GlobalSettings') ?? root);

    const templates = new Map(
      childrenOf(childOf(root, 'Definitions'), 'ObjectType').map((type) => [
        type.values[0],
        readProperties(childOf(type, 'PropertyTemplate')),
      ]),
    );
    for (const record of objects.children) {
      this.objects.set(record.values[0], new FbxObject(record, templates.get(record.name)));
    }
    for (const { values } of connections.children) {
      const [kind, from, to, property] = values;
      const object = this.objects.get(from);
      if (!object || (kind !== 'OO' && kind !== 'OP')) continue;
      this.objects.get(to)?.sources.push({ object, property: typeof property === 'string' ? property : '' });
    }
  }

  all(kind: string): FbxObject[] {
    return [...this.objects.values()].filter(({ record }) => record.name === kind);
  }

  /** Like `owner.all`, for an owner that any number of others may share. */
  sourcesOf(owner: FbxObject, kind: string, subtype?: string): FbxObject[] {
    this.spend('records', owner.sources.length / 8);
    return owner.all(kind, subtype);
  }
}
