import { checkLimit } from '../../load/errors.ts';
import type { InputFile } from '../../load/index.ts';
import { limits } from '../../load/limits.ts';
import { el } from '../ui/dom.ts';

function inputOf(file: File): InputFile {
  return { path: file.webkitRelativePath || file.name, content: file };
}

export interface PickOptions {
  accept?: string;
  multiple?: boolean;
  webkitdirectory?: boolean;
}

/** Opens the system's file chooser. */
export function pickFiles(options: PickOptions, take: (files: InputFile[]) => void): void {
  const input = el('input', { type: 'file', hidden: true, ...options, oncancel: () => input.remove() });
  input.addEventListener('change', () => {
    input.remove();
    if (input.files?.length) take([...input.files].map(inputOf));
  });
  document.body.append(input);
  input.click();
}

async function collect(entry: FileSystemEntry, files: InputFile[]): Promise<void> {
  if (entry.isFile) {
    const content = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    checkLimit(files.push({ path: entry.fullPath.slice(1), content }), limits.zipEntries, 'files');
    return;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  // A folder is read in batches, until one is empty.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (!batch.length) return;
    for (const child of batch) await collect(child, files);
  }
}

/** The files of a drop, with those in its folders. */
async function filesOf(transfer: DataTransfer): Promise<InputFile[]> {
  // The items are gone once the event is over, so all are taken before the first wait.
  const items = [...transfer.items].map((item) => [item.webkitGetAsEntry(), item.getAsFile()] as const);
  const files: InputFile[] = [];
  for (const [entry, file] of items) {
    if (entry?.isDirectory) await collect(entry, files);
    else if (file) files.push(inputOf(file));
  }
  return files;
}

/** Takes drops that no target inside it has taken, and has the class `dropping` while one hovers. */
export function dropTarget<E extends HTMLElement>(
  element: E,
  take: (files: Promise<InputFile[]>) => void,
  takeUrl?: (url: string) => void,
): E {
  const wants = ({ dataTransfer, defaultPrevented }: DragEvent): boolean =>
    !defaultPrevented && Boolean(dataTransfer?.types.some((t) => t === 'Files' || (takeUrl && t === 'text/uri-list')));
  element.addEventListener('dragover', (event) => {
    if (element.classList.toggle('dropping', wants(event))) event.preventDefault();
  });
  element.addEventListener('dragleave', ({ relatedTarget }) => {
    if (!element.contains(relatedTarget as Node | null)) element.classList.remove('dropping');
  });
  element.addEventListener('drop', (event) => {
    element.classList.remove('dropping');
    if (!event.dataTransfer || !wants(event)) return;
    event.preventDefault();
    if (event.dataTransfer.types.includes('Files')) take(filesOf(event.dataTransfer));
    else takeUrl?.(event.dataTransfer.getData('URL'));
  });
  return element;
}
