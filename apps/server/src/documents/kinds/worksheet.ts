import { MAX_SOURCE_LENGTH } from '@sintez/core/formats';
import { worksheetSnapshot, type WorksheetSnapshot } from '@sintez/documents';
import { limited } from '../../graphql/input.ts';
import { fieldNames } from '../../graphql/messages.ts';
import { designMessages } from '../messages.ts';
import type { DesignKind } from './kind.ts';

/** Answers mean something only beside their task, so all else about them is asked of the `Work`. */
export const worksheetKind: DesignKind<WorksheetSnapshot> = {
  empty: worksheetSnapshot(),
  checkNew: ({ answers }) => void limited(JSON.stringify(answers), fieldNames.source(), MAX_SOURCE_LENGTH),
  read: () => ({
    diagnostics: [],
    spec: null,
    reason: { severity: 'error', message: designMessages.onlyAnswers() },
  }),
};
