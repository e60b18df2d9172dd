'use client';

import { sketchOf } from '@sintez/core/sketch';
import type { ControlSubject } from '@sintez/coursework';
import { automatonSnapshot, gsaSnapshot } from '@sintez/documents';
import { layOutChart, layOutSketch } from '@sintez/render';
import { CopyDrawingButton, type CopyProps } from './copy-drawing-button.tsx';

export const CopyControlButton = ({ subject, ...rest }: CopyProps & { subject: ControlSubject }) =>
  'chart' in subject ? (
    <CopyDrawingButton {...rest} kind="GSA" snapshot={() => gsaSnapshot(layOutChart(subject.chart))} />
  ) : (
    <CopyDrawingButton
      {...rest}
      kind="AUTOMATON"
      snapshot={() => automatonSnapshot(layOutSketch(sketchOf(subject.machine)))}
    />
  );
