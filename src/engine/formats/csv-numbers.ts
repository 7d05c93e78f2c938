/** Whole numbers as spreadsheets, C and Verilog write them. */

export type Radix = 'decimal' | 'hex' | 'binary';

const LONGEST = 300;
const PREFIXES = { h: '0x', b: '0b', o: '0o', d: '' } as const;
const BARE: Record<Radix, keyof typeof PREFIXES> = { decimal: 'd', hex: 'h', binary: 'b' };
const DIGITS = { h: /^[\da-f]+$/, b: /^[01]+$/, o: /^[0-7]+$/, d: /^\d+$/ };

function inBase(base: keyof typeof PREFIXES, digits: string): bigint | undefined {
  const plain = digits.replace(/[_\s]/g, '');
  return DIGITS[base].test(plain) ? BigInt(PREFIXES[base] + plain) : undefined;
}

/** With groups of thousands, zeros after the point, or an exponent. */
function decimal(text: string, hasDecimalComma: boolean): bigint | undefined {
  const groups = hasDecimalComma
    ? /^[1-9]\d{0,2}(?:[.\s'’]\d{3})+(?!\d)/
    : /^[1-9]\d{0,2}(?:[,\s'’]\d{3})+(?!\d)/;
  const ungrouped = text.replace(groups, (digits) => digits.replace(/\D/g, ''));
  const match = /^(\d+)(?:[.,](\d*))?(?:e([-+]?\d{1,2}))?$/.exec(ungrouped);
  if (!match) return undefined;
  const [, whole, fraction = '', exponent = '0'] = match;
  const shift = Number(exponent) - fraction.length;
  const [digits, scale] = [BigInt(whole + fraction), 10n ** BigInt(Math.abs(shift))];
  if (shift >= 0) return digits * scale;
  return digits % scale === 0n ? digits / scale : undefined;
}

function magnitude(text: string, radix: Radix, hasDecimalComma: boolean): bigint | undefined {
  if (text === 'true' || text === 'false') return BigInt(text === 'true');
  const sized = /^\d*'s?([hbod])(.+)$/.exec(text);
  if (sized) return inBase(sized[1] as keyof typeof PREFIXES, sized[2]);
  const hex = /^(?:0x|&h|#)(.+)$|^(\d.*)h$/.exec(text);
  if (hex) return inBase('h', hex[1] ?? hex[2]);
  // Among bare hexadecimal digits, 0B10 is a number like any other.
  if (radix !== 'hex' && /^0[bo]/.test(text))
    return inBase(text[1] === 'b' ? 'b' : 'o', text.slice(2));
  // An apostrophe in front marks a cell as text.
  const bare = text.replace(/^'/, '');
  return (
    inBase(BARE[radix], radix === 'decimal' && /\s/.test(bare) ? '' : bare) ??
    (radix === 'decimal' ? decimal(bare, hasDecimalComma) : undefined)
  );
}

/** Undefined for anything but a whole number. `radix` is that of digits without a prefix. */
export function readInteger(
  cell: string,
  radix: Radix = 'decimal',
  hasDecimalComma = false,
): bigint | undefined {
  if (cell.length > LONGEST) return undefined;
  const plain = cell
    .replace(/[！-～]/g, (fullWidth) => fullWidth.normalize('NFKC'))
    // The accounting format has brackets for a minus.
    .replace(/^\((\d.*)\)$/, '-$1')
    .toLowerCase();
  const [, sign, rest] = /^([-−–+]?)\s*(.*)$/s.exec(plain) ?? [];
  const value = magnitude(rest, radix, hasDecimalComma);
  return value !== undefined && sign !== '' && sign !== '+' ? -value : value;
}

/**
 * DEC2HEX and DEC2BIN write no prefix. A column is taken for theirs only if all its cells have one
 * length and it could hardly be decimal; one stray word must not turn it into hexadecimal.
 */
export function guessRadix(cells: readonly string[]): Radix {
  const { length } = cells[0];
  if (cells.some((cell) => cell.length !== length)) return 'decimal';
  if (
    length > 3 &&
    cells.every((cell) => DIGITS.b.test(cell)) &&
    cells.some((cell) => cell[0] === '0')
  )
    return 'binary';
  const others = cells.filter((cell) => readInteger(cell) === undefined);
  return others.length > 1 && cells.every((cell) => DIGITS.h.test(cell.toLowerCase()))
    ? 'hex'
    : 'decimal';
}
