import type { Example } from '../../../lab';

export const PRODUCTS = `#include <stdint.h>

// Three sums and three products, on
// three input vectors that come twice.
// A cut product needs its cross terms,
// so here the cuts cost toggles.
uint32_t products(uint8_t A, uint8_t B,
                  uint8_t C, uint8_t D,
                  uint8_t G, uint8_t H,
                  uint8_t I) {
  uint8_t E = A + B, F = C + D;
  uint8_t K = G + H;
  uint16_t J = E * F, L = I * K;
  return (uint32_t)J * L;
}
`;

const METER = `#include <stdint.h>

// Running totals of the mid and side
// signals of two stereo pairs: narrow
// sums and wide ones share the adders.
void meter(int8_t a, int8_t b,
           int8_t c, int8_t d,
           int32_t *mid, int32_t *side) {
  static int32_t m, s;
  m += (a + b) + (c + d);
  s += (a - b) + (c - d);
  *mid = m;
  *side = s;
}
`;

const group = 'Methods from the papers';
const VECTORS = '1,2,3,4,5,6,7\n1,2,3,4,13,4,2\n14,240,56,7,84,62,0\n';

export const SUBWORD_EXAMPLES: readonly Example[] = [
  {
    id: 'subword',
    title: 'Patterns of subwords',
    group,
    source: { name: 'products.c', text: PRODUCTS },
    settings: {
      binder: 'subword',
      refine: false,
      latency: 12,
      patternBits: 4,
      outerRises: 12,
      outerFalls: 12,
      innerRises: 10,
      innerFalls: 10,
      stimulus: `A,B,C,D,G,H,I\n${VECTORS}${VECTORS}`,
    },
    stage: 'subword',
  },
  {
    id: 'lanes',
    title: 'Adders cut into lanes',
    group,
    source: { name: 'meter.c', text: METER },
    settings: { binder: 'subword', units: { alu: 2 } },
    stage: 'subword',
  },
];
