import type { Variant } from '@sintez/coursework/variants';
import { BookOpen, Lightbulb } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Button } from '../ui/button.tsx';
import { Popover } from '../ui/popover.tsx';
import { VariantTask } from './variant-task.tsx';
import styles from './variants.module.css';

export function TaskPopover({ variant }: { variant: Variant }) {
  const label = useTranslations('variants')('task');
  const trigger = (
    <Button size="sm" variant="ghost" icon={variant.inferred ? Lightbulb : BookOpen}>
      {label}
    </Button>
  );
  return (
    <Popover label={label} trigger={trigger}>
      <div className={styles.popover}>
        <VariantTask variant={variant} />
      </div>
    </Popover>
  );
}
