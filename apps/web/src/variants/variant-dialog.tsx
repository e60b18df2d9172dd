import { plainText } from '@sintez/core/derivation';
import { variantSource } from '@sintez/coursework/variants';
import { useLocale, useTranslations } from 'next-intl';
import { Button } from '../ui/button.tsx';
import { Dialog, type OpenState } from '../ui/dialog.tsx';
import { VariantPicker } from './variant-picker.tsx';

interface Props extends OpenState {
  busy: boolean;
  onPick(title: string, source: string): void;
}

export function VariantDialog({ busy, onPick, ...state }: Props) {
  const t = useTranslations('variants');
  const locale = useLocale();
  return (
    <Dialog wide="extra" title={t('title')} {...state}>
      <VariantPicker
        actions={(variant) => (
          <Button
            variant="primary"
            busy={busy}
            onClick={() => onPick(plainText(variant.title, locale), variantSource(variant, locale))}
          >
            {t('add')}
          </Button>
        )}
      />
    </Dialog>
  );
}
