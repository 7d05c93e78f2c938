/** The functions that a source or a library may call. */

export const FUNCTIONS = {
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  atan: Math.atan,
  exp: Math.exp,
  ln: Math.log,
  log2: Math.log2,
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  sqrt: Math.sqrt,
  rsqrt: (x) => 1 / Math.sqrt(x),
  recip: (x) => 1 / x,
} as const satisfies Record<string, (x: number) => number>;

export type FunctionName = keyof typeof FUNCTIONS;

export const FUNCTION_NAMES = Object.keys(FUNCTIONS) as FunctionName[];

const ALIASES = new Map<string, FunctionName>([
  ...FUNCTION_NAMES.map((name) => [name, name] as const),
  ['log', 'ln'],
  ['arctan', 'atan'],
  ['invsqrt', 'rsqrt'],
  ['√', 'sqrt'],
]);

export function functionNamed(name: string): FunctionName | undefined {
  return ALIASES.get(name.toLowerCase());
}
