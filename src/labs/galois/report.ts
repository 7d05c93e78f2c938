import { grouped } from '../../engine/core/words';
import { PORTS } from '../../engine/galois/basis';
import type { Catalog } from '../../engine/galois/catalog';
import { type Formulas, printedNormalXors } from '../../engine/galois/formulas';
import { CONTENTS } from '../../engine/galois/lut-cover';
import { hexText, inputText } from '../../engine/galois/polynomial';
import { basisText } from '../../engine/galois/verilog';
import type { Output } from '../lab';
import type { GaloisData, Rival } from './data';
import { publishedText } from './published';
import { CONTENT_LABELS, COSTS, costTexts, printedXorsText } from './words';

function byKey<Key extends string, T>(
  keys: readonly Key[],
  valueOf: (key: Key) => T,
): Record<string, T> {
  return Object.fromEntries(keys.map((key) => [key, valueOf(key)]));
}

function formulasJson(formulas: Formulas): unknown {
  return byKey(COSTS, (key) => formulas[key] ?? null);
}

function rivalJson({ method, label, refusal, cost, formulas, luts, contents }: Rival): unknown {
  return {
    method,
    label,
    refusal,
    ...cost,
    luts: cost && (luts ?? null),
    lutContents: contents && byKey(CONTENTS, (content) => contents[CONTENTS.indexOf(content)]),
    formulas: formulas && formulasJson(formulas),
  };
}

export function toJson({ data }: Output<GaloisData>): Record<string, unknown> {
  const { measurement, bases, coreBases, plan, product, catalog, luts } = data;
  const normal = [bases.a, coreBases.a].find(({ kind }) => kind === 'normal');
  return {
    polynomial: inputText(data.polynomial),
    degree: data.degree,
    method: data.method,
    ...byKey(COSTS, (key) => measurement[key]),
    luts: luts?.mapping.roots.length ?? null,
    lutDepth: luts?.mapping.depth ?? null,
    formulas: formulasJson(data.formulas),
    verdict: data.proof.verdict,
    bases: byKey(PORTS, (port) => bases[port].kind),
    basisElements: byKey(
      PORTS.filter((port) => bases[port].kind !== 'polynomial'),
      (port) => bases[port].elements.map(hexText),
    ),
    normalElement: normal && hexText(normal.elements[0]),
    complexity: plan.kind === 'normal' ? plan.basis.complexity : undefined,
    thesisXor:
      plan.kind === 'normal'
        ? printedNormalXors(data.degree, plan.basis.complexity).value
        : undefined,
    product: {
      ...byKey(PORTS, (port) => hexText(product.bits[port])),
      elements: byKey(PORTS, (port) => hexText(product.elements[port])),
    },
    offered:
      catalog && data.isOffered
        ? {
            trinomials: catalog.trinomials.map(inputText),
            pentanomials: catalog.pentanomials.map(inputText),
            morePentanomials: catalog.hasMorePentanomials,
            allOne: catalog.allOne ? inputText(catalog.allOne) : null,
          }
        : undefined,
    comparison: data.rivals?.map(rivalJson),
    grouping: data.grouping?.map(rivalJson),
  };
}

function catalogLines({
  trinomials,
  pentanomials,
  hasMorePentanomials,
  allOne,
}: Catalog): string[] {
  const section = (title: string, all: readonly bigint[]): string[] => [
    `${title}:${all.length === 0 ? ' none' : ''}`,
    ...all.map((each) => `  ${inputText(each)}`),
  ];
  return [
    '',
    ...section('Irreducible trinomials', trinomials),
    ...section(
      `Irreducible pentanomials${hasMorePentanomials ? ', the first of more' : ''}`,
      pentanomials,
    ),
    ...section('Irreducible all-one polynomial', allOne ? [allOne] : []),
  ];
}

function rivalLines(
  { label, refusal, cost, formulas, luts, contents }: Rival,
  withContents: boolean,
): string[] {
  if (!cost) return [`  ${label}: ${refusal}`];
  const parts = withContents
    ? CONTENTS.flatMap((content, at) =>
        contents?.[at] ? `${grouped(contents[at])} with ${CONTENT_LABELS[content]}` : [],
      )
    : costTexts(cost, formulas);
  const count = luts === undefined ? 'too large to map' : `${grouped(luts)} LUTs`;
  return [`  ${label}: ${count}`, ...parts.map((part) => `    ${part}`)];
}

export function toText({ data }: Output<GaloisData>): string[] {
  const { degree, taps, bases, plan, product, catalog, rivals, grouping, luts } = data;
  const lines = [
    ...costTexts(data.measurement, data.formulas),
    `Modulo ${inputText(data.polynomial)}`,
    ...PORTS.map((port) => `${port} is in the ${basisText(bases[port])}`),
    `${hexText(product.bits.a)} * ${hexText(product.bits.b)} = ${hexText(product.bits.p)} at the ports`,
  ];
  if (bases.a.kind !== 'polynomial') {
    const { a, b, p } = product.elements;
    lines.push(`${hexText(a)} * ${hexText(b)} = ${hexText(p)} in the polynomial basis`);
  }
  if (plan.kind === 'normal') {
    const { complexity, isLeast } = plan.basis;
    lines.push(
      `h has C_N = ${grouped(complexity)} terms${isLeast ? ', the fewest in this field' : ''}. ${printedXorsText(degree, complexity)}`,
    );
  }
  if (!luts)
    lines.push(grouping ? 'It is too large to map to LUTs.' : 'For its LUTs, add --study luts.');
  if (catalog && data.isOffered) lines.push(...catalogLines(catalog));
  if (rivals)
    lines.push(
      '',
      'All methods, with their formulas:',
      ...rivals.flatMap((each) => rivalLines(each, false)),
    );
  if (grouping) {
    lines.push('', 'What the LUTs hold:', ...grouping.flatMap((each) => rivalLines(each, true)));
    lines.push(...[publishedText(degree, taps) ?? []].flat());
  }
  return lines;
}

export function faults({ data }: Output<GaloisData>): string[] {
  return [...data.product.faults];
}
