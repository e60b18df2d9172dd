import { deriveDefence, deriveDrawnDefence } from '@sintez/coursework/worksheet';
import { attemptOf, type Paper } from '../works/work-tasks.ts';

export const defenceTasks = {
  defence: ({ paper, seed }: { paper: Paper; seed: number }) => deriveDefence(attemptOf(paper), seed),
  drawnDefence: ({ circuits, seed }: Pick<Paper, 'circuits'> & { seed: number }) =>
    deriveDrawnDefence(new Map(circuits), seed),
};
