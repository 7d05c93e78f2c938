import type { Example } from '../../lab';

const DIFFEQ_LOOP = `#include <stdint.h>

// The whole integrator: x, u and y
// live across the loop's back edge.
int32_t diffeq(int32_t x, int32_t u,
               int32_t y, int32_t dx,
               int32_t a) {
  do {
    int32_t x1 = x + dx;
    int32_t u1 = u - (3*x) * (u*dx)
                   - (3*y) * dx;
    int32_t y1 = y + u * dx;
    x = x1;
    u = u1;
    y = y1;
  } while (x < a);
  return y;
}
`;

const GCD = `#include <stdint.h>

// The two subtractions lie on
// alternative branches, and share
// one unit in one step.
uint16_t gcd(uint16_t a, uint16_t b) {
  while (a != b && a != 0 && b != 0) {
    if (a > b) a = a - b;
    else b = b - a;
  }
  return a;
}
`;

const EXCLUSIVE = `#include <stdint.h>

// No else says so, but the conditions
// are never true together: one
// multiplier serves both in one step.
int32_t exclusive(int8_t p, int8_t q,
              int16_t a, int16_t b) {
  int32_t r = 0, s = 0;
  if (p + q > 40) r = a * b;
  if (p < 5 && q < 20) s = a * a;
  return r + s;
}
`;

const CALLS = `#include <stdint.h>

// Calls are inlined and this loop is
// unrolled, so all share the units.
int16_t distance(int8_t a, int8_t b) {
  if (a > b) return a - b;
  return b - a;
}

int32_t weighted(int8_t p[3],
                 int8_t q[3]) {
  const int8_t weight[3] = {3, 5, 7};
  int32_t sum = 0;
  for (int i = 0; i < 3; i++)
    sum += weight[i]
         * distance(p[i], q[i]);
  return sum;
}
`;

const CHORDLESS = `// c and d run at the same time on
// alternative branches. Each overlaps
// a and b, which do not overlap each
// other: a cycle with no chord.
bool k;
#pragma step 1
a: p = w * x;
#pragma step 3
b: q = p * y;
if (k) {
  #pragma step 2
  c: r = x * y;
} else {
  #pragma step 2
  d: r = w * z;
}
`;

const group = 'Branches, loops and calls';

export const CONTROL_EXAMPLES: readonly Example[] = [
  {
    id: 'diffeq-loop',
    title: 'Differential equation as a loop',
    group,
    source: { name: 'diffeq-loop.c', text: DIFFEQ_LOOP },
    settings: { units: { mul: 2, alu: 2 }, scheduler: 'list', run: 'x=0,u=1,y=1,dx=1,a=3' },
    stage: 'registers',
  },
  {
    id: 'gcd',
    title: 'Greatest common divisor',
    group,
    source: { name: 'gcd.c', text: GCD },
    settings: {
      classes: 'sub=sub',
      scheduler: 'list',
      units: { alu: 2, sub: 1 },
      run: 'a=18,b=12',
    },
    stage: 'units',
  },
  {
    id: 'exclusive',
    title: 'Conditions that exclude each other',
    group,
    source: { name: 'exclusive.c', text: EXCLUSIVE },
    settings: { run: 'p=30,q=20,a=6,b=7' },
    stage: 'units',
  },
  {
    id: 'calls',
    title: 'Calls, arrays and an unrolled loop',
    group,
    source: { name: 'weighted.c', text: CALLS },
    settings: { units: { mul: 1, alu: 2 }, scheduler: 'list' },
    stage: 'graph',
  },
  {
    id: 'chordless',
    title: 'A conflict graph that is not chordal',
    group,
    source: { name: 'chordless.c', text: CHORDLESS },
    settings: { cycles: { mul: 2 }, scheduler: 'asap', binder: 'color' },
    stage: 'units',
  },
];
