/** What the mapping part hands to its story, report and pictures. */
import type { Polynomial } from '../../../engine/algebra/polynomial';
import type { Ilp } from '../../../engine/core/ilp';
import type { Approximation } from '../../../engine/poly/approximate/approximate';
import type { FunctionName } from '../../../engine/poly/functions';
import type { Accuracy, InexactMatch } from '../../../engine/poly/mapping/accuracy';
import type { Goal } from '../../../engine/poly/mapping/goals';
import type { Limits } from '../../../engine/poly/mapping/limits-model';
import type { Costs, Mapping } from '../../../engine/poly/mapping/network';
import type { SearchMove, SearchNode } from '../../../engine/poly/mapping/search';
import type { SelectMove } from '../../../engine/poly/mapping/select';
import type { Drawing } from '../pictures/drawing';

/** `name = polynomial`, of which only the first terms are kept. */
export interface Equation {
  readonly name: string;
  readonly polynomial: Polynomial;
  readonly length: number;
  /** Set if the polynomial is this function's argument. */
  readonly fn?: FunctionName;
}

/** A mapping as it is drawn. Of a large one, that is an excerpt. */
export interface Shown {
  readonly costs: Costs;
  readonly drawing: Drawing;
}

export interface TreeNode {
  readonly parent?: number;
  readonly reason: SearchNode['reason'];
  /** The side relations that it adds, or the form that it starts from. */
  readonly label: string;
  readonly bound: number;
  readonly outcome: Extract<SearchMove, { kind: 'visit' }>['outcome'] | 'pruned';
  readonly mapping?: Shown;
  readonly relations: readonly (Equation & { readonly isNew: boolean })[];
  readonly outputs: readonly Equation[];
}

export interface TreeMove {
  /** A node is closed if a mapping beats its bound while it waits. The end is at the best. */
  readonly kind: 'reach' | 'close' | 'end';
  readonly node: number;
  /** The node of the best mapping after the move. None means the plain mapping, if any. */
  readonly best?: number;
}

export interface Tree {
  readonly nodes: readonly TreeNode[];
  readonly moves: readonly TreeMove[];
}

/** A network multiplied out. */
export interface Expansion {
  /** The value of each instance in the inputs. */
  readonly values: readonly Equation[];
  readonly specification: readonly Equation[];
}

export interface Front {
  /** From the fastest. The limits do not apply to them. */
  readonly points: readonly Mapping[];
  /** All the others that were found. */
  readonly others: readonly Costs[];
  readonly moves: readonly (Omit<SelectMove, 'found'> & { readonly found?: Shown })[];
  readonly model?: Ilp;
}

export interface MappingData {
  readonly goal: Goal;
  readonly limits: Limits;
  readonly chosen: Mapping;
  /** No mapping has less of the goal's figure. */
  readonly lowerBound: number;
  readonly plain: Shown;
  /** False if table I had to lend the plain mapping a component. */
  readonly isPlainInLibrary: boolean;
  readonly tolerance: number;
  readonly matches: readonly InexactMatch[];
  /** Set if there is an inexact match. */
  readonly accuracy?: Accuracy;
  /** Of the functions that the library lacks. */
  readonly approximations: readonly Approximation[];
  /** How the network compares with the source, in a few words. */
  readonly agreement: string;
  readonly tree: Tree;
  readonly expansion?: Expansion;
  readonly front?: Front;
}
