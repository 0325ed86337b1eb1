import { type DocumentRecord, type Part, recordVersion } from './record.ts';

/** How many documents with no edits are kept, to be opened again. */
const mostUnedited = 6;

export function resultOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

function endOf(transaction: IDBTransaction): Promise<void> {
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve();
    transaction.onabort = () => reject(transaction.error ?? new Error('the browser aborted the write'));
  });
}

async function newestFirst(documents: IDBObjectStore): Promise<DocumentRecord[]> {
  return (await resultOf<DocumentRecord[]>(documents.getAll())).sort((a, b) => b.time - a.time);
}

/**
 * The documents in IndexedDB. A record is never changed: a save adds one and deletes the one that it came from. So two
 * windows that edit one document leave two records, and neither can write over the other's work.
 */
export class DocumentStore {
  private connection?: Promise<IDBDatabase>;

  constructor(private readonly name = 'celkit-documents') {}

  list(): Promise<DocumentRecord[]> {
    return this.transact('readonly', newestFirst);
  }

  /** The first of `ids` that is there, or else the newest of the family. */
  read(family: string, ids: string[]): Promise<[DocumentRecord, Map<string, Part | undefined>] | undefined> {
    return this.transact('readonly', async (documents, parts) => {
      const copies = (await newestFirst(documents)).filter((record) => record.family === family);
      const record = copies.find(({ id }) => ids.includes(id)) ?? copies[0];
      if (!record) return undefined;
      const values = await Promise.all(record.parts.map((key) => resultOf<Part | undefined>(parts.get(key))));
      return [record, new Map(record.parts.map((key, at) => [key, values[at]]))];
    });
  }

  /** All or nothing. It waits for no answer before it commits, so it can outlive a page that is closing. */
  write(record: DocumentRecord, newParts: [string, Part][], replaces: string[]): Promise<void> {
    return this.transact('readwrite', (documents, parts) => {
      for (const [key, part] of newParts) parts.put(part, key);
      documents.put(record);
      for (const id of replaces) documents.delete(id);
      documents.transaction.commit();
    });
  }

  /** Deletes a record if asked, the oldest unedited ones, and parts that none needs. Resolves to the parts that stay. */
  tidy(removed?: string): Promise<Set<string>> {
    return this.transact('readwrite', async (documents, parts) => {
      const records = await newestFirst(documents);
      const unedited = records.filter(({ edited, version }) => !edited && version === recordVersion);
      const gone = [...unedited.slice(mostUnedited), ...records.filter(({ id }) => id === removed)];
      for (const { id } of gone) documents.delete(id);
      const needed = new Set(records.flatMap((record) => (gone.includes(record) ? [] : record.parts)));
      const held = (await resultOf(parts.getAllKeys())) as string[];
      for (const key of held) if (!needed.has(key)) parts.delete(key);
      return new Set(held.filter((key) => needed.has(key)));
    });
  }

  private connect(): Promise<IDBDatabase> {
    const forget = (): void => {
      this.connection = undefined;
    };
    const request = indexedDB.open(this.name, 1);
    request.onupgradeneeded = () => {
      request.result.createObjectStore('documents', { keyPath: 'id' });
      request.result.createObjectStore('parts');
    };
    const connection = resultOf(request);
    connection.then((database) => {
      database.onclose = forget;
      database.onversionchange = () => {
        database.close();
        forget();
      };
    }, forget);
    return connection;
  }

  private async transact<T>(
    mode: IDBTransactionMode,
    act: (documents: IDBObjectStore, parts: IDBObjectStore) => T | Promise<T>,
  ): Promise<T> {
    this.connection ??= this.connect();
    const transaction = (await this.connection).transaction(['documents', 'parts'], mode);
    const ended = endOf(transaction);
    let result: T | Promise<T>;
    try {
      result = act(transaction.objectStore('documents'), transaction.objectStore('parts'));
    } catch (error) {
      ended.catch(() => {});
      transaction.abort();
      throw error;
    }
    return (await Promise.all([result, ended]))[0];
  }
}
