/** Signal-processing kernels on which low-power binding is usually measured. */

export const DCT = `#include <stdint.h>

// An 8-point DCT by butterflies and
// rotations, 128 times too large.
// Ck is 64 cos(k pi / 16).
#define C1 63
#define C2 59
#define C3 53
#define C4 45
#define C5 36
#define C6 24
#define C7 12

void dct(int8_t x0, int8_t x1,
         int8_t x2, int8_t x3,
         int8_t x4, int8_t x5,
         int8_t x6, int8_t x7,
         int *y0, int *y1,
         int *y2, int *y3,
         int *y4, int *y5,
         int *y6, int *y7) {
  int a0 = x0 + x7, a7 = x0 - x7;
  int a1 = x1 + x6, a6 = x1 - x6;
  int a2 = x2 + x5, a5 = x2 - x5;
  int a3 = x3 + x4, a4 = x3 - x4;
  int b0 = a0 + a3, b3 = a0 - a3;
  int b1 = a1 + a2, b2 = a1 - a2;
  int b5 = C4 * (a6 - a5) >> 6;
  int b6 = C4 * (a6 + a5) >> 6;
  int c4 = a4 + b5, c5 = a4 - b5;
  int c7 = a7 + b6, c6 = a7 - b6;
  *y0 = C4 * (b0 + b1);
  *y4 = C4 * (b0 - b1);
  *y2 = C2 * b3 + C6 * b2;
  *y6 = C6 * b3 - C2 * b2;
  *y1 = C1 * c7 + C7 * c4;
  *y7 = C7 * c7 - C1 * c4;
  *y5 = C5 * c6 + C3 * c5;
  *y3 = C3 * c6 - C5 * c5;
}
`;

export const LATTICE = `#include <stdint.h>

// A lattice filter of 4 stages. Kk is
// 128 times a reflection coefficient.
#define K1 -115
#define K2 77
#define K3 -38
#define K4 19

void lattice(int16_t x, int16_t *f,
             int16_t *g) {
  static int16_t d1, d2, d3, d4;
  int16_t f1 = x + (K1 * d1 >> 7);
  int16_t g1 = d1 + (K1 * x >> 7);
  int16_t f2 = f1 + (K2 * d2 >> 7);
  int16_t g2 = d2 + (K2 * f1 >> 7);
  int16_t f3 = f2 + (K3 * d3 >> 7);
  int16_t g3 = d3 + (K3 * f2 >> 7);
  *f = f3 + (K4 * d4 >> 7);
  *g = d4 + (K4 * f3 >> 7);
  d1 = x; d2 = g1; d3 = g2; d4 = g3;
}
`;

export const LMS = `#include <stdint.h>

// An adaptive filter of 4 taps, which
// learns to give d by least mean
// squares. A weight of 1 is 4096.
int16_t lms(int16_t x, int16_t d) {
  static int16_t x1, x2, x3;
  static int16_t w0, w1, w2, w3;
  int16_t y = (w0 * x + w1 * x1
    + (w2 * x2 + w3 * x3)) >> 12;
  int16_t e = d - y;
  w0 += e * x >> 18;
  w1 += e * x1 >> 18;
  w2 += e * x2 >> 18;
  w3 += e * x3 >> 18;
  x3 = x2; x2 = x1; x1 = x;
  return e;
}
`;
