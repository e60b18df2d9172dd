import {
  Circle,
  CircleCheck,
  CircleDashed,
  CircleDot,
  CircleQuestionMark,
  CircleX,
  Contrast,
  CornerDownRight,
  type LucideIcon,
} from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { StepStatus } from '../generated/graphql.ts';
import type { Tone } from '../ui/badge.tsx';

/** Each has a shape of its own, so that none is told by colour alone. */
export const STATUS_LOOKS: Record<StepStatus, { icon: LucideIcon; tone: Tone }> = {
  EMPTY: { icon: Circle, tone: 'neutral' },
  UNFINISHED: { icon: CircleDashed, tone: 'neutral' },
  UNREADABLE: { icon: CircleQuestionMark, tone: 'warning' },
  ANSWERED: { icon: CircleDot, tone: 'accent' },
  WRONG: { icon: CircleX, tone: 'danger' },
  PARTIAL: { icon: Contrast, tone: 'warning' },
  FOLLOWS: { icon: CornerDownRight, tone: 'accent' },
  CORRECT: { icon: CircleCheck, tone: 'success' },
};

export function StatusIcon({ status }: { status: StepStatus }) {
  const t = useTranslations('worksheet.status');
  const { icon: Icon, tone } = STATUS_LOOKS[status];
  const color = `var(--${tone === 'neutral' ? 'text-muted' : tone})`;
  return <Icon size={16} role="img" aria-label={t(status)} style={{ color }} />;
}
