import { setField } from '@sintez/documents';
import { useEffect, useEffectEvent } from 'react';
import { useChange } from '../workspace/canvas/use-change.ts';
import type { LiveDocument } from '../workspace/live/live-document.ts';
import { setFocus, type Peer } from '../workspace/live/presence.ts';
import type { Editing } from './sheet.ts';

type UndoEvent = { stackItem: { meta: Map<unknown, unknown> } };

export const isAtStep = ({ focus }: Peer, step: string) => focus?.split('/')[0] === step;

/** Edits one step. An undo that reaches back into another step opens it, so that nothing changes unseen. */
export function useEditing(
  live: LiveDocument,
  step: string,
  peers: readonly Peer[],
  open: (step: string) => void,
): Editing {
  const change = useChange(live);
  const { undo, awareness } = live;

  useEffect(() => {
    undo.stopCapturing();
    setFocus(awareness, step);
  }, [undo, awareness, step]);

  const added = useEffectEvent(({ stackItem }: UndoEvent) =>
    stackItem.meta.set('step', undo.currStackItem?.meta.get('step') ?? step),
  );
  const popped = useEffectEvent(({ stackItem }: UndoEvent) => {
    const edited = stackItem.meta.get('step');
    if (typeof edited === 'string' && edited !== step) open(edited);
  });
  useEffect(() => {
    const onAdded = undo.on('stack-item-added', (event) => added(event));
    const onPopped = undo.on('stack-item-popped', (event) => popped(event));
    return () => {
      undo.off('stack-item-added', onAdded);
      undo.off('stack-item-popped', onPopped);
    };
  }, [undo]);

  return {
    live,
    set: (fields, how) =>
      change[how ?? 'step']((doc) => {
        for (const [field, value] of Object.entries(fields)) setField(doc, step, field, value);
      }),
    focus: (field) => setFocus(awareness, `${step}/${field}`),
    peerAt: (field) => peers.find(({ focus }) => focus === `${step}/${field}`),
  };
}
