import { GraphQLError, Kind, type SelectionSetNode, type ValidationRule } from 'graphql';

export const MAX_DEPTH = 12;
export const PARSE_OPTIONS = { maxTokens: 10_000 };

/** The graph has cycles (a project's documents' project…), and each turn of one multiplies the answer. */
export const depthLimit: ValidationRule = (context) => {
  const fragments = new Map<string, number>();

  function fragmentDepth(name: string): number {
    if (!fragments.has(name)) {
      // A fragment that holds itself is another rule's to report.
      fragments.set(name, 0);
      fragments.set(name, depthOf(context.getFragment(name)?.selectionSet));
    }
    return fragments.get(name)!;
  }

  function depthOf(set: SelectionSetNode | undefined): number {
    const depths = (set?.selections ?? []).map((selection) => {
      if (selection.kind === Kind.FRAGMENT_SPREAD) return fragmentDepth(selection.name.value);
      if (selection.kind === Kind.INLINE_FRAGMENT) return depthOf(selection.selectionSet);
      // Introspection has a limit of its own.
      return selection.name.value.startsWith('__') ? 0 : 1 + depthOf(selection.selectionSet);
    });
    return Math.max(0, ...depths);
  }

  return {
    OperationDefinition(operation) {
      const depth = depthOf(operation.selectionSet);
      if (depth <= MAX_DEPTH) return;
      const message = `The operation is ${depth} fields deep, and the limit is ${MAX_DEPTH}.`;
      context.reportError(new GraphQLError(message, { nodes: operation }));
    },
  };
};
