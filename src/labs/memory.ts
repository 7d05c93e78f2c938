import type { JobContext } from './lab';

/** The result of `work` from the last job, if its key was the same. */
export async function remembered<T>(
  { memory }: JobContext,
  name: string,
  key: unknown,
  work: () => Promise<T>,
): Promise<T> {
  const wanted = JSON.stringify(key);
  const last = memory?.get(name) as { key: string; value: T } | undefined;
  if (last?.key === wanted) return last.value;
  const value = await work();
  memory?.set(name, { key: wanted, value });
  return value;
}
