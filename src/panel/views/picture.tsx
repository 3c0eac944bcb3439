/** Everything under the answer: the figures, "Would this wait?", and the detail. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Meeting, Picture } from '../../analysis';
import { marksOn } from '../drawing/describe';
import type { Cell } from '../drawing/indexes';
import { useSwitch } from '../host';
import { Fold } from '../parts/controls';
import { Paragraphs, textOf, Words } from '../parts/text';
import { FindingView, leadOf } from './answer';
import { CycleView } from './cycle';
import { DataLocksFold, MatrixFold, WhyFold } from './details';
import { FigureView, marksOf, type FigureProps } from './figure';
import { attemptsAt } from './inspector';
import { Legend } from './legend';
import { ProbeView, useProbe, type Prober } from './probe';

/** Further cases start folded. */
const OPEN_CASES = 2;

export function PictureView({ picture, prober }: { picture: Picture; prober?: Prober }): JSX.Element {
  const { explanation, figures, cycle, matrix, findings } = picture;
  const [compares, setCompares] = useSwitch('compare', true);
  const minorSwitch = useSwitch('minor-indexes', false);
  const [selection, setSelection] = useState<{ picture: Picture; cell: Cell | undefined }>();
  const [sql, setSql] = useState('');
  const probe = useProbe(sql, picture.canProbe ? prober : undefined);
  const selected = selection?.picture === picture ? selection.cell : undefined;
  const onSelect = (cell: Cell | undefined): void => {
    setSelection({ picture, cell });
    if (cell) setSql(attemptsAt(cell)[0]?.sql ?? '');
  };
  const shared = { matrix, selected, onSelect, minorSwitch };
  const meetings = probe?.verdicts.flatMap(({ meeting }) => meeting ?? []) ?? [];
  const notes = explanation?.notes.filter((note) => !leadOf(explanation, picture).includes(note)) ?? [];
  return (
    <div class="picture">
      <Figures picture={picture} compares={compares} {...shared} />
      <Legend figures={figures} compares={compares} showsAll={minorSwitch[0]} />
      {cycle && <CycleView cycle={cycle} noun="Session" />}
      <OtherLevel picture={picture} compares={compares} onToggle={setCompares} {...shared} />
      {!cycle && findings.map((finding) => <FindingView finding={finding} />)}
      {notes.length > 0 && (
        <div class="notes">
          <Paragraphs of={notes} />
        </div>
      )}
      {prober && picture.canProbe && <ProbeView sql={sql} probe={probe} onInput={setSql} />}
      <div class="folds">
        {explanation && <WhyFold explanation={explanation} isOpen={figures.length === 0} />}
        {hasIndexes(picture) && (
          <MatrixFold
            matrix={matrix}
            marked={meetings.length > 0 ? meetings : relevantTo(picture, selected)}
          />
        )}
        <DataLocksFold of={figures} />
      </div>
    </div>
  );
}

const hasIndexes = ({ figures }: Picture): boolean =>
  figures.some(({ tables }) => tables.some(({ indexes }) => indexes.length > 0));

type FiguresProps = Omit<FigureProps, 'figure'> & { picture: Picture };

/** What changes there, the switch that draws it, and its figure if it has one of its own. */
function OtherLevel({
  picture,
  onToggle,
  ...props
}: FiguresProps & { onToggle: (isOn: boolean) => void }): JSX.Element | null {
  const { explanation, figures, comparison } = picture;
  const lane = comparison?.lanes[0] ?? figures[0]?.lanes.find(({ isComparison }) => isComparison);
  const level = hasIndexes(picture) ? lane?.isolation : undefined;
  if (!level && !explanation?.otherLevel) return null;
  return (
    <>
      <div class="other-level">
        {explanation?.otherLevel && <Paragraphs of={[explanation.otherLevel]} />}
        {level && (
          <label>
            <input type="checkbox" checked={props.compares} onChange={() => onToggle(!props.compares)} /> Draw{' '}
            {level} too
          </label>
        )}
      </div>
      {comparison && props.compares && (
        <div class="figure comparison">
          <h2>The same step under {level}, with the differences underlined</h2>
          <FigureView {...props} figure={comparison} compares={false} isOtherLevel />
        </div>
      )}
    </>
  );
}

function Figures({ picture: { figures }, ...props }: FiguresProps): JSX.Element {
  return (
    <>
      {figures.map((figure, position) => {
        const { caption } = figure;
        const drawing = <FigureView figure={figure} {...props} />;
        if (position >= OPEN_CASES && caption)
          return (
            <Fold key={textOf(caption)} name={`case-${position}`} title={<Words prose={caption} />}>
              {drawing}
            </Fold>
          );
        return (
          <div class="figure">
            {caption && (
              <h2>
                <Words prose={caption} />
              </h2>
            )}
            {drawing}
          </div>
        );
      })}
    </>
  );
}

/** The cells of the matrix that bear on the selection, else on the statement's wait, else on the locks that it holds. */
function relevantTo({ matrix, figures }: Picture, selected: Cell | undefined): Meeting[] {
  const isOwn = (lane: number): boolean => !figures[0]?.lanes[lane]?.isComparison;
  if (selected) {
    const held = marksOn(selected.slot, selected.part).filter(
      ({ lane, state }) => isOwn(lane) && state !== 'released',
    );
    return attemptsAt(selected).flatMap(({ matrixKey: requested, stoppedBy }) =>
      (stoppedBy ? [stoppedBy] : held).map(({ matrixKey }) => ({ requested, held: matrixKey })),
    );
  }
  if (matrix.marked) return [matrix.marked];
  const kept = figures
    .flatMap((figure) => marksOf(figure))
    .filter(({ lane, state }) => isOwn(lane) && state !== 'released');
  return matrix.modes.flatMap((requested, row) =>
    matrix.modes
      .filter(
        (held, column) => matrix.waits[row]?.[column] && kept.some(({ matrixKey }) => matrixKey === held.key),
      )
      .map((held) => ({ requested: requested.key, held: held.key })),
  );
}
