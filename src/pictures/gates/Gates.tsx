import { type ReactNode, useMemo, useState } from 'react';
import { type Circuit, cutLatches, type Net, netOf } from '../../engine/circuit/circuit';
import { clamp, greatest } from '../../engine/core/arrays';
import { grouped } from '../../engine/core/words';
import { textWidth } from '../geometry';
import { classes } from '../palette';
import { Message, usePane } from '../Pane';
import { choose, useLit, useSelection } from '../selection';
import { Viewport } from '../Viewport';
import { DrawnSymbol } from './DrawnSymbol';
import { gateTables } from './gate-tables';
import { type GatesLayout, layOutGates, type PlacedSymbol } from './gates-layout';
import {
  around,
  type Connections,
  connectionsOf,
  fitsWhole,
  type Neighborhood,
  wholeOf,
} from './neighborhood';
import { netNameOf, netSubject } from './subjects';
import { NAME_SIZE } from './symbols';
import { Wire } from './Wire';

/** Up to this many gates and ports, a circuit is drawn whole. */
const MOST_WHOLE = 64;
/** The pixels of a pane for each gate or port of a neighborhood. */
const AREA_OF_SYMBOL = 11_000;

export interface NetLook {
  /** Written at the wire, which a 1 also lights. */
  readonly value?: 0 | 1;
  readonly note?: string;
  /** A class that colors the gate and its wire, such as `c3`, `alarm` or `faded`. */
  readonly style?: string;
}

interface Props {
  /** It should stay the same object from move to move. Latches are drawn as `cutLatches` cuts them. */
  readonly circuit: Circuit;
  /** Asked only for the nets that are drawn. */
  readonly lookOf?: (net: Net) => NetLook | undefined;
  /** A class for the output with this index. */
  readonly outputStyle?: (port: number) => string | undefined;
  /** The characters to keep free for each note, so that nothing shifts when notes appear. */
  readonly noteLength?: number;
  /** The net to mark and to keep in view. */
  readonly focus?: Net;
  /** `isGate` is false for a port, and for the end of a wire whose gate is not drawn. */
  readonly onPick?: (net: Net, isGate: boolean) => void;
  /** Draws over the schematic. */
  readonly children?: (layout: GatesLayout) => ReactNode;
}

/** A neighborhood stays while the focus is in it, and moves when a net is chosen. */
function useNeighborhood(
  circuit: Circuit,
  connections: Connections,
  chosen: Net | undefined,
  focus: Net | undefined,
): Neighborhood & { center?: Net } {
  const { width, height } = usePane();
  const most = clamp(4 * Math.round((width * height) / AREA_OF_SYMBOL / 4), 12, MOST_WHOLE);
  const { nodes, outputs } = circuit;
  const [seen, setSeen] = useState<{ center?: string; chosen?: Net; focus?: Net }>({});
  const center =
    connections.netNamed.get(seen.center ?? '') ??
    focus ??
    greatest(outputs.map(({ literal }) => netOf(literal)));
  const isWhole = useMemo(
    () => fitsWhole(circuit, connections, MOST_WHOLE),
    [circuit, connections],
  );
  const at = isWhole ? undefined : center;
  const room = isWhole ? 0 : most;
  const shown = useMemo(
    () => (at === undefined ? wholeOf(circuit) : { ...around(connections, at, room), center: at }),
    [circuit, connections, at, room],
  );
  if (chosen !== seen.chosen || focus !== seen.focus) {
    const hasLeft = focus !== seen.focus && focus !== undefined && !shown.opened.has(focus);
    const next = chosen ?? (hasLeft ? focus : center);
    setSeen({ center: nodes[next].name, chosen, focus });
  }
  return shown;
}

function Schematic({
  circuit: given,
  lookOf,
  outputStyle,
  noteLength = 0,
  focus,
  onPick,
  children,
}: Props): ReactNode {
  const circuit = useMemo(() => cutLatches(given), [given]);
  const connections = useMemo(() => connectionsOf(circuit), [circuit]);
  const isLit = useLit();
  const chosen = useSelection((state) => connections.netNamed.get(netNameOf(state.chosen) ?? ''));
  const shown = useNeighborhood(circuit, connections, chosen, focus);
  const layout = useMemo(
    () => layOutGates(circuit, shown, textWidth('0'.repeat(noteLength), NAME_SIZE)),
    [circuit, shown, noteLength],
  );
  const { nodes, outputs, inputs } = circuit;
  const drawn = layout.symbols.map((placed) => {
    const { net } = placed.symbol;
    return { ...placed, look: lookOf?.(net) ?? {}, subject: netSubject(nodes[net].name) };
  });
  const placeOf = (net?: Net): PlacedSymbol | undefined =>
    drawn.find(({ symbol }) => symbol.net === net);
  const gates = [...shown.opened].filter((net) => nodes[net].kind !== 'input').length;
  const pick = (net: Net, isPort: boolean): void => {
    choose(netSubject(nodes[net].name));
    onPick?.(net, !isPort && shown.opened.has(net) && nodes[net].kind !== 'input');
  };
  return (
    <>
      <Viewport
        tables={() => gateTables(circuit, drawn, focus)}
        width={layout.width}
        height={layout.height + (shown.center === undefined ? 0 : 20)}
        focus={placeOf(chosen) ?? placeOf(focus) ?? placeOf(shown.center)}
      >
        {drawn.map(({ segments, junctions, look: { value, style }, subject }, at) => (
          <Wire
            key={at}
            {...{ segments, junctions, subject }}
            className={classes(
              style && 'painted',
              style,
              value === 1 && 'high',
              isLit(subject) && 'lit',
            )}
          />
        ))}
        {drawn.map(({ symbol, x, y, pinYs, look, subject }) => {
          const { net, port, formula, inverted } = symbol;
          const isPort = port !== undefined;
          const name = isPort ? outputs[port].name : nodes[net].name;
          const value =
            isPort && inverted && look.value !== undefined ? (look.value ? 0 : 1) : look.value;
          return (
            <g
              key={`${net} ${port}`}
              transform={`translate(${x},${y})`}
              className={classes(
                'node gate',
                isPort ? outputStyle?.(port) : look.style,
                !isPort && net === focus && 'current',
                isLit(subject) && 'lit',
              )}
              data-subject={subject}
              tabIndex={0}
              onClick={() => pick(net, isPort)}
              onKeyDown={({ key }) => key === 'Enter' && pick(net, isPort)}
            >
              <title>
                {[formula ? `${name} = ${inverted ? `(${formula})′` : formula}` : name, look.note]
                  .filter(Boolean)
                  .join('\n')}
              </title>
              <DrawnSymbol
                {...{ symbol, value }}
                pins={pinYs.map((pinY) => pinY - y)}
                note={isPort ? undefined : look.note}
              />
            </g>
          );
        })}
        {children?.(layout)}
      </Viewport>
      {shown.center !== undefined && (
        <p className="gates-part">
          {gates} of {grouped(nodes.length - inputs.length)} gates. A click moves the view.
        </p>
      )}
    </>
  );
}

/** A circuit as a textbook draws it; of a large one, the gates around one net. It fills a `Pane`. */
export function Gates(props: Props): ReactNode {
  if (props.circuit.nodes.length === 0) return <Message>This circuit is empty.</Message>;
  return <Schematic {...props} />;
}
