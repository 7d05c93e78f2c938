import type { Pseudocode } from '../../lab';

const code = (title: string, text: string): Pseudocode => ({
  title,
  lines: text.trim().split('\n'),
});

export const FRAMES = code(
  'ASAP, ALAP and mobility',
  `
for each operation v, producers first:
  asap(v) ← the step after its last operand is ready
for each operation v, consumers first:
  alap(v) ← the last step that delays no consumer
  mobility(v) ← alap(v) − asap(v)`,
);

export const ASAP = code(
  'As soon as possible',
  `
for each operation v, in the order of the source:
  if v is pinned: keep its step
  t ← the step after its last operand is ready
  while no unit is free in step t: t ← t + 1
  start v in step t`,
);

export const ALAP = code(
  'As late as possible',
  `
for each operation v, last first:
  if v is pinned: keep its step
  t ← the last step that delays no consumer
  while no unit is free in step t: t ← t − 1
  start v in step t`,
);

export const LIST = code(
  'List scheduling',
  `
for each step t = 1, 2, …:
  start the operations that are pinned to t
  ready ← the operations whose operands are done
  for each v in ready, by priority:
    if only the steps are limited and v cannot wait: add a unit
    if a unit is free: start v in step t
  the others wait`,
);

export const FORCE = code(
  'Force-directed scheduling',
  `
find each operation's time frame
while some frame has more than one step:
  sum the frames into distribution graphs
  find the force of each operation in each step
  fix the pair with the least force; narrow the frames
where a step has too few units: let operations slip`,
);

export const EXACT = code(
  'Exact scheduling',
  `
bound ← what precedence and counting allow
best ← a list schedule
while best is worse than bound:
  if the bound is refuted: raise it
  else if a search does better: keep that as best
  else: solve the ILP, starting from best
best is optimal if it meets the bound`,
);

const TIGHTEN = `
while fewer tracks are wanted:
  take the item with the fewest tracks left, and give it one
  if it has none: undo the last choice
  if all choices fail: keep the earlier binding`;

export const LEFT_EDGE = code(
  'Left edge',
  `
place pinned items, and those that wrap around
for each other item, by its start:
  give it the tightest gap, else the first free track${TIGHTEN}`,
);

export const COLOR = code(
  'Graph coloring',
  `
color the pinned vertices
for each other vertex, by its start:
  give it the first color that no neighbor has${TIGHTEN}`,
);

export const CLIQUE = code(
  'Clique partitioning',
  `
put pinned vertices in their cliques
seed a clique with the vertex that has the fewest partners
  add the candidate that keeps the most candidates; repeat${TIGHTEN}`,
);

export const ILP = code(
  'Binding as an ILP',
  `
for a = bound − 1, bound, …:
  b(v, r) = 1 if operation v is on unit r ≤ a
  each v has one unit; each unit serves one v in a step
  if the model has a solution: bind by it`,
);

export const CLUSTER = code(
  'Clustering allocation',
  `
make a cluster for each unit and each register
place what is pinned or already bound
while some operation or value is in no cluster:
  cost(k, i) ← what item k would add to cluster i
  join the pair with the least cost`,
);

export const IMPROVE = code(
  'Search on the interconnect',
  `
start from a legal binding
repeat, accepting ever fewer changes for the worse:
  trade two tracks along a chain of conflicts, or swap operands
  move an operation within its slack, and mend the binding
or solve the joint ILP from that start`,
);

export const CMC = code(
  'Packing by the bit',
  `
narrow each result to the bits that can vary and are read
Cong: widest first, into the first free register
swap: let values change register at any clock edge
bound: latest end first, into the lowest free bits
CMC-h: by width and degree, into the lowest free run
search: reorder until the bound is met
ILP: an offset for each value, an order for each conflict`,
);

export const RUN = code(
  'The controller',
  `
idle: wait for start
in each step:
  select the operands and function of each unit
  at the clock edge, load the selected registers
  go to the next step, or branch
raise done`,
);

export const ANY_ORDER = code(
  'Liveness under any order',
  `
repeat for each node n, last first, until nothing changes:
  out(n) ← ⋃ in(s) over successors s, if defined by then
  in(n) ← use(n) ∪ (out(n) − def(n))
live_p(n) ← ⋃ in(s) ∪ out(s) over nodes s parallel to n
out(n) conflicts with itself and with live_p(n); color
test: run with random latencies, and watch the registers`,
);

export const PORTS = code(
  'Ports and buses',
  `
fewest ← the most accesses in any one step
for a = 1 … fewest:
  b(x) = 1 if x is served
  maximize Σ b(x), with at most a served in each step`,
);

export const SWEEP = code(
  'Trade-offs',
  `
for unit counts and latency limits from fastest to smallest:
  schedule and bind as the settings say
  area ← units + registers + multiplexer inputs
keep the designs that no other beats in both`,
);
