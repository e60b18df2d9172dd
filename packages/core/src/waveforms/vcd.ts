import type { WaveformBlock } from '../derivation/blocks.ts';

/** The printable ASCII characters but `$` and `#`, with which some readers take a code for a keyword or a time. */
const CODE_DIGITS = Array.from({ length: 94 }, (_, at) => String.fromCharCode(33 + at)).filter(
  (digit) => !'$#'.includes(digit),
);

const codeOf = (index: number): string =>
  CODE_DIGITS[index % CODE_DIGITS.length]! +
  (index < CODE_DIGITS.length ? '' : codeOf(Math.floor(index / CODE_DIGITS.length) - 1));

/** A space would end a name, a dot or a bracket would split it, and `$end` would close its line. */
const referenceOf = (name: string) => name.replace(/^!/, 'not_').replace(/[^\p{L}\p{N}_]/gu, '_') || '_';

/** A value change dump of IEEE 1364. A step lasts a nanosecond. */
export function writeVcd(
  { signals }: WaveformBlock,
  { module = 'circuit' }: { module?: string } = {},
): string {
  const lines = ['$version Sintez $end', '$timescale 1 ns $end', `$scope module ${referenceOf(module)} $end`];
  const used = new Set<string>();
  signals.forEach(({ name, width }, at) => {
    let reference = referenceOf(name);
    while (used.has(reference)) reference += '_';
    used.add(reference);
    lines.push(`$var wire ${width} ${codeOf(at)} ${reference}${width > 1 ? ` [${width - 1}:0]` : ''} $end`);
  });
  lines.push('$upscope $end', '$enddefinitions $end');

  const steps = signals[0]?.values.length ?? 0;
  for (let step = 0; step < steps; step++) {
    const changes = signals.flatMap(({ width, values }, at) => {
      if (step && values[step] === values[step - 1]) return [];
      const digits = values[step]?.toString(2) ?? 'x';
      return width > 1 ? `b${digits} ${codeOf(at)}` : digits + codeOf(at);
    });
    if (!step) lines.push('#0', '$dumpvars', ...changes, '$end');
    else if (changes.length) lines.push(`#${step}`, ...changes);
  }
  // Without a last time a viewer gives the last step no width.
  return `${lines.join('\n')}\n#${steps}\n`;
}
