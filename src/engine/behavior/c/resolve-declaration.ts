import { InputError } from '../../core/diagnostics';
import type { Expression, Statement } from '../program';
import { assign, constant, convert } from './build';
import type { CType } from './c-types';
import type { Context } from './context';
import { resolveValue } from './resolve-expression';
import { type Declared, lengthOf } from './symbols';
import type { Declarator, ExpressionNode, Initializer } from './syntax';

export const MOST_ELEMENTS = 1024;

export function valueType({ type, name }: Declarator): CType {
  if (type === 'void') throw new InputError(`${name.text} cannot be void. Give it a type.`, name);
  return type;
}

function constantValue(context: Context, node: ExpressionNode, what: string): Expression {
  const { effects, value } = context.folding(() => resolveValue(context, node));
  if (value.kind === 'constant' && effects.length === 0) return value;
  throw new InputError(`${what} must be a constant. Use a number or a #define.`, node);
}

export function sizesOf(context: Context, { name, sizes, initializer }: Declarator): number[] {
  const counts = sizes.map((size, at) => {
    const value = size && constantValue(context, size, 'The size of an array');
    if (value?.kind === 'constant') return Number(value.value);
    if (at === 0 && initializer?.kind === 'list') return initializer.items.length;
    throw new InputError(`Give the size of the array, as in ${name.text}[4].`, name);
  });
  if (counts.some((count) => count < 1) || lengthOf({ sizes: counts }) > MOST_ELEMENTS) {
    throw new InputError(`An array must have from 1 to ${MOST_ELEMENTS} elements.`, name);
  }
  return counts;
}

/** One entry for each element in order, undefined where the list leaves it at zero. */
function flatten(
  initializer: Initializer,
  sizes: readonly number[],
): (ExpressionNode | undefined)[] {
  if (initializer.kind !== 'list') {
    if (sizes.length === 0) return [initializer];
    throw new InputError('An array takes a list in braces, such as {1, 2}.', initializer);
  }
  const length = lengthOf({ sizes });
  const items = initializer.items.flatMap((item) =>
    item.kind === 'list' ? flatten(item, sizes.slice(1)) : [item],
  );
  if (items.length > length) {
    throw new InputError(`This list has ${items.length} values for ${length} places.`, initializer);
  }
  return Array.from({ length }, (_, at) => items[at]);
}

function allocate(context: Context, declarator: Declarator): Declared {
  const { name, isPointer, isConst } = declarator;
  if (isPointer) {
    throw new InputError('Only a parameter can be a pointer. Use the variable itself.', name);
  }
  const sizes = sizesOf(context, declarator);
  return { ...context.symbols.allocate(name.text, valueType(declarator), sizes, name), isConst };
}

function declareState(context: Context, declarator: Declarator): Declared {
  const variable = allocate(context, declarator);
  const { initializer, name } = declarator;
  const nodes = initializer ? flatten(initializer, variable.sizes) : [];
  for (let at = 0; at < lengthOf(variable); at++) {
    const node = nodes[at];
    const given = node && constantValue(context, node, 'The first value of state');
    const value = given && convert(given, variable.type, name);
    const slot = variable.place.slot + at;
    const initial = value?.kind === 'constant' ? value.value : 0n;
    context.state.push({ ...context.symbols.slots[slot], slot, initial });
  }
  return variable;
}

export function resolveDeclarator(context: Context, declarator: Declarator): Statement[] {
  const { symbols } = context;
  const { name, initializer, isConst } = declarator;
  const isState = declarator.isStatic || (symbols.atFileScope && !context.bare);
  if (isState && !isConst) {
    const variable = context.statics.get(declarator) ?? declareState(context, declarator);
    context.statics.set(declarator, variable);
    symbols.bind(name, variable);
    return [];
  }
  let variable = allocate(context, declarator);
  const { type, place, sizes } = variable;
  const isPort = context.bare && symbols.atFileScope;
  if (isPort && !isConst) context.undetermined.push(variable);
  if (!initializer) {
    symbols.bind(name, variable);
    if (isPort && isConst) context.undetermined.push(variable);
    return isPort ? [] : [{ kind: 'clear', slot: place.slot, length: lengthOf(variable) }];
  }
  const statements = flatten(initializer, sizes).flatMap((node, at) => {
    const resolve = (): Statement[] => {
      const given = node ? resolveValue(context, node) : { effects: [], value: constant(0n, type) };
      const value = convert(given.value, type, node ?? name);
      if (isConst && sizes.length === 0 && value.kind === 'constant') {
        variable = { ...variable, constant: value.value };
      }
      return [...given.effects, assign({ slot: place.slot + at }, value, node ?? name)];
    };
    return isState ? context.folding(resolve) : resolve();
  });
  Object.assign(variable.usage, { first: 'write', last: 'write', written: true });
  symbols.bind(name, variable);
  return statements;
}
