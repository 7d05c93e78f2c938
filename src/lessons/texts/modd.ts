/** After Jabir and Pradhan's paper on MODDs. */
import type { Scene, Step } from '../lesson';

const reduce: Scene = { lab: 'diagram', example: 'modd-jabir.gf', stage: 'modd-reduce' };
const check: Scene = { lab: 'diagram', example: 'modd-gf4-multiplier.eqn', stage: 'modd-check' };

export const steps: Step[] = [
  {
    title: 'Decide on a word at a time',
    scene: reduce,
    move: 'start',
    text: (f) =>
      `A BDD asks for one bit at each node. A MODD asks for an element of a finite field, here ${f.figure('Field')}, so each node has ${f.text('field')} children and the terminals are elements too. This is the whole decision tree of a function of two such variables.`,
  },
  {
    title: 'Two rules',
    scene: reduce,
    move: /Rule \(b\)/,
    text: () =>
      'It shrinks by the rules of a BDD. A node whose children are all the same decides nothing, and goes. Two nodes with the same variable and the same children are the same function, and become one.',
  },
  {
    title: 'A canonical form',
    scene: reduce,
    text: (f) =>
      `${f.figure('Decision nodes')} decision nodes are left, and any other formula for this function would end in the same ones. The diagram also reads as a factored form: ${f.text('factored.0')}.`,
  },
  {
    title: 'Bits against words',
    scene: check,
    text: (f) =>
      `Group a circuit’s bits into elements, and its gates give a MODD too. So a netlist over bits can be checked against ${f.formula('settings.spec')} over ${f.figure('Field')}: both come to the same ${f.figure('Decision nodes')} nodes, which is a proof. This product is the field’s, and not that of integers.`,
  },
  {
    title: 'Your turn',
    scene: { ...check, replace: ['p1 = mid ^ lo', 'p1 = mid ^ hi'] },
    text: (f) =>
      `One gate now reads a wrong wire. The diagrams differ, and a path in their difference shows an input on which ${f.text('mismatch.output')} is wrong. Repair the source. The high bit of the product should be a1·b1 + a1·b0 + a0·b1, with + for XOR.`,
    task: {
      lacks: (now) =>
        now.text('verdict') === 'proved' ? undefined : 'the two diagrams still differ.',
      solution: { replace: ['p1 = mid ^ hi', 'p1 = mid ^ lo'] },
      outcome: (now) =>
        `Circuit and formula share their ${now.figure('Decision nodes')} nodes again.`,
    },
  },
];
