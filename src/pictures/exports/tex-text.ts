/** Turns any text into ASCII that LaTeX sets as that text, with its standard fonts and no package. */

function pairs(list: string): [string, string][] {
  return list
    .trim()
    .split(/\s+/)
    .map((pair) => [pair[0], pair.slice(1)]);
}

const IN_TEXT = new Map(
  pairs(String.raw`
    #\# %\% &\& _\_ ^\^{} ~\~{} "{''} '{'} -{-} ‐{-} ‑{-} ‒{--} –{--} —{---} ’{'} ʼ{'} …\dots{}
    ß\ss{} æ\ae{} Æ\AE{} œ\oe{} Œ\OE{} ø\o{} Ø\O{} ł\l{} Ł\L{} ı\i{} ⁄/ ∕/ ”{''}`),
)
  .set('`', '{`}')
  .set('‘', '{`}')
  .set('“', '{``}');

const IN_MATH = new Map(
  pairs(String.raw`
    $\mathdollar {\{ }\} \\backslash << >> || §\mathsection ¬\neg ±\pm ·\cdot ∙\cdot ⋅\cdot ×\times
    ÷\div •\bullet ′{}' ″{}'' ›> ‹< °^\circ −- ∗\ast √\surd ∞\infty ∧\wedge ∨\vee ∪\cup ∩\cap ⋃\bigcup
    ∼\sim ≈\approx ≔:= ≠\neq ≡\equiv ≤\leq ≥\geq ⩽\leq ⩾\geq ≪\ll ≫\gg ⊕\oplus ⊗\otimes ⊙\odot ⊥\bot
    ⊤\top ⊻\underline\vee ⋯\cdots ⋮\vdots ⌈\lceil ⌉\rceil ⌊\lfloor ⌋\rfloor ⟨\langle ⟩\rangle
    ←\leftarrow ↑\uparrow →\rightarrow ↓\downarrow ↔\leftrightarrow ↕\updownarrow ↗\nearrow ↦\mapsto
    ⇒\Rightarrow ⇔\Leftrightarrow ⇄\rightleftharpoons ⇉\Rightarrow ↺\hookleftarrow ↻\hookrightarrow
    ∀\forall ∃\exists ∅\emptyset ∈\in ∉\notin ⊂\subset ⊆\subseteq ∂\partial ∑\Sigma ∏\Pi ∆\Delta
    ▶\triangleright ▸\triangleright ◀\triangleleft ◁\triangleleft ▾\bigtriangledown ◆\diamond ◇\diamond
    ○\circ ●\bullet □[\;] ☐[\;] ☑[\surd] ✓\surd ✕\times ✗\times
    α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda μ\mu
    ν\nu ξ\xi οo π\pi ρ\rho ς\varsigma σ\sigma τ\tau υ\upsilon φ\varphi χ\chi ψ\psi ω\omega Γ\Gamma
    Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega`),
);

/** By combining mark. */
const ACCENTS = new Map(
  pairs(
    '\u0300` \u0301\' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308" \u030ar \u030bH \u030cv \u0327c',
  ),
);

export const KNOWN_SIGNS: readonly string[] = [...IN_TEXT.keys(), ...IN_MATH.keys()];

const RAISED = '²³¹⁰ⁱ⁴-ⁿʰ-ʸˡ-ˣᴬ-ᵡᶜ-ᶻ';
const LOWERED = '₀-ₜᵢ-ᵪⱼ';
const PIECES = new RegExp(
  `([${RAISED}]+)|([${LOWERED}]+)|([A-Za-z0-9]+(?!\\p{M}))|\\P{M}\\p{M}*|\\p{M}`,
  'gu',
);

/** `sign` is one character with its combining marks. One that the fonts lack is shown by its code. */
function signOf(sign: string): string {
  const math = IN_MATH.get(sign);
  if (math) return `$${math}$`;
  const known = IN_TEXT.get(sign);
  if (known) return known;
  if (/^\s$/.test(sign)) return '\\ ';
  if (/^[!-~]$/.test(sign)) return sign;
  const [base, ...marks] = sign.normalize('NFD');
  if (marks.length === 1 && /[a-z]/i.test(base) && ACCENTS.has(marks[0]))
    return `\\${ACCENTS.get(marks[0])}{${base === 'i' ? '\\i' : base}}`;
  const plain = sign.normalize('NFKC');
  if (plain !== sign) return texText(plain);
  const codes = Array.from(sign, (each) => each.codePointAt(0)?.toString(16).toUpperCase());
  return `\\scalebox{0.4}[1]{[U+${codes.join('+')}]}`;
}

export function texText(text: string): string {
  return text
    .replace(PIECES, (piece: string, raised?: string, lowered?: string, word?: string) => {
      const plain = piece.normalize('NFKC');
      if (!(raised ?? lowered) || plain === piece) return word ?? signOf(piece);
      return `\\text${raised ? 'super' : 'sub'}script{${texText(plain)}}`;
    })
    .replace(/(?<![\\ ])\\ (?=[^\\])/g, ' ');
}
