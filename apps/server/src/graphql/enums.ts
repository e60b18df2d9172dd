// The schema spells in capitals what the packages spell in small letters.
export const lowerCase = <Value extends string>(value: Value) => value.toLowerCase() as Lowercase<Value>;
export const upperCase = <Value extends string>(value: Value) => value.toUpperCase() as Uppercase<Value>;

type Replaced<
  Value,
  From extends string,
  To extends string,
> = Value extends `${infer Head}${From}${infer Tail}` ? `${Head}${To}${Replaced<Tail, From, To>}` : Value;

export const kebabCase = <Value extends string>(value: Value) =>
  lowerCase(value).replaceAll('_', '-') as Replaced<Lowercase<Value>, '_', '-'>;
export const constantCase = <Value extends string>(value: Value) =>
  upperCase(value).replaceAll('-', '_') as Replaced<Uppercase<Value>, '-', '_'>;

export const VERDICTS = { equal: 'EQUAL', different: 'DIFFERENT', 'out-of-budget': 'UNDECIDED' } as const;
