import type { ReactNode } from 'react';
import { writeTable } from '../../../../engine/stimulus/table';
import { download } from '../../../../pictures/export';
import { Message, Pane, Panes } from '../../../../pictures/Pane';
import type { ViewProps } from '../view';
import { BitRates } from './BitRates';
import { SettingChoice } from './SettingChoice';
import './stimulus.css';
import type { StimulusStudy } from './study';
import { MOST_LANES, Waveforms } from './Waveforms';

export function View({
  study,
  move,
  settings,
  changeSettings,
}: ViewProps<StimulusStudy>): ReactNode {
  const { inputs, stimulus, visited } = study;
  const run = move > 0 ? visited.at(move - 1) : undefined;
  if (inputs.length === 0)
    return (
      <Panes
        main={
          <Pane title="Waveforms">
            <Message>The design has no inputs.</Message>
          </Pane>
        }
      />
    );
  const tools = (
    <>
      {!settings.stimulus && <SettingChoice name="generator" {...{ settings, changeSettings }} />}
      <button
        aria-label="Save the stimulus as CSV"
        onClick={() => download('stimulus.csv', writeTable(inputs, { stimulus, notes: [] }))}
      >
        CSV
      </button>
    </>
  );
  const caption =
    inputs.length > MOST_LANES
      ? `The first ${MOST_LANES} of ${inputs.length} inputs. The CSV has them all.`
      : 'For data of your own, drop a CSV, VCD or WAV file on the page.';
  return (
    <Panes
      main={
        <Pane title="Waveforms" {...{ tools, caption }}>
          <Waveforms {...{ study, run }} />
        </Pane>
      }
      side={
        <Pane
          title="Toggles by bit"
          caption={
            run === undefined
              ? 'A random bit toggles in half of the runs.'
              : 'The filled bits toggle in this run.'
          }
        >
          <BitRates {...{ study, run }} />
        </Pane>
      }
    />
  );
}
