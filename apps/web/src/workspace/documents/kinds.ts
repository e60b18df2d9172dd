import type { DocumentKind } from '@sintez/documents';
import {
  CircuitBoard,
  ClipboardList,
  Cpu,
  SquareFunction,
  Waypoints,
  Workflow,
  type LucideIcon,
} from 'lucide-react';
import { lazy, type ComponentType } from 'react';
import type { LiveDocument } from '../live/live-document.ts';

export interface EditorProps {
  live: LiveDocument;
  canEdit: boolean;
  /** The server has every edit made here, so work that it starts now is of what this person sees. */
  saved: boolean;
}

interface KindInWorkspace {
  icon: LucideIcon;
  /** Lays itself out with `EditorAndResults`. */
  Editor: ComponentType<EditorProps>;
}

export const KINDS: Record<DocumentKind, KindInWorkspace> = {
  FUNCTION: {
    icon: SquareFunction,
    Editor: lazy(async () => ({ default: (await import('../function/function-editor.tsx')).FunctionEditor })),
  },
  CIRCUIT: {
    icon: CircuitBoard,
    Editor: lazy(async () => ({ default: (await import('../circuit/circuit-editor.tsx')).CircuitEditor })),
  },
  AUTOMATON: {
    icon: Waypoints,
    Editor: lazy(async () => ({
      default: (await import('../automaton/automaton-editor.tsx')).AutomatonEditor,
    })),
  },
  GSA: {
    icon: Workflow,
    Editor: lazy(async () => ({ default: (await import('../gsa/gsa-editor.tsx')).GsaEditor })),
  },
  MICROPROGRAM: {
    icon: Cpu,
    Editor: lazy(async () => ({
      default: (await import('../microprogram/microprogram-editor.tsx')).MicroprogramEditor,
    })),
  },
  WORKSHEET: {
    icon: ClipboardList,
    Editor: lazy(async () => ({
      default: (await import('../../worksheet/worksheet-editor.tsx')).WorksheetEditor,
    })),
  },
};
