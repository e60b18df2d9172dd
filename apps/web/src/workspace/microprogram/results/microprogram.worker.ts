import { answerTasks } from '../../live/answer-tasks.ts';
import { perform } from './tasks.ts';

answerTasks(perform);
