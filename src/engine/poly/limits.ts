/** Input past these is refused before it can take long. */
export const LIMITS = {
  characters: 1_000_000,
  lines: 1000,
  inputs: 256,
  /** Parentheses, signs and exponents inside each other. */
  nesting: 200,
  degree: 512,
  /** Of a numerator or a denominator. */
  digits: 2000,
  /** Of one expanded polynomial. */
  terms: 20_000,
  /** Products of two terms, in expanding one form. */
  expansionWork: 2_000_000,
  /** Adders and multipliers in one form. */
  operations: 200_000,
  inputBits: 1024,
} as const;
