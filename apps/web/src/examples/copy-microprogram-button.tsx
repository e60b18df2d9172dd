'use client';

import { microprogramSnapshot } from '@sintez/documents';
import { CopyDrawingButton, type CopyProps } from './copy-drawing-button.tsx';

export const CopyMicroprogramButton = ({ source, ...rest }: CopyProps & { source: string }) => (
  <CopyDrawingButton {...rest} kind="MICROPROGRAM" snapshot={() => microprogramSnapshot(source)} />
);
