import { type Diagnostic, InputError } from '../../engine/core/diagnostics';
import { type Found, type IntakeRequest, takeIn } from '../../labs/intake';
import type { Settings } from '../../labs/settings';

async function* chunksOf(file: File): AsyncGenerator<Uint8Array> {
  const reader = file.stream().getReader();
  for (let read = await reader.read(); !read.done; read = await reader.read()) yield read.value;
}

export const intakeService = {
  async read(
    file: File,
    request: IntakeRequest,
    report: (share: number) => void,
    found: (found: Found) => void,
  ): Promise<{ settings: Settings } | { fault: Diagnostic }> {
    const brought = { name: file.name, size: file.size, chunks: () => chunksOf(file) };
    try {
      return { settings: await takeIn(brought, request, report, found) };
    } catch (error) {
      if (error instanceof InputError) return { fault: error.diagnostic };
      throw error;
    }
  },
};
