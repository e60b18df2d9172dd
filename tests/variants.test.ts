import { BASES, checkCircuit, checkTarget } from '@sintez/core/circuit';
import { readFunctionText } from '@sintez/core/formats';
import { BANKS, deriveTarget, variantsOf, variantSource } from '@sintez/coursework';
import { expect, test } from 'vitest';

const variants = BANKS.flatMap(({ id }) => variantsOf(id));

test.each(variants)('the textbook builds a right circuit for $id in every basis', (variant) => {
  const design = readFunctionText(variantSource(variant, 'en'));
  for (const basis of BASES) {
    const { circuit } = deriveTarget(design, { basis });
    expect(checkCircuit(circuit, design).verdict, basis).toBe('equal');
    expect(checkTarget(circuit, { basis }), basis).toEqual([]);
  }
});
