'use client';

import type { Diagram } from '@sintez/core/diagram';
import { circuitSnapshot } from '@sintez/documents';
import { CopyDrawingButton, type CopyProps } from './copy-drawing-button.tsx';

export const CopyCircuitButton = ({ diagram, ...rest }: CopyProps & { diagram: Diagram }) => (
  <CopyDrawingButton {...rest} kind="CIRCUIT" snapshot={() => circuitSnapshot(diagram)} />
);
