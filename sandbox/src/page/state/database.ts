const storeName = 'files';
let connection: Promise<IDBDatabase> | undefined;

function connect(): Promise<IDBDatabase> {
  connection ??= new Promise((resolve, reject) => {
    const request = indexedDB.open('celkit-sandbox', 1);
    request.onupgradeneeded = () => request.result.createObjectStore(storeName);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
  return connection;
}

async function transact<T>(mode: IDBTransactionMode, act: (store: IDBObjectStore) => IDBRequest): Promise<T> {
  const transaction = (await connect()).transaction(storeName, mode);
  const request = act(transaction.objectStore(storeName));
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

export function readRecord<T>(key: string): Promise<T | undefined> {
  return transact('readonly', (store) => store.get(key));
}

/** `undefined` deletes. */
export function writeRecord(key: string, value: unknown): Promise<void> {
  return transact('readwrite', (store) => (value === undefined ? store.delete(key) : store.put(value, key)));
}
