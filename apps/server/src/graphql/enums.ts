// The schema spells in capitals what the packages spell in small letters.
export const lowerCase = <Value extends string>(value: Value) => value.toLowerCase() as Lowercase<Value>;
export const upperCase = <Value extends string>(value: Value) => value.toUpperCase() as Uppercase<Value>;
