import type { ApolloClient } from '@apollo/client';
import { automatonFormatOf } from '@sintez/core/automaton-files';
import { CIRCUIT_EXTENSIONS, circuitFormatOf } from '@sintez/core/circuit-files';
import { importFunctionText } from '@sintez/core/formats';
import { looksLikeLsa } from '@sintez/core/gsa';
import { looksLikeProgram } from '@sintez/core/microcode';
import { graphql } from '../../../generated/gql.ts';
import type { useDocumentCommands } from '../use-document-commands.ts';

const IMPORT_CIRCUIT = graphql(`
  mutation ImportFile($projectId: ID!, $fileName: String!, $text: String!, $siblings: [TextFileInput!]) {
    importFile(projectId: $projectId, fileName: $fileName, text: $text, siblings: $siblings) {
      document {
        id
        project {
          ...WorkspaceProject
        }
      }
      warnings {
        message
        place {
          line
        }
      }
    }
  }
`);

export interface TextFile {
  fileName: string;
  text: string;
}

export interface Remark {
  message: string;
  line?: number;
}

interface Destination {
  client: ApolloClient;
  projectId: string;
  commands: ReturnType<typeof useDocumentCommands>;
}

interface Importer {
  extensions: readonly string[];
  reads(file: TextFile): boolean;
  /** Whether `other` comes in as a part of `file`. */
  uses?(file: TextFile, other: TextFile): boolean;
  /** Gives the id of the document to open. */
  add(file: TextFile, siblings: TextFile[], to: Destination): Promise<{ id: string; warnings: Remark[] }>;
}

/** A circuit, an automaton or a GSA. The server reads and lays out each of them. */
const isDrawing = ({ text, fileName }: TextFile): boolean =>
  /\.(json|lsa)$/i.test(fileName) ||
  (/\.txt$/i.test(fileName) && looksLikeLsa(text)) ||
  Boolean(circuitFormatOf(text, fileName) ?? automatonFormatOf(text, fileName));

const titleOf = (fileName: string) => fileName.replace(/(?<=.)\.\w+$/, '');

/** The first that reads a file takes it. */
const IMPORTERS: Importer[] = [
  {
    extensions: ['.mp'],
    reads: ({ text, fileName }) =>
      /\.mp$/i.test(fileName) || (/\.txt$/i.test(fileName) && looksLikeProgram(text)),
    add: async ({ text, fileName }, _, { commands }) => ({
      id: await commands.create('MICROPROGRAM', titleOf(fileName), text),
      warnings: [],
    }),
  },
  {
    extensions: [...CIRCUIT_EXTENSIONS, '.kiss2', '.kiss', '.fsm', '.lsa'],
    reads: isDrawing,
    uses: ({ text }, { fileName }) =>
      text.toLowerCase().includes(`<elementname>${fileName.toLowerCase().replaceAll('&', '&amp;')}<`),
    async add(file, siblings, { client, projectId }) {
      const { data } = await client.mutate({
        mutation: IMPORT_CIRCUIT,
        variables: { projectId, ...file, siblings },
      });
      const { document, warnings } = data!.importFile;
      return {
        id: document.id,
        warnings: warnings.map(({ message, place }) => ({ message, line: place?.line })),
      };
    },
  },
  {
    extensions: ['.fn', '.csv', '.tsv', '.pla', '.txt'],
    reads: () => true,
    add: async ({ text, fileName }, _, { commands }) => ({
      id: await commands.create('FUNCTION', titleOf(fileName), importFunctionText(text, fileName)),
      warnings: [],
    }),
  },
];

export const IMPORT_EXTENSIONS = IMPORTERS.flatMap(({ extensions }) => extensions);

/** The files to import, each with those it uses at any depth. A used file is not imported a second time by itself. */
export function planImport(files: readonly TextFile[]) {
  const all = files.map((file) => {
    const importer = IMPORTERS.find(({ reads }) => reads(file))!;
    const used = new Set([file]);
    for (const user of used)
      for (const other of files) if (!used.has(other) && importer.uses?.(user, other)) used.add(other);
    return { file, importer, siblings: [...used].slice(1) };
  });
  // Of files that use each other, the first is taken.
  return all.filter((own, at) =>
    all.every(
      (other, place) =>
        !other.siblings.includes(own.file) || (own.siblings.includes(other.file) && at < place),
    ),
  );
}
