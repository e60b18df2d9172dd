/** Rows that a table of variants might start with, by the kind of task. */
export const TABLE_SAMPLES = {
  function: '1;2 <= |x4x5x1 - x2x3| <= 5;x4x5 = 0\n2;(x4x5 + x1x2x3) = 0, 5, 8;x1x2x4 = 1',
  system: '1;"inputs A[4]\nC[4] = (A + 3) mod 13\nC = d when A >= 13"',
  analysis: '1;f = (x1 ∨ ¬x2) ⊕ x3 x4\n2;f = (x1 ↓ x2) ∨ ¬x3 x4',
  automaton: '1;"   a1    a2    a3\nz1 a2/w1 a3/w2 a1/w1\nz2 a1/w2 a1/w1 a2/w2"',
  gsa: '1;Yн y1 x1↑1 (y2 y3) ↓1 y4 Yк\n2;Yн ↓1 y1 x1↑1 y2 x2↑2 y3 ↓2 Yк',
  microprogram:
    '1;"I[3..0], A[3..0]:\nm1 { A := I }\nm2 { A := A - 1 } <<GO(A == 0; m2, m3)>>\nm3 { A := A + I } <<STOP>>"',
};

type Kind = keyof typeof TABLE_SAMPLES;

export function tableKindOf(template: string): Kind {
  if (template === 'part-2') return 'system';
  return template in TABLE_SAMPLES ? (template as Kind) : 'function';
}
