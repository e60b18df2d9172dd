import { InputError, plainText } from '@sintez/core/derivation';
import { moveNodes, type Place } from '@sintez/documents';
import { GRID, snapped } from '@sintez/render';
import { useReactFlow } from '@xyflow/react';
import { useLocale, useTranslations } from 'next-intl';
import { useEffect, useEffectEvent, useRef, useState, type RefObject } from 'react';
import { useToast } from '../../ui/toast.tsx';
import { OWN_EDIT, type LiveDocument } from '../live/live-document.ts';
import { freePlace } from './free-place.ts';
import type { Edits, End, Scene } from './scene.ts';
import { MARGIN, selectionOf, type Selecting } from './use-selection.ts';

export interface CanvasSubject extends Selecting {
  live: LiveDocument;
  canEdit: boolean;
  scene: Scene;
  edits: Edits;
}

export const FIT = { maxZoom: 1.25, padding: MARGIN };
const PASTE_STEP = 3 * GRID;

/** All that buttons, keys and the pointer can do on a canvas. */
export function useCommands(subject: CanvasSubject, sheet: RefObject<HTMLElement | null>) {
  const { live, canEdit, scene, edits, selection, select, reveal } = subject;
  const t = useTranslations('canvas');
  const locale = useLocale();
  const toast = useToast();
  const flow = useReactFlow();
  const [tidying, setTidying] = useState(false);
  const [pasted, setPasted] = useState({ text: '', times: 0 });

  function edit(change: () => void): void {
    if (!canEdit) return;
    live.undo.stopCapturing();
    try {
      live.doc.transact(change, OWN_EDIT);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      toast(plainText(error.diagnostics[0].message, locale), 'danger');
    }
    live.undo.stopCapturing();
  }

  function isInView({ x, y }: Place): boolean {
    const { left, right, top, bottom } = sheet.current!.getBoundingClientRect();
    const at = flow.flowToScreenPosition({ x, y });
    return at.x > left && at.x < right - 40 && at.y > top && at.y < bottom - 20;
  }

  /** New nodes are drawn a moment later. The first takes the focus, so that the arrow keys move them. */
  function show(nodes: string[]): void {
    select(selectionOf(nodes));
    sheet.current?.focus();
    setTimeout(() => {
      const first = flow.getNode(nodes[0] ?? '');
      if (!first || !sheet.current) return;
      if (!isInView(first.position)) reveal(nodes);
      if (document.activeElement === sheet.current)
        sheet.current.querySelector<HTMLElement>(`[data-id="${first.id}"]`)?.focus({ preventScroll: true });
    }, 50);
  }

  // A run is followed once it leaves the view. On opening, the whole drawing is shown instead.
  const current = scene.nodes.find(({ look }) => look === 'current');
  const followed = useRef(current?.id);
  const follow = useEffectEvent(() => {
    if (current && current.id !== followed.current && !isInView(current))
      void flow.setCenter(current.x + current.width / 2, current.y + current.height / 2, {
        zoom: flow.getZoom(),
        duration: 200,
      });
    followed.current = current?.id;
  });
  useEffect(() => follow(), [current?.id]);

  function middle(): Place {
    const { left, top, width, height } = sheet.current!.getBoundingClientRect();
    return flow.screenToFlowPosition({ x: left + width / 2 - 30, y: top + height / 2 - 20 });
  }

  const paste = (copied: unknown, times: number) =>
    edit(() => show(edits.paste(copied, { x: times * PASTE_STEP, y: times * PASTE_STEP })));

  return {
    tidying,
    add: (item: string, dropped?: Place) =>
      edit(() => {
        const { x, y } = dropped ?? freePlace(middle(), scene.nodes);
        const appended = dropped ? undefined : edits.append?.(item);
        show([appended ?? edits.add(item, { x: snapped(x), y: snapped(y) })]);
      }),
    connect: (from: End, to: End) => edit(() => edits.connect(from, to)),
    move: (places: ReadonlyMap<string, Place>) =>
      edit(() => (edits.move ? edits.move(places) : moveNodes(live.doc, places))),
    remove: () =>
      edit(() => {
        edits.remove(selection);
        select(selectionOf());
        sheet.current?.focus();
      }),
    copy: () => (selection.nodes.size ? JSON.stringify(edits.copy(selection.nodes)) : undefined),
    paste(text: string) {
      const times = text === pasted.text ? pasted.times + 1 : 1;
      setPasted({ text, times });
      let copied: unknown;
      try {
        copied = JSON.parse(text);
      } catch {
        return toast(t('nothingToPaste'), 'danger');
      }
      paste(copied, times);
    },
    duplicate: () => selection.nodes.size && paste(edits.copy(selection.nodes), 1),
    selectAll: () => select(selectionOf(scene.nodes.map(({ id }) => id))),
    selectNone: () => select(selectionOf()),
    undo: () => canEdit && live.undo.undo(),
    redo: () => canEdit && live.undo.redo(),
    zoomIn: () => flow.zoomIn(),
    zoomOut: () => flow.zoomOut(),
    fit: () => flow.fitView(FIT),
    async tidy() {
      if (!canEdit || tidying) return;
      setTidying(true);
      try {
        const places = await edits.arrange();
        edit(() =>
          moveNodes(
            live.doc,
            places.map((place) => [place.id, place]),
          ),
        );
        setTimeout(() => flow.fitView(FIT), 50);
      } catch {
        toast(t('tidyFailed'), 'danger');
      }
      setTidying(false);
    },
  };
}

export type Commands = ReturnType<typeof useCommands>;
