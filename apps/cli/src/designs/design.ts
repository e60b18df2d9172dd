import type { Circuit } from '@sintez/core/circuit';
import type { Diagnostic } from '@sintez/core/derivation';
import type { Diagram, Library, Logic } from '@sintez/core/diagram';
import type { FunctionDesign, Pla } from '@sintez/core/formats';
import type { Program } from '@sintez/core/microcode';
import type { ControlSubject } from '@sintez/coursework';
import type { Source } from '../terminal/diagnostics.ts';

export interface Drawing {
  name: string;
  diagram: Diagram;
  library: Library;
  logic: Logic;
  /** It is refused if it has errors, memory or a loop. */
  combinational(): Circuit;
}

/** An automaton or a GSA. */
export interface Control {
  kind: 'machine' | 'chart';
  name: string;
  subject: ControlSubject;
  source: Source;
}

export interface Microprogram {
  name: string;
  program: Program;
}

/** What a file holds, in the forms that commands ask for. A form that it does not have is refused. */
export interface Design {
  warnings: readonly Diagnostic[];
  functions(): FunctionDesign;
  /** Present if it is a PLA, which may be too large for `functions`. */
  cubes?: { pla: Pla; source: Source };
  /** Present if it is a circuit already. */
  drawing?: Drawing;
  control?: Control;
  /** It has `control` too, which is its GSA. */
  microprogram?: Microprogram;
}
