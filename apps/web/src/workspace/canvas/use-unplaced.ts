import { useMemo } from 'react';

/** A drawing with all its nodes at the origin. It stays the same object while they are only moved. */
export function useUnplaced<Drawn extends Record<Key, object[]>, Key extends string>(
  drawn: Drawn,
  nodes: Key,
): Drawn {
  const json = useMemo(
    () => JSON.stringify({ ...drawn, [nodes]: drawn[nodes].map((node) => ({ ...node, x: 0, y: 0 })) }),
    [drawn, nodes],
  );
  return useMemo(() => JSON.parse(json), [json]);
}
