import { indent } from '../../hdl/design.ts';
import { commentText, Identifiers } from '../../hdl/identifiers.ts';
import { bitRange, type Variable } from '../program.ts';
import { shownName } from '../rtl/module.ts';

export const rangeOf = (width: number): string => (width > 1 ? `[${width - 1}:0] ` : '');

/** A comma goes before a line's comment. */
const listed = (items: readonly string[]) =>
  indent(items.map((item, at) => (at + 1 < items.length ? item.replace(/ \/\/|$/, ',$&') : item)));

export const moduleText = (name: string, ports: readonly string[], groups: readonly string[][]): string =>
  [`module ${name} (`, ...listed(ports), ');', indentedGroups(groups), 'endmodule\n'].join('\n');

export const indentedGroups = (groups: readonly string[][]): string =>
  groups.flatMap((group) => (group.length ? indent(group).join('\n') : [])).join('\n\n');

export const instance = (
  module: string,
  name: string,
  ties: readonly (readonly [string, string])[],
): string[] => [`${module} ${name} (`, ...listed(ties.map(([port, net]) => `.${port}(${net})`)), ');'];

/** The identifiers of one module. `clk` and `rst` choose first, then the variables, which keep their own bit numbers. */
export class Names {
  private readonly identifiers = new Identifiers('verilog');
  private readonly taken = new Map<string, string>();
  private readonly variables: Map<string, Variable>;

  constructor(variables: readonly Variable[] = []) {
    this.variables = new Map(variables.map((own) => [own.name, own]));
    this.identifiers.takeAll(['clk', 'rst']);
    const spelled = this.identifiers.takeAll([...this.variables.keys()]);
    variables.forEach(({ name }, at) => this.taken.set(name, spelled[at]!));
  }

  fresh(wanted: string): string {
    return this.identifiers.take(shownName(wanted).replace('−', ' minus '));
  }

  of(net: string): string {
    if (!this.taken.has(net)) this.taken.set(net, this.fresh(net));
    return this.taken.get(net)!;
  }

  /** The range and the name. */
  declared(net: string, width: number): string {
    const own = width > 1 && this.variables.get(net);
    return (own ? `[${own.top}:${own.bottom}] ` : rangeOf(width)) + this.of(net);
  }

  port(kind: string, net: string, width: number): string {
    const isRespelled = this.variables.has(net) && this.of(net) !== net;
    return `${kind} ${this.declared(net, width)}${isRespelled ? ` // ${commentText(net, 'verilog')}` : ''}`;
  }

  bits(net: string, low: number, width: number): string {
    return `${this.of(net)}[${bitRange(this.variables.get(net), { low, width }, ':')}]`;
  }
}
