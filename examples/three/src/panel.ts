export const look = document.querySelector('#look') as HTMLSelectElement;
const picker = document.querySelector('#file') as HTMLInputElement;
const status = document.querySelector('#status') as HTMLElement;

const advice =
  'Drop a .vrm here, or run "npx pnpm@10 mascot --out examples/three/public/kit.glb" in the repository and reload.';

/** Calls `open` for the files in the page's URL, and for each that is picked or dropped. */
export function connectPanel(open: (url: string) => Promise<void>): void {
  const openAll = async (files: { name: string; url: string }[]): Promise<void> => {
    status.textContent = 'Loading…';
    const faults: string[] = [];
    for (const { name, url } of files) {
      await open(url).catch(({ message }) =>
        faults.push(url === 'kit.glb' ? advice : `${name} did not open: ${message}`),
      );
      URL.revokeObjectURL(url);
    }
    status.textContent = faults.join(' ') || 'Drop a .vrm, and a .vrma to move it.';
  };
  const openFiles = (files?: FileList | null): Promise<void> =>
    openAll(Array.from(files ?? [], (file) => ({ name: file.name, url: URL.createObjectURL(file) })));

  picker.addEventListener('change', () => openFiles(picker.files));
  addEventListener('dragover', (event) => event.preventDefault());
  addEventListener('drop', (event) => {
    event.preventDefault();
    openFiles(event.dataTransfer?.files);
  });
  const query = new URLSearchParams(location.search);
  openAll([query.get('model') ?? 'kit.glb', ...query.getAll('motion')].map((url) => ({ name: url, url })));
}
