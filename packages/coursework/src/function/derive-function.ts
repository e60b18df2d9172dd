import { symbol, type Derivation, type Section } from '@sintez/core/derivation';
import { deriveTruthTable, type FunctionDesign } from '@sintez/core/formats';
import { deriveBooleanCircuit, deriveFactoring, textbookRoutes } from '@sintez/core/multi-level';
import { deriveCanonicalForms, deriveMaps, deriveQuineMcCluskey } from '@sintez/core/two-level';
import { messages } from './messages.ts';

/** Up to this many inputs a minimal form gets its whole budget; past it the working must still follow typing. */
const EXACT_INPUTS = 8;

/** The working of a function or a system, from its truth table to its circuit in the Boolean basis. */
export function deriveFunction(design: FunctionDesign): Derivation {
  const { inputs, outputs } = design;
  const routes = textbookRoutes(design, inputs.length > EXACT_INPUTS ? 0.2 / outputs.length : 1);
  const minimisation = outputs.flatMap((output, index): Section[] => {
    const { name } = output;
    const id = (step: string) => (outputs.length > 1 ? `output-${index + 1}-${step}` : step);
    const covers = routes.map((route) => route.covers[index]!);
    const sections = [
      deriveCanonicalForms(inputs, output, id('canonical')),
      ...covers.map((cover) => deriveQuineMcCluskey(inputs, name, cover, id(cover.form))),
      ...deriveMaps(inputs, name, covers, id('maps')),
    ];
    if (outputs.length === 1) return sections;
    return [
      { id: `output-${index + 1}`, title: messages.output({ name: symbol(name) }), blocks: [], sections },
    ];
  });
  return {
    sections: [
      deriveTruthTable(design),
      ...minimisation,
      deriveFactoring(routes),
      deriveBooleanCircuit(design, routes),
    ],
  };
}
