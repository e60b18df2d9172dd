import { Random } from '../../search/random.ts';

/** Euclid's algorithm, with the microblocks that Antik gives it. */
export const GCD = `I1[7..0], I2[7..0], D[7..0], rI, rO, A[7..0]:, B[7..0]:, S[7..0], z, p
z = S == 0
D = A
idle    { rO := 0 }
wait    <<GO(rI; wait, load)>>
load    { rO := 0; A := I1; B := I2 }
compare { (p, S) = A - B } <<GO(z; which, done)>>
which   <<GO(p; lessB, lessA)>>
lessB   { (x, B:) = -A + B } <<GO compare>>
lessA   { (x, A:) = A - B } <<GO compare>>
done    { rO := 1 } <<GO wait>>
`;

/** The algorithm on which the text shows every way of addressing. */
export const FIVE_BLOCKS = `a, b
n1{y1} n2{y2} g1<<GO(a;g1,n3)>> n3{y3} n4{y4} <<GO((a,b);n5,n3,n1,n1)>> n5{y5} <<GO(a;n5,n3)>>`;

/** A valid program with every kind of assignment and jump. */
export function randomProgram(seed: number, size: number): string {
  const random = new Random(seed);
  const pick = (...items: string[]) => items[random.below(items.length)]!;
  const word = () => pick('A', 'B', 'I', 'W', '¬A', '(C,C)', '(B[2..0],a)', 'L1(B)');
  const value = () =>
    pick(
      word(),
      `${random.below(10)}`,
      `${word()}${pick('+', '-', '&', '⊕', '|')}${word()}`,
      `A+${word()}+b`,
      `-B-${word()}`,
    );
  const label = () => pick('m', 'm', 'g') + random.below(size);
  const labels = (count: number) => Array.from({ length: count }, label).join();
  const steady = () => pick('a', 'b', 'A[0]', 'A<B', 'z', 'C[1]', 'A[C]');
  const lines = Array.from({ length: size }, (_, at) => {
    const hasSum = random.chance(400);
    const body = [
      hasSum ? `(p,S)=${word()}${pick('+', '-')}${word()}` : '',
      pick('', `A:=${value()}`, hasSum ? 'A:=S+B' : 'A:=A+1', 'A[3..2]:=C; A[1..0]:=C-I[1..0]'),
      pick('', '', `B:=${value()}`, 'B[C]:=a'),
      pick('', 'C:=C-1', 'C:=I[2..1]+C'),
      pick('', '', 'done', `O=${value()}`),
    ];
    const prompt =
      hasSum && random.chance(700)
        ? `<<GO((${pick('p', 'S==0')},${pick('p', 'S[1]', steady())});g${at},${labels(3)})>>`
        : '';
    const next = at + 1 < size ? `m${at + 1}` : 'm0';
    const jump = pick(
      ...[
        `GO ${next}`,
        `GO(${steady()};${next},${label()})`,
        `GO(${steady()};${label()},${next})`,
        `GO((${steady()},${steady()});${next},${labels(3)})`,
      ],
      ...(seed % 3 ? [] : [pick('CALL sub', `JUMP(C;${next},${labels(3)})`)]),
    );
    return `m${at}{${body.filter(Boolean).join('; ')}} ${prompt} g${at}<<${jump}>>`;
  });
  const head =
    'I[3..0], a, b, A[3..0]:, B[3..0]:, C[1..0]:, W[3..0], S[3..0], O[3..0], p, z\nW = A + I\nz = W == 0';
  const tail =
    '<<GO m0>>\nsub{A:=I; B:=B+A; C:=C+1; (p,S)=A-B} <<GO(p;out,deep)>> deep<<CALL leaf>> out<<RETURN>> leaf{C:=¬C} <<RETURN>>';
  return [head, ...lines, tail].join('\n');
}
