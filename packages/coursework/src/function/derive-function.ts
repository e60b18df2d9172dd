import { rowsWith, type Specification } from '@sintez/core/boolean';
import { DEFAULT_TARGET, type Circuit, type Target } from '@sintez/core/circuit';
import { symbol, type Derivation, type Section } from '@sintez/core/derivation';
import { deriveTruthTable, type FunctionDesign } from '@sintez/core/formats';
import { deriveFactoring, deriveTextbookCircuit, type Analysis } from '@sintez/core/multi-level';
import { deriveCanonicalForms, deriveMaps, deriveQuineMcCluskey } from '@sintez/core/two-level';
import type { Scope } from './marks.ts';
import { variantSections } from '../variants/derive-variant.ts';
import { messages } from './messages.ts';
import { routesOf } from './routes.ts';

/** From the truth table to the bracket forms. */
export function formSections(design: FunctionDesign, tabular: Scope['quineMcCluskey']): Section[] {
  const { inputs, outputs } = design;
  const routes = routesOf(design);
  const minimisation = outputs.flatMap((output, index): Section[] => {
    const { name, table } = output;
    const id = (step: string) => (outputs.length > 1 ? `output-${index + 1}-${step}` : step);
    const covers = routes.map((route) => route.covers[index]!);
    const maps = deriveMaps(inputs, name, covers, id('maps'));
    const larger = rowsWith(table, '1').length >= rowsWith(table, '0').length ? 'dnf' : 'cnf';
    // Where there are no maps, the tabular method is the only one that gives the forms.
    const worked = covers.filter(
      ({ form }) => !maps.length || tabular === 'both' || (tabular === 'larger' && form === larger),
    );
    const sections = [
      ...(tabular === 'none' ? [] : [deriveCanonicalForms(inputs, output, id('canonical'))]),
      ...worked.map((cover) => deriveQuineMcCluskey(inputs, name, cover, id(cover.form))),
      ...maps,
    ];
    if (outputs.length === 1) return sections;
    return [
      { id: `output-${index + 1}`, title: messages.output({ name: symbol(name) }), blocks: [], sections },
    ];
  });
  return [...variantSections(design), deriveTruthTable(design), ...minimisation, deriveFactoring(routes)];
}

/** The textbook's circuit for one target, with its working. */
export function deriveTarget(
  design: Specification,
  target: Target,
  analysis?: Analysis,
): { circuit: Circuit; derivation: Derivation } {
  const { circuit, section } = deriveTextbookCircuit(design, routesOf(design), target, analysis);
  return { circuit, derivation: { sections: [section] } };
}

/** The working of a function or a system, from its truth table to its circuit in the Boolean basis. */
export function deriveFunction(design: FunctionDesign): Derivation {
  return {
    sections: [...formSections(design, 'both'), ...deriveTarget(design, DEFAULT_TARGET).derivation.sections],
  };
}
