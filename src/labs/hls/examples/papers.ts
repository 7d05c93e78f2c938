import type { Example } from '../../lab';
import { DIFFEQ, EWF } from './filters';

const BOOK = `// The textbook's names and schedule,
// entered with labels and pins.
#pragma output x1
v1: t1 = 3 * x;
v2: t2 = u * dx;
v3: t3 = t1 * t2;
v4: t4 = u - t3;
#pragma step 2
v6: t5 = 3 * y;
v7: t6 = t5 * dx;
v5: u1 = t4 - t6;
#pragma step 3
#pragma unit mul2
v8: t7 = u * dx;
v9: y1 = y + t7;
v10: x1 = x + dx;
v11: c = x1 < a;
`;

const MEMORY = `// Fifteen variables in five steps.
// How many fit a memory with one,
// two or three ports?
static int z1 = 1, z2 = 2;
z3 = z1 + z2;
z12 = ~z1;

z5 = z3 + z4;
z7 = z3 * z6;
z13 = ~z3;

z8 = z3 + z5;
z9 = z1 * z7;
z11 = z10 / z5;

z14 = z11 & z8;
z15 = z12 | z9;

z1 = ~z14;
z2 = ~z15;
`;

const BUSES = `// Six results in three steps. One bus
// carries three of them, two carry all.
z1 = 3 * x;
z2 = u * dx;
z3 = z1 * z2;
#pragma step 2
z4 = 3 * y;
z5 = u - z3;
z6 = z4 * dx;
`;

const BITS = `// Alive together: a b c, then a c d,
// then a d e. Whole registers waste
// bits that a packed row does not.
uint7_t bits(uint7_t p, uint7_t q) {
  uint5_t a = p + q;
  uint6_t b = p - q;
  uint4_t c = p ^ q;
  uint3_t d = b / 9;
  uint7_t e = c * d;
  return d ? a : e;
}
`;

const ANY_ORDER = `// With no schedule, n4 may finish
// while n3 still reads k. Sharing a
// register that the schedule allows
// would then lose a value.
n1: k = x + y;
n2: a1 = k * 3;
n3: b1 = k * 5;
n4: a = a1 + 1;
n5: b = b1 + 2;
`;

const group = 'Methods from the papers';
const diffeq = { name: 'diffeq.c', text: DIFFEQ };
const ewf = { name: 'ewf.c', text: EWF };
const twoAndTwo = { units: { mul: 2, alu: 2 }, scheduler: 'list' };
const nineteenSteps = { ...twoAndTwo, scheduler: 'exact', cycles: { mul: 2 }, latency: 19 };

export const PAPER_EXAMPLES: readonly Example[] = [
  {
    id: 'force',
    title: 'Force-directed scheduling',
    group,
    source: diffeq,
    settings: { latency: 4, scheduler: 'force' },
    stage: 'schedule',
  },
  {
    id: 'book',
    title: 'Binding as an ILP, with pins',
    group,
    source: { name: 'book.c', text: BOOK },
    settings: { ...twoAndTwo, binder: 'ilp' },
    stage: 'units',
  },
  {
    id: 'cluster',
    title: 'Clustering with the wires',
    group,
    source: diffeq,
    settings: { ...twoAndTwo, binder: 'cluster' },
    stage: 'units',
  },
  {
    id: 'joint',
    title: 'The joint ILP',
    group,
    source: { name: 'buses.c', text: BUSES },
    settings: { ...twoAndTwo, binder: 'joint-ilp' },
    stage: 'units',
  },
  {
    id: 'best',
    title: 'Local search on the elliptic filter',
    group,
    source: ewf,
    settings: { ...nineteenSteps, binder: 'best' },
    stage: 'units',
  },
  {
    id: 'memory',
    title: 'A multi-port memory',
    group,
    source: { name: 'memory.c', text: MEMORY },
    settings: { scheduler: 'asap' },
    stage: 'memory',
    move: 3,
  },
  {
    id: 'buses',
    title: 'Buses',
    group,
    source: { name: 'buses.c', text: BUSES },
    settings: { scheduler: 'asap' },
    stage: 'memory',
    move: 7,
  },
  {
    id: 'bits',
    title: 'Registers by the bit',
    group,
    source: { name: 'bits.c', text: BITS },
    settings: { scheduler: 'asap', registers: 'bit-packed' },
    stage: 'bits',
  },
  {
    id: 'any-order',
    title: 'Registers under any order',
    group,
    source: { name: 'any-order.c', text: ANY_ORDER },
    settings: { scheduler: 'list', units: { mul: 1, alu: 1 }, registers: 'any-order' },
    stage: 'any-order',
  },
  {
    id: 'trade-offs',
    title: 'Trade-offs of the elliptic filter',
    group,
    source: ewf,
    settings: { cycles: { mul: 2 }, area: { mul: 4 } },
    stage: 'trade-offs',
  },
];
