import { useTranslations } from 'next-intl';
import { Field, Select } from '../ui/field.tsx';

interface Props {
  documents: readonly { id: string; title: string }[];
  index: number;
  onChange(index: number): void;
}

/** Which of a work's documents is shown. A single one needs no choice. */
export function DocumentChoice({ documents, index, onChange }: Props) {
  const t = useTranslations('grading');
  if (documents.length < 2) return null;
  return (
    <Field label={t('documents')}>
      <Select value={index} onChange={({ target }) => onChange(target.selectedIndex)}>
        {documents.map(({ id, title }, at) => (
          <option key={id} value={at}>
            {title}
          </option>
        ))}
      </Select>
    </Field>
  );
}
