import { useTranslations } from 'next-intl';
import { Select } from './field.tsx';

interface RoleSelectProps<Role> {
  /** Whose role it is. */
  name: string;
  roles: readonly Role[];
  value: Role;
  labelOf(role: Role): string;
  onChange(role: Role): void;
}

export function RoleSelect<Role extends string>({
  name,
  roles,
  value,
  labelOf,
  onChange,
}: RoleSelectProps<Role>) {
  const t = useTranslations('common');
  return (
    <Select
      aria-label={t('roleOf', { name })}
      style={{ width: 'auto' }}
      value={value}
      onChange={({ target }) => onChange(target.value as Role)}
    >
      {roles.map((role) => (
        <option key={role} value={role}>
          {labelOf(role)}
        </option>
      ))}
    </Select>
  );
}
