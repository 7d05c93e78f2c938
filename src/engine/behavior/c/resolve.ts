import { indices } from '../../core/arrays';
import { type Diagnostic, InputError } from '../../core/diagnostics';
import type { Program, SlotPort, Statement } from '../program';
import { Context } from './context';
import { resolveCall } from './resolve-call';
import { sizesOf, valueType } from './resolve-declaration';
import { resolveBody, resolveList } from './resolve-statement';
import { type Declared, lengthOf, type Mention } from './symbols';
import type { FunctionNode, TranslationUnit } from './syntax';

type Interface = Pick<Program, 'name' | 'inputs' | 'outputs' | 'body'>;

function portsOf({ symbols }: Context, variable: Declared): SlotPort[] {
  return indices(lengthOf(variable)).map((offset) => {
    const slot = variable.place.slot + offset;
    return { ...symbols.slots[slot], slot };
  });
}

function inputsOf(context: Context, variable: Declared, optional: boolean): Program['inputs'] {
  return portsOf(context, variable).map((port) => ({ ...port, optional }));
}

/** The variables that `#pragma output` names, looked up in the current scope. */
function namedOutputs({ unit, symbols }: Context): Declared[] {
  return unit.namedOutputs.map((name) => {
    const variable = symbols.find(name.text);
    if (!variable) throw new InputError(`There is no variable ${name.text} to output.`, name);
    symbols.mention(name, variable);
    return variable;
  });
}

function bareInterface(context: Context, body: Statement[]): Interface {
  const named = new Set(namedOutputs(context));
  const { undetermined, statics } = context;
  const candidates = new Set([...undetermined, ...statics.values(), ...named]);
  const isState = new Set(statics.values());
  const outputs = [...candidates].filter(
    (each) => named.has(each) || (each.usage.last === 'write' && !isState.has(each)),
  );
  const inputs = undetermined.flatMap((each) =>
    inputsOf(context, each, each.usage.first !== 'read'),
  );
  return { name: 'top', inputs, outputs: outputs.flatMap((each) => portsOf(context, each)), body };
}

function functionInterface(context: Context, top: FunctionNode, before: Statement[]): Interface {
  const { symbols } = context;
  const parameters = top.parameters.map((parameter) => {
    const { name, isPointer, isConst } = parameter;
    if (isPointer && (isConst || parameter.sizes.length > 0)) {
      throw new InputError(
        `Here a pointer can only be an output. Pass an input by value, or as an array with its size: ${name.text}[8].`,
        name,
      );
    }
    const allocated = symbols.allocate(
      name.text,
      valueType(parameter),
      sizesOf(context, parameter),
      name,
    );
    const variable = { ...allocated, isPointer, isConst };
    symbols.bind(name, variable);
    return variable;
  });
  const { statements, result } = resolveBody(context, top);
  const unwritten = parameters.findIndex(({ isPointer, usage }) => isPointer && !usage.written);
  if (unwritten >= 0) {
    const { name } = top.parameters[unwritten];
    throw new InputError(`The output *${name.text} is never written. Assign to it.`, name);
  }
  const inputs = parameters
    .filter(({ isPointer }) => !isPointer)
    .flatMap((each) =>
      inputsOf(context, each, each.sizes.length > 0 && each.usage.first === 'write'),
    );
  const written = parameters.filter(
    ({ isPointer, sizes, usage }) => usage.written && (isPointer || sizes.length > 0),
  );
  const outputs = [
    ...[...new Set([...written, ...namedOutputs(context)])].flatMap((each) =>
      portsOf(context, each),
    ),
    ...(result ? [{ name: 'result', ...result.place, type: result.type, isReturn: true }] : []),
  ];
  const cleared = parameters
    .filter(({ isPointer }) => isPointer)
    .map(({ place }): Statement => ({ kind: 'clear', slot: place.slot, length: 1 }));
  return { name: top.name.text, inputs, outputs, body: [...before, ...cleared, ...statements] };
}

/** Resolves names and types, and finds the design's inputs, outputs and state. */
export function resolve(
  unit: TranslationUnit,
  warnings: Diagnostic[],
): { program: Program; mentions: Mention[] } {
  const defined = new Set<string>();
  for (const { name } of unit.functions) {
    if (defined.has(name.text))
      throw new InputError(`${name.text} is defined twice. Keep one.`, name);
    defined.add(name.text);
  }
  const context = new Context(unit, warnings, resolveCall);
  const { symbols, state } = context;
  const { statements } = resolveList(context, unit.statements, {});
  const top = unit.functions.at(-1);
  const ports = top
    ? symbols.scoped(() => functionInterface(context, top, statements))
    : bareInterface(context, statements);
  if (ports.outputs.length === 0) {
    const advice = top
      ? 'Return a value, or write through a pointer parameter'
      : 'Write a statement such as y = a * x + b; or name a result with #pragma output';
    throw new InputError(
      `The design has no output. ${advice}.`,
      top?.name ?? unit.statements.at(-1),
    );
  }
  const form = top ? 'function' : 'statements';
  const program: Program = { ...ports, form, slots: symbols.slots, state };
  return { program, mentions: [...symbols.mentions.values()] };
}
