import type { Span } from '../../core/diagnostics';
import type { Pins } from '../graph';
import type { Operator } from '../operators';
import type { CType } from './c-types';
import type { Token } from './lexer';

export type ExpressionNode = Span &
  (
    | { kind: 'number'; token: Token }
    | { kind: 'name'; name: string }
    | { kind: 'index'; array: ExpressionNode; index: ExpressionNode }
    | { kind: 'dereference' | 'address' | 'plus'; operand: ExpressionNode }
    | { kind: 'cast'; type: CType | 'void'; operand: ExpressionNode }
    /** `spellsConstant`: the sign of a number, or an operator inside a macro. */
    | { kind: 'operator'; operator: Operator; operands: ExpressionNode[]; spellsConstant?: boolean }
    | { kind: 'assign'; target: ExpressionNode; operator?: Operator; value: ExpressionNode }
    | { kind: 'increment'; target: ExpressionNode; operator: Operator; postfix: boolean }
    | { kind: 'comma'; first: ExpressionNode; second: ExpressionNode }
    | { kind: 'call'; name: Token; args: ExpressionNode[] }
  );

export type NodeOf<Kind> = Extract<ExpressionNode, { kind: Kind }>;

export interface Specifiers {
  readonly type: CType | 'void';
  readonly isStatic: boolean;
  readonly isConst: boolean;
}

export type Initializer = ExpressionNode | (Span & { kind: 'list'; items: Initializer[] });

export interface Declarator extends Specifiers {
  readonly name: Token;
  readonly isPointer: boolean;
  /** One size for each pair of brackets; undefined for `[]`. */
  readonly sizes: readonly (ExpressionNode | undefined)[];
  readonly initializer?: Initializer;
}

export type StatementNode = Span &
  (
    | { kind: 'declare'; declarators: Declarator[] }
    | { kind: 'expression'; expression: ExpressionNode }
    | { kind: 'block'; body: StatementNode[] }
    | { kind: 'if'; condition: ExpressionNode; yes: StatementNode; no?: StatementNode }
    | {
        kind: 'loop';
        keyword: Token;
        before?: StatementNode;
        condition?: ExpressionNode;
        advance?: ExpressionNode;
        body: StatementNode;
      }
    | { kind: 'return'; value?: ExpressionNode }
    | { kind: 'break' | 'continue' }
    | { kind: 'marked'; label?: Token; pins: Pins; statement: StatementNode }
  );

export interface FunctionNode {
  readonly name: Token;
  readonly returns: CType | 'void';
  readonly parameters: readonly Declarator[];
  readonly body: readonly StatementNode[];
}

/** Either bare statements, or functions with the declarations around them. */
export interface TranslationUnit {
  /** The machine's `int`. */
  readonly word: CType;
  readonly statements: readonly StatementNode[];
  readonly functions: readonly FunctionNode[];
  /** The names after `#pragma output`. */
  readonly namedOutputs: readonly Token[];
}
