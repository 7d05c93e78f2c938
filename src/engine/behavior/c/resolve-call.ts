import { InputError } from '../../core/diagnostics';
import { counted } from '../../core/words';
import type { Statement } from '../program';
import { describeType } from '../types';
import { assign, convert, read } from './build';
import type { CallResolver, Context } from './context';
import { valueType } from './resolve-declaration';
import { fixed, lookUp, resolveReference, resolveValue } from './resolve-expression';
import { resolveBody } from './resolve-statement';
import type { Declared } from './symbols';
import type { Declarator, ExpressionNode } from './syntax';

type Passed = [effects: readonly Statement[], parameter: Declared];

function passByValue(context: Context, parameter: Declarator, argument: ExpressionNode): Passed {
  const { effects, value } = resolveValue(context, argument);
  const type = valueType(parameter);
  const variable = context.symbols.allocate(parameter.name.text, type, [], argument);
  return [[...effects, assign(variable.place, convert(value, type, argument), argument)], variable];
}

/** A pointer or array parameter is another name for the caller's variable. */
function passByReference(
  context: Context,
  parameter: Declarator,
  argument: ExpressionNode,
): Passed {
  let passed: Passed | undefined;
  if (argument.kind === 'address' && parameter.isPointer) {
    const { effects, place, variable } = fixed(
      context,
      resolveReference(context, argument.operand),
      argument,
    );
    passed = [effects, { ...variable, place, sizes: [], isPointer: true }];
  } else if (argument.kind === 'name') {
    const variable = lookUp(context, argument);
    if (variable.isPointer || variable.sizes.length > 0) passed = [[], variable];
  }
  const [wanted, given] = [valueType(parameter), passed?.[1].type];
  if (!passed || given?.bits !== wanted.bits || given.signed !== wanted.signed) {
    throw new InputError(
      `${parameter.name.text} refers to ${describeType(wanted)} data. Pass a whole array or ` +
        '&variable of that type.',
      argument,
    );
  }
  return passed;
}

/** Inlines a call: each one gets its own slots, and so its own operations. */
export const resolveCall: CallResolver = (context, call) => {
  const { name, args } = call;
  const callee = context.unit.functions.find((each) => each.name.text === name.text);
  if (!callee) {
    const advice = context.bare
      ? 'Bare statements have no calls: write the design as functions'
      : 'Library functions are not available: define it in this file';
    throw new InputError(`There is no function ${name.text}. ${advice}.`, name);
  }
  if (context.openCalls.includes(name.text)) {
    throw new InputError('Recursion is not supported. Write it as a loop.', name);
  }
  if (args.length !== callee.parameters.length) {
    throw new InputError(
      `${name.text} takes ${counted(callee.parameters.length, 'argument')}.`,
      call,
    );
  }
  const passed = callee.parameters.map((parameter, at) => {
    const refers = parameter.isPointer || parameter.sizes.length > 0;
    return (refers ? passByReference : passByValue)(context, parameter, args[at]);
  });
  const { statements, result } = context.symbols.scoped(() => {
    callee.parameters.forEach((parameter, at) => {
      const [, variable] = passed[at];
      const isConst = parameter.isConst || variable.isConst;
      context.symbols.bind(parameter.name, { ...variable, name: parameter.name.text, isConst });
    });
    return resolveBody(context, callee);
  }, true);
  const span = { from: call.from, to: call.to };
  const effects: Statement[] = [
    ...passed.flatMap(([before]) => before),
    { kind: 'call', title: name.text, body: statements, span },
  ];
  if (!result) return effects;
  return { effects, value: read(result.place, result.type, span), type: result.type };
};
