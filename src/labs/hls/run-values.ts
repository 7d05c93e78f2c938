/** The `run` setting as a map from input names to what the user typed for each. */
export function readRunValues(text: string): Map<string, string> {
  const entries = text.split(',').filter((entry) => entry.trim());
  return new Map(
    entries.map((entry) => [entry.split('=')[0].trim(), entry.slice(entry.indexOf('=') + 1)]),
  );
}

export function writeRunValues(values: ReadonlyMap<string, string>): string {
  return [...values].map(([name, typed]) => `${name}=${typed.replace(/[,=]/g, ' ')}`).join(',');
}

/** What an input gets when the user has typed nothing for it. */
export function usualValue(input: number): bigint {
  return BigInt(2 + (input % 7));
}
