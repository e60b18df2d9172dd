/** A full adder of two half adders. */
export const ADDER_BLIF = `.model adder
.inputs a b c
.outputs s p
.subckt half x=a y=b sum=t carry=u
.subckt half x=t y=c sum=s carry=v
.names u v p
1- 1
-1 1
.end
.model half
.inputs x y
.outputs sum carry
.names x y sum
01 1
10 1
.names x y carry
11 1
.end
`;

/** f = ab ∨ ¬a·c ∨ bc. No test shows the last term stuck at 0. */
export const CONSENSUS_BENCH = `INPUT(a)
INPUT(b)
INPUT(c)
OUTPUT(f)
n = NOT(a)
p = AND(a, b)
q = AND(n, c)
r = AND(b, c)
f = OR(p, q, r)
`;

export const TOGGLE_BENCH = 'INPUT(t)\nOUTPUT(q)\nd = XOR(t, q)\nq = DFF(d)\n';
