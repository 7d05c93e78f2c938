export interface LessonInfo {
  /** Its file in `texts`. Links hold it, so it never changes. */
  readonly id: string;
  readonly title: string;
  readonly group: string;
  /** Whose paper it follows. */
  readonly authors?: string;
}

type Row = readonly [id: string, title: string, authors?: string];

const GROUPS: Record<string, readonly Row[]> = {
  'Start here': [['tour', 'From a polynomial to a proof']],
  'Lessons on binding': [
    ['sharing', 'Sharing and binding', 'Abu Bakar'],
    ['wires', 'Binding with the wires in mind', 'Su, Xue and Hong'],
    ['any-order', 'Registers without a schedule', 'Castellana and Ferrandi'],
    ['bits', 'Registers by the bit', 'Gao et al.'],
    ['activity', 'A bound on switching', 'Kruse et al.'],
    ['subword', 'Saving power by subword', 'González'],
  ],
  'Lessons on algebra and logic': [
    ['mapping', 'Mapping by algebra', 'Peymandoust and De Micheli'],
    ['ring', 'Polynomials that vanish', 'Wang, Zhao and Wang'],
    ['factoring', 'Factoring in parallel', 'Roy and Banerjee'],
    ['galois', 'Signatures and field multipliers', 'Imaña'],
  ],
  'Lessons on verification': [
    ['modd', 'Diagrams over a field', 'Jabir and Pradhan'],
    ['wgl', 'What does a circuit compute?', 'Du and Li'],
    ['components', 'Matching components', 'Smith and De Micheli'],
    ['errors', 'The error of an approximation', 'Froehlich et al.'],
    ['intervals', 'Conditions as boxes', 'Ghodrat et al.'],
  ],
};

export const LESSONS: readonly LessonInfo[] = Object.entries(GROUPS).flatMap(([group, lessons]) =>
  lessons.map(([id, title, authors]) => ({ id, title, group, authors })),
);
