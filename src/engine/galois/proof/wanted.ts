/**
 * What a multiplier must compute, from the definition alone: a_i·b_j belongs in bit k of the product
 * just when the product of basis elements i and j has coordinate k. This folder has its own
 * arithmetic, and takes only types from the generators that it judges.
 */

/** A set of products: bit j of row i stands for bit i of one operand times bit j of the other. */
export type Products = readonly bigint[];

/** Field elements in the polynomial basis, one for each bit of a port. */
export type Elements = readonly bigint[];

export function onesIn(bits: bigint): number[] {
  const [text, ones] = [bits.toString(2), [] as number[]];
  for (let at = 0; at < text.length; at++) if (text[text.length - 1 - at] === '1') ones.push(at);
  return ones;
}

function mixed(choice: readonly number[], rows: readonly bigint[]): bigint {
  let total = 0n;
  for (const at of choice) total ^= rows[at];
  return total;
}

export function transposed(rows: readonly bigint[], width: number): bigint[] {
  const texts = rows.map((row) => row.toString(2).padStart(width, '0')).toReversed();
  return Array.from({ length: width }, (_, column) =>
    BigInt(`0b${texts.map((text) => text[width - 1 - column]).join('')}`),
  );
}

/** The coordinates of 1, x, x², … in a basis, or undefined if the elements are dependent. */
export function coordinatesOfPowers(basis: Elements): bigint[] | undefined {
  const byLength = new Map<number, readonly [value: bigint, coordinates: bigint]>();
  const eliminate = (value: bigint, coordinates: bigint): [bigint, bigint, number] => {
    for (let length = basis.length; length > 0; length--) {
      if (value < limits[length - 1]) continue;
      const known = byLength.get(length);
      if (!known) return [value, coordinates, length];
      [value, coordinates] = [value ^ known[0], coordinates ^ known[1]];
    }
    return [value, coordinates, 0];
  };
  const limits = basis.map((_, at) => 1n << BigInt(at));
  for (const [at, element] of basis.entries()) {
    const [value, coordinates, length] = eliminate(element, limits[at]);
    if (length === 0 || element >> BigInt(basis.length) !== 0n) return undefined;
    byLength.set(length, [value, coordinates]);
  }
  return limits.map((power) => eliminate(power, 0n)[1]);
}

/** For each bit of the product, its products. `result` must be a basis. */
export function wantedProducts(
  modulus: bigint,
  [rows, columns, result]: readonly Elements[],
): (bit: number) => Products {
  const size = result.length;
  const powers = [1n];
  for (let n = 1; n < 2 * size - 1; n++) {
    const shifted = powers[n - 1] << 1n;
    powers.push(shifted >> BigInt(size) ? shifted ^ modulus : shifted);
  }
  const inResult = coordinatesOfPowers(result) ?? [];
  // Bit n of sequence k is coordinate k of x^n.
  const sequences = transposed(
    powers.map((power) => mixed(onesIn(power), inResult)),
    size,
  );
  const rowTerms = rows.map(onesIn);
  const isPlain = columns.every((element, at) => element === powers[at]);
  const columnsWith = isPlain ? undefined : transposed(columns, size);
  const byDefinition = (bit: number): Products => {
    const windows = rows.map((_, n) => BigInt.asUintN(size, sequences[bit] >> BigInt(n)));
    const byPowers = rowTerms.map((terms) => mixed(terms, windows));
    return columnsWith ? byPowers.map((row) => mixed(onesIn(row), columnsWith)) : byPowers;
  };

  const squareOf = (element: bigint): bigint =>
    mixed(
      onesIn(element).map((n) => 2 * n),
      powers,
    );
  const isNormal = result.every(
    (element, at) =>
      rows[at] === element &&
      columns[at] === element &&
      squareOf(element) === result[(at + 1) % size],
  );
  if (!isNormal) return byDefinition;
  // Squaring respects products and here raises every index by one, so one bit gives all the others.
  const first = byDefinition(0).map((row) => row | (row << BigInt(size)));
  return (bit) =>
    first.map((_, i) => BigInt.asUintN(size, first[(i + size - bit) % size] >> BigInt(size - bit)));
}
