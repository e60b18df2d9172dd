import { useTranslations } from 'next-intl';
import { Field, Input } from '../ui/field.tsx';

const PASSWORD_LENGTH = { minLength: 8, maxLength: 128 };

export function NameField({ initial }: { initial?: string }) {
  const t = useTranslations('account');
  return (
    <Field label={t('name')} hint={t('nameHint')}>
      <Input
        name="name"
        autoComplete="name"
        defaultValue={initial}
        required
        pattern=".*\S.*"
        maxLength={100}
      />
    </Field>
  );
}

export function EmailField() {
  return (
    <Field label={useTranslations('account')('email')}>
      <Input name="email" type="email" autoComplete="username" required />
    </Field>
  );
}

export function PasswordField({ label }: { label: string }) {
  return (
    <Field label={label}>
      <Input name="password" type="password" autoComplete="current-password" required />
    </Field>
  );
}

export function NewPasswordField({ label }: { label: string }) {
  return (
    <Field
      label={label}
      hint={useTranslations('account')('passwordHint', { count: PASSWORD_LENGTH.minLength })}
    >
      <Input name="newPassword" type="password" autoComplete="new-password" required {...PASSWORD_LENGTH} />
    </Field>
  );
}
