import { type ExportRequest, exportModel } from '../../export/index.ts';
import { messageOf } from '../../load/errors.ts';

self.addEventListener('message', async ({ data }: MessageEvent<ExportRequest>) => {
  try {
    const exported = await exportModel(data);
    self.postMessage({ output: exported }, { transfer: [exported.bytes.buffer] });
  } catch (error) {
    self.postMessage({ error: messageOf(error) });
  }
});
