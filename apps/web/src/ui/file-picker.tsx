import type { ComponentProps } from 'react';

interface Props extends Pick<ComponentProps<'input'>, 'ref' | 'accept' | 'multiple'> {
  onPick(files: [File, ...File[]]): void;
}

/** The system's dialog for choosing files. A click on `ref` opens it. */
export function FilePicker({ onPick, ...rest }: Props) {
  return (
    <input
      type="file"
      hidden
      {...rest}
      onChange={({ target }) => {
        const [first, ...more] = target.files ?? [];
        if (first) onPick([first, ...more]);
        // So that the same file can be chosen again once it is corrected.
        target.value = '';
      }}
    />
  );
}
