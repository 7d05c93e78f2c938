import type { Datapath } from './datapath';

const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

/** The keywords of IEEE 1364-2005. */
const RESERVED = words(`
  always and assign automatic begin buf bufif0 bufif1 case casex casez cell cmos config deassign
  default defparam design disable edge else end endcase endconfig endfunction endgenerate endmodule
  endprimitive endspecify endtable endtask event for force forever fork function generate genvar
  highz0 highz1 if ifnone incdir include initial inout input instance integer join large liblist
  library localparam macromodule medium module nand negedge nmos nor noshowcancelled not notif0
  notif1 or output parameter pmos posedge primitive pull0 pull1 pulldown pullup pulsestyle_ondetect
  pulsestyle_onevent rcmos real realtime reg release repeat rnmos rpmos rtran rtranif0 rtranif1
  scalared showcancelled signed small specify specparam strong0 strong1 supply0 supply1 table task
  time tran tranif0 tranif1 tri tri0 tri1 triand trior trireg unsigned use uwire vectored wait wand
  weak0 weak1 while wire wor xnor xor`);

/** Free in Verilog, but keywords of SystemVerilog or of Icarus. Escaping keeps the name as it is. */
const ESCAPED = words(`
  accept_on alias always_comb always_ff always_latch assert assume before bind bins binsof bit bool
  break byte chandle checker class clocking const constraint context continue cover covergroup
  coverpoint cross dist do endchecker endclass endclocking endgroup endinterface endpackage
  endprogram endproperty endsequence enum eventually expect export extends extern final first_match
  foreach forkjoin global iff ignore_bins illegal_bins implements implies import inside int
  interconnect interface intersect join_any join_none let local logic longint matches modport
  nettype new nexttime null package packed priority program property protected pure rand randc
  randcase randsequence ref reject_on restrict return s_always s_eventually s_nexttime s_until
  s_until_with sequence shortint shortreal soft solve static string strong struct super
  sync_accept_on sync_reject_on tagged this throughout timeprecision timeunit type typedef union
  unique unique0 until until_with untyped var virtual void wait_order weak wildcard with within
  wone wreal`);

/** `x[3]` becomes `x_3`, and a letter outside ASCII its code. */
function legalSpelling(name: string): string {
  return name
    .replace(/\[(\d+)\]/g, '_$1')
    .replace(
      /[^A-Za-z0-9_]/gu,
      (letter) => `u${letter.codePointAt(0)?.toString(16).padStart(4, '0')}`,
    );
}

/** Hands out the distinct, legal identifiers of one Verilog module. */
export class NameScope {
  private readonly taken = new Set<string>();

  isFree(name: string): boolean {
    return !RESERVED.has(name) && !this.taken.has(name) && legalSpelling(name) === name;
  }

  claim(wanted: string): string {
    let name = legalSpelling(wanted);
    while (!this.isFree(name)) name += '_';
    this.taken.add(name);
    return ESCAPED.has(name) ? `\\${name} ` : name;
  }
}

export interface ModulePorts {
  readonly module: string;
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
  /** Holds the ports' names, for whoever needs more. */
  readonly scope: NameScope;
}

/** A name that can stay as it is does; only then do the others get their underscores. */
export function portNames({ name, inputs, outputs }: Datapath): ModulePorts {
  const scope = new NameScope();
  for (const fixed of ['clk', 'rst', 'start', 'done']) scope.claim(fixed);
  const result = outputs.some(({ isReturn }) => isReturn) ? scope.claim('result') : '';
  const ports = [...inputs.map((port) => ({ ...port, isReturn: false })), ...outputs];
  const kept = ports.map((port) =>
    port.isReturn ? result : scope.isFree(port.name) && scope.claim(port.name),
  );
  const names = ports.map((port, at) => kept[at] || scope.claim(port.name));
  return {
    module: new NameScope().claim(name),
    inputs: names.slice(0, inputs.length),
    outputs: names.slice(inputs.length),
    scope,
  };
}
