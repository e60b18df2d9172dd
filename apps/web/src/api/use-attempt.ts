import { useToast } from '../ui/toast.tsx';
import { useErrorText } from './use-error-text.ts';

/** For an action with no form to show its failure in. */
export function useAttempt() {
  const toast = useToast();
  const errorText = useErrorText();
  return (action: Promise<unknown>) => void action.catch((error) => toast(errorText(error), 'danger'));
}
