import type { Example } from '../../lab';

export const DIFFEQ = `// One Euler step of y'' + 3xy' + 3y = 0
#pragma output x1
u1 = u - (3 * x) * (u * dx)
       - (3 * y) * dx;
y1 = y + u * dx;
x1 = x + dx;
c  = x1 < a;
`;

export const EWF = `#include <stdint.h>

// Fifth-order elliptic wave filter:
// 26 additions and 8 multiplications.
// The coefficients are placeholders.
int32_t ewf(int32_t x) {
  static int32_t s1, s2, s3, s4,
                 s5, s6, s7;
  int32_t a = x + s1, b = s5 + s7;
  int32_t c = a + s2;
  int32_t mid = (c + s4) + b;
  int32_t d = c + mid * 3;
  int32_t e = mid * 5 + b;
  int32_t f = a + (c + d) * 7;
  int32_t g = (b + e) * 11 + s7;
  int32_t h = (f + d) + s3;
  int32_t i = s6 + (e + g);
  int32_t y = (g + s7) * 13;
  s1 = (x + (a + f) * 17) + f;
  s3 = h * 19 + s3;
  s2 = h + s3;
  s4 = e + (d + mid);
  s6 = i * 23 + s6;
  s5 = i + s6;
  s7 = g + y;
  return y;
}
`;

const FIR = `#include <stdint.h>

// A low-pass filter of 7 taps. Equal
// taps share their multiplication.
int32_t fir(int16_t x) {
  static int16_t d1, d2, d3,
                 d4, d5, d6;
  int32_t y = -3 * (x + d6)
            + 10 * (d1 + d5)
            + 35 * (d2 + d4)
            + 44 * d3;
  d6 = d5; d5 = d4; d4 = d3;
  d3 = d2; d2 = d1; d1 = x;
  return y;
}
`;

const BIQUAD = `#include <stdint.h>

// A second-order section in direct
// form II, with 8 fraction bits.
#define A1 -293
#define A2 106
#define B0 17
#define B1 35
#define B2 17

int16_t biquad(int16_t x) {
  static int16_t w1, w2;
  int16_t w =
    x - ((A1 * w1 + A2 * w2) >> 8);
  int16_t y =
    (B0 * w + B1 * w1 + B2 * w2) >> 8;
  w2 = w1;
  w1 = w;
  return y;
}
`;

const DCT = `// 8-point DCT by even and odd parts.
// Ck is 64 cos(k pi / 16), rounded.
#define C1 63
#define C2 59
#define C3 53
#define C4 45
#define C5 36
#define C6 24
#define C7 12

s0 = x0 + x7;  d0 = x0 - x7;
s1 = x1 + x6;  d1 = x1 - x6;
s2 = x2 + x5;  d2 = x2 - x5;
s3 = x3 + x4;  d3 = x3 - x4;
p = s0 + s3;   m = s0 - s3;
q = s1 + s2;   n = s1 - s2;

y0 = C4 * (p + q);
y4 = C4 * (p - q);
y2 = C2 * m + C6 * n;
y6 = C6 * m - C2 * n;
y1 = (C1*d0 + C3*d1) + (C5*d2 + C7*d3);
y3 = (C3*d0 - C7*d1) - (C1*d2 + C5*d3);
y5 = (C5*d0 - C1*d1) + (C7*d2 + C3*d3);
y7 = (C7*d0 - C5*d1) + (C3*d2 - C1*d3);
`;

const HORNER = `// One quartic, twice. Horner's form
// has the fewest operations; Estrin's
// has the shorter critical path.
horner =
  (((a*x + b)*x + c)*x + d)*x + e;

x2 = x * x;
estrin = (a*x2 + (b*x + c)) * x2
       + (d*x + e);
`;

const group = 'Filters and formulas';

export const FILTER_EXAMPLES: readonly Example[] = [
  {
    id: 'diffeq',
    title: 'Differential equation',
    group,
    source: { name: 'diffeq.c', text: DIFFEQ },
    settings: {
      units: { mul: 2, alu: 2 },
      scheduler: 'list',
      binder: 'greedy-color',
      registers: 'left-edge',
      run: 'u=5,x=2,dx=1,y=4,a=10',
    },
    stage: 'units',
  },
  {
    id: 'ewf',
    title: 'Elliptic wave filter',
    group,
    source: { name: 'ewf.c', text: EWF },
    settings: { units: { mul: 2, alu: 2 }, cycles: { mul: 2 }, run: 'x=1 0' },
    stage: 'schedule',
  },
  {
    id: 'fir',
    title: 'FIR filter',
    group,
    source: { name: 'fir.c', text: FIR },
    settings: {
      units: { mul: 1, alu: 2 },
      cycles: { mul: 2 },
      pipelined: ['mul'],
      scheduler: 'list',
      run: 'x=1 0 0 0',
    },
    stage: 'schedule',
  },
  {
    id: 'biquad',
    title: 'IIR biquad',
    group,
    source: { name: 'biquad.c', text: BIQUAD },
    settings: { units: { mul: 1, alu: 1 }, binder: 'clique', run: 'x=1000 0 0' },
    stage: 'registers',
  },
  {
    id: 'dct',
    title: '8-point DCT',
    group,
    source: { name: 'dct.c', text: DCT },
    settings: { latency: 8, scheduler: 'force' },
    stage: 'schedule',
  },
  {
    id: 'horner',
    title: 'Horner and Estrin',
    group,
    source: { name: 'horner.c', text: HORNER },
    settings: { units: { mul: 2, alu: 1 }, scheduler: 'list' },
    stage: 'graph',
  },
];
