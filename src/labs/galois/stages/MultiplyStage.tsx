import { type ReactNode, useMemo } from 'react';
import { PORTS } from '../../../engine/galois/basis';
import { coneOf } from '../../../engine/galois/circuit';
import { hasTerm, hexText, monomial } from '../../../engine/galois/polynomial';
import { classes } from '../../../pictures/palette';
import { Pane, Panes } from '../../../pictures/Pane';
import { multiplyingScene, type Scene } from '../pictures/scene';
import { type Cell, Sheet, widthFor } from '../pictures/Sheet';
import { MOST_GIVEN, SomeGates } from '../pictures/SomeGates';
import { bitsText, portsText } from '../words';
import { MainPanes, SidePane } from './Construction';
import type { Props } from './props';

/** The bits at the three ports, highest first. A click flips a bit of an operand. */
function Words({ scene, move, changeSettings }: Props & { scene: Scene }): ReactNode {
  const { degree, product, bases, coreBases } = scene.data;
  const isWhole = move > degree + 1;
  // The bits of a product that is converted are known only at the end.
  const known = isWhole ? degree : bases.p.kind === coreBases.p.kind ? scene.done('output') : 0;
  const current = scene.now('output');
  const cellAt = (row: number, column: number): Cell => {
    const [port, bit] = [PORTS[row], degree - 1 - column];
    if (port === 'p' && bit >= known) return { style: 'waiting' };
    const bits = product.bits[port];
    const flip = (): void => changeSettings({ [port]: hexText(bits ^ monomial(bit)) });
    return {
      text: hasTerm(bits, bit) ? '1' : '0',
      style: classes(
        hasTerm(bits, bit) ? 'ready' : 'idle',
        port === 'p' && bit === current && 'current',
      ),
      onPick: port === 'p' ? undefined : flip,
    };
  };
  const numberAt = (row: number): Cell | undefined =>
    row < 2 || isWhole ? { text: bitsText(product.bits[PORTS[row]]) } : undefined;
  return (
    <Sheet
      rows={PORTS.length}
      columns={degree}
      cellWidth={widthFor(String(degree))}
      cellAt={cellAt}
      top={(column) => ({ text: String(degree - 1 - column) })}
      left={{ size: 18, at: (row) => ({ text: PORTS[row] }) }}
      right={degree <= 16 ? { size: widthFor('0x0000'), at: numberAt } : undefined}
      focus={{ row: 0, column: degree - 1 - (current ?? 0) }}
    />
  );
}

export function MultiplyStage(props: Props): ReactNode {
  const { output, move } = props;
  const { data } = output;
  const { netlist, core, plan, bases, degree } = data;
  const scene = useMemo(() => multiplyingScene(data, move), [data, move]);
  const bit = Math.min(Math.max(0, move - 2), degree - 1);
  const gates = useMemo(() => coneOf(netlist, [core.p[bit]], MOST_GIVEN), [netlist, core, bit]);
  return (
    <Panes
      main={<MainPanes scene={scene} />}
      side={
        <>
          <Pane title="The ports" grow={0.8} caption={`${portsText(bases)}.`}>
            <Words {...props} scene={scene} />
          </Pane>
          {plan.kind === 'terms' ? (
            <SidePane scene={scene} />
          ) : (
            <Pane title={`The gates of bit ${bit}`} grow={1.3}>
              <SomeGates
                {...{ netlist, gates }}
                focus={core.p[bit]}
                lookOf={(net) => scene.values && { value: scene.values[net] ? 1 : 0 }}
              />
            </Pane>
          )}
        </>
      }
    />
  );
}
