import { type ReactNode, useMemo, useState } from 'react';
import { describeType } from '../../../engine/behavior/types';
import { counted } from '../../../engine/core/words';
import { IDLE } from '../../../engine/rtl/datapath';
import { download } from '../../../pictures/export';
import { Listing } from '../../../pictures/Listing';
import { Message, Pane, Panes, Tabs } from '../../../pictures/Pane';
import type { StageProps } from '../../view';
import type { HlsData } from '../data';
import { Controller } from '../pictures/Controller';
import { isCrowded, Schematic } from '../pictures/Schematic';
import type { Run } from '../run';
import { runStateAt } from '../run-state';
import { readRunValues, writeRunValues } from '../run-values';
import { NO_VALUES } from '../story/run';

const MOST_FIELDS = 64;

function NoValues({ title }: { title: string }): ReactNode {
  return (
    <Panes
      main={
        <Pane title={title}>
          <Message>{NO_VALUES}</Message>
        </Pane>
      }
    />
  );
}

function RunInputs({
  output: { data },
  settings,
  changeSettings,
  run,
}: StageProps<HlsData> & { run: Run }): ReactNode {
  const { inputs } = data.datapath;
  const typed = readRunValues(typeof settings.run === 'string' ? settings.run : '');
  const kept = new Map([...typed].filter(([name]) => inputs.some((input) => input.name === name)));
  const endless = run.results.some(({ expected }) => !expected)
    ? 'With these inputs a loop does not end.'
    : undefined;
  const wrong = inputs.findIndex(({ name }) => run.faults.has(name));
  const fault =
    wrong < 0
      ? endless
      : `${run.faults.get(inputs[wrong].name)} Meanwhile the run uses ${run.results[0].inputs[wrong]}.`;
  return (
    <section className="run-inputs card scrolls" aria-label="Inputs">
      <h2>Inputs</h2>
      {inputs.slice(0, MOST_FIELDS).map(({ name, type }, at) => (
        <label key={name} title={describeType(type)}>
          <i>{name}</i>
          <input
            className={inputs.length < 3 ? 'long' : undefined}
            aria-invalid={run.faults.has(name)}
            placeholder={String(run.results[0].inputs[at])}
            maxLength={280}
            value={typed.get(name) ?? ''}
            onChange={({ target }) =>
              changeSettings({ run: writeRunValues(kept.set(name, target.value)) })
            }
          />
        </label>
      ))}
      <small className={fault ? 'bad' : undefined} role="status">
        {fault ??
          (inputs.length > MOST_FIELDS
            ? `and ${inputs.length - MOST_FIELDS} more`
            : inputs.length > 0
              ? 'Several values make several runs.'
              : 'The design has none.')}
      </small>
    </section>
  );
}

export function DatapathStage(props: StageProps<HlsData>): ReactNode {
  const {
    output: { data },
    move,
  } = props;
  const { run, datapath } = data;
  const state = useMemo(() => run && runStateAt(data, run, move), [data, run, move]);
  const crowded = useMemo(() => isCrowded(datapath), [datapath]);
  if (!run || !state) return <NoValues title="Datapath" />;
  const size = `${counted(datapath.units.length, 'unit')} and ${counted(datapath.registers.length, 'register')}`;
  return (
    <Panes
      main={
        <>
          <RunInputs {...props} run={run} />
          <Pane
            title="Datapath"

            caption={
              crowded
                ? `Of ${size}, only the first that work in this step are drawn, with the wires that they use.`
                : datapath.holds
                  ? 'A bar on a unit input is a register that holds the operand while the unit is idle.'
                  : undefined
            }
          >
            <Schematic {...{ data, state }} />
          </Pane>
          <Pane title="Controller" fixedHeight={104}>
            <Controller
              datapath={datapath}
              step={state.cycle?.step ?? IDLE}
              next={state.cycle?.next}
            />
          </Pane>
        </>
      }
    />
  );
}

export function VerilogStage({ output: { artifacts } }: StageProps<HlsData>): ReactNode {
  const [picked, setPicked] = useState('verilog');
  const files = artifacts.filter(({ file }) => file.endsWith('.v'));
  const shown = files.find(({ id }) => id === picked);
  if (!shown) return <NoValues title="Verilog" />;
  const heading = (
    <Tabs
      labels={files.map(({ id, file }) => [id, file] as const)}
      value={picked}
      onChange={setPicked}
    />
  );
  const caption = `To test it: iverilog -o sim ${files.map(({ file }) => file).join(' ')} && vvp sim`;
  return (
    <Panes
      main={
        <Pane
          title={shown.title}
          {...{ heading, caption }}
          tools={<button onClick={() => download(shown.file, shown.text)}>Download</button>}
        >
          <Listing text={shown.text} />
        </Pane>
      }
    />
  );
}
