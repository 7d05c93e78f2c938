import { monomialProduct } from '../../../../engine/algebra/monomial';
import { counted } from '../../../../engine/core/words';
import { colorClass } from '../../../../pictures/palette';
import { Pane } from '../../../../pictures/Pane';
import type { DivisionChapter } from '../data';
import type { ChapterPanes } from '../chapter-panes';
import { Equation, Equations, Heading, Sheet } from '../Sheet';
import { Staircase } from '../Staircase';
import { LongDivision } from './LongDivision';
import { gathered, workingOf } from './working';

const MOST_STEPS = 12;
const MOST_QUOTIENTS = 20;

export function divisionPanes(
  { subject, divisors, moves }: DivisionChapter,
  made: number,
): ChapterPanes {
  const f = subject.polynomial;
  const gs = divisors.map(({ polynomial }) => polynomial);
  const from = Math.max(0, made - MOST_STEPS);
  const working = workingOf(f, gs, moves.slice(0, made), from);
  const { quotients, remainder } = gathered(f, gs.length, moves.slice(0, made));
  const leads = divisors.flatMap(({ name, polynomial: { terms } }, color) =>
    terms.length > 0 ? { monomial: terms[0].monomial, label: name, color } : [],
  );
  const met = moves.map((move) =>
    move.kind === 'keep'
      ? move.term.monomial
      : monomialProduct(move.term.monomial, gs[move.divisor].terms[0].monomial),
  );
  const rest = working?.steps.at(-1)?.rest ?? working?.start;
  const begun = quotients.flatMap((polynomial, at) =>
    polynomial.terms.length > 0 ? { polynomial, at } : [],
  );
  return {
    main: (
      <Pane title="Long division">
        <Sheet>
          <Equation {...subject} />
          {from > 0 && <Heading>After {counted(from, 'move')}</Heading>}
          {from > 0 && working && <Equation name="rest" polynomial={working.start} />}
          <LongDivision
            working={working}
            divisors={divisors.map(({ name }, color) => ({ name, color }))}
            marksLast
          />
        </Sheet>
      </Pane>
    ),
    side: (
      <>
        <Pane title="Divisors and quotients">
          <Sheet>
            <Equations named={divisors} isColored lines={1} />
            <Heading>So far</Heading>
            {begun.slice(0, MOST_QUOTIENTS).map(({ polynomial, at }) => (
              <Equation
                key={at}
                name={`q${at + 1}`}
                polynomial={polynomial}
                style={colorClass(at)}
                marksLead={false}
                lines={2}
              />
            ))}
            <Equation name="remainder" polynomial={remainder} marksLead={false} lines={2} />
          </Sheet>
        </Pane>
        <Staircase
          ring={f.ring}
          caption="A divisor cancels the terms (dots) in its shade."
          range={[...met, ...[...f.terms, ...leads].map(({ monomial }) => monomial)]}
          leads={leads}
          terms={[...(rest?.terms ?? []), ...remainder.terms]}
          current={met[made - 1]}
        />
      </>
    ),
  };
}
