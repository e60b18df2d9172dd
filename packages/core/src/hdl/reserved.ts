const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

/** With the words of SystemVerilog and of Icarus, since tools often read a `.v` file as those. */
export const VERILOG_WORDS = words(`
  always and assign automatic begin buf bufif0 bufif1 case casex casez cell cmos config deassign default
  defparam design disable edge else end endcase endconfig endfunction endgenerate endmodule endprimitive
  endspecify endtable endtask event for force forever fork function generate genvar highz0 highz1 if ifnone
  incdir include initial inout input instance integer join large liblist library localparam macromodule
  medium module nand negedge nmos nor noshowcancelled not notif0 notif1 or output parameter pmos posedge
  primitive pull0 pull1 pulldown pullup pulsestyle_ondetect pulsestyle_onevent rcmos real realtime reg
  release repeat rnmos rpmos rtran rtranif0 rtranif1 scalared showcancelled signed small specify specparam
  strong0 strong1 supply0 supply1 table task time tran tranif0 tranif1 tri tri0 tri1 triand trior trireg
  unsigned use uwire vectored wait wand weak0 weak1 while wire wor xnor xor
  accept_on alias always_comb always_ff always_latch assert assume before bind bins binsof bit break byte
  chandle checker class clocking const constraint context continue cover covergroup coverpoint cross dist do
  endchecker endclass endclocking endgroup endinterface endpackage endprogram endproperty endsequence enum
  eventually expect export extends extern final first_match foreach forkjoin global iff ignore_bins
  illegal_bins implements implies import inside int interconnect interface intersect join_any join_none let
  local logic longint matches modport nettype new nexttime null package packed priority program property
  protected pure rand randc randcase randsequence ref reject_on restrict return s_always s_eventually
  s_nexttime s_until s_until_with sequence shortint shortreal soft solve static string strong struct super
  sync_accept_on sync_reject_on tagged this throughout timeprecision timeunit type typedef union unique
  unique0 until until_with untyped var virtual void wait_order weak wildcard with within
  bool wone wreal
`);

/** With the words of VHDL-2008, and the library names that a signal would hide from the code we write. */
export const VHDL_WORDS = words(`
  abs access after alias all and architecture array assert attribute begin block body buffer bus case
  component configuration constant disconnect downto else elsif end entity exit file for function generate
  generic group guarded if impure in inertial inout is label library linkage literal loop map mod nand new
  next nor not null of on open or others out package port postponed procedure process pure range record
  register reject rem report return rol ror select severity shared signal sla sll sra srl subtype then to
  transport type unaffected units until use variable wait when while with xnor xor
  assume assume_guarantee context cover default fairness force inherit parameter property protected release
  restrict restrict_guarantee sequence strong vmode vprop vunit
  ieee std work std_logic std_logic_vector std_logic_1164 rising_edge time ns
`);
