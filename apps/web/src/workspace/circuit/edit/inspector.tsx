import { pinKey, type Part, type PinRef } from '@sintez/core/diagram';
import { circuitEdits } from '@sintez/documents';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { ButtonLink } from '../../../ui/button.tsx';
import { Field, Select } from '../../../ui/field.tsx';
import type { CanvasPin, Scene } from '../../canvas/scene.ts';
import { documentPath, useProject } from '../../frame/project.ts';
import { OWN_EDIT, type LiveDocument } from '../../live/live-document.ts';
import { PartFields } from './part-fields.tsx';

interface SourceProps {
  scene: Scene;
  part: string;
  pin: CanvasPin;
  onChange(from?: PinRef): void;
}

/** Wires an input without the pointer. Its long list is filled only once it is reached. */
function Source({ scene, part, pin, onChange }: SourceProps) {
  const t = useTranslations('circuit.fields');
  const [isReached, setReached] = useState(false);
  const now = scene.edges.find(({ to }) => to.node === part && to.pin === pin.id)?.from;
  const sources = scene.nodes
    .filter(({ id }) => isReached || id === now?.node)
    .flatMap(({ id, label, pins }) =>
      pins
        .filter(({ type }) => type === 'source')
        .map((own) => ({
          from: { part: id, pin: own.id },
          label: own.label ? `${label}: ${own.label}` : label,
        })),
    );
  return (
    <Field label={t('source', { pin: pin.label }).trim()}>
      <Select
        value={now ? pinKey({ part: now.node, pin: now.pin }) : ''}
        onFocus={() => setReached(true)}
        onPointerEnter={() => setReached(true)}
        onChange={({ target }) => onChange(sources[target.selectedIndex - 1]?.from)}
      >
        <option value="">{t('open')}</option>
        {sources.map(({ from, label }) => (
          <option key={pinKey(from)} value={pinKey(from)}>
            {label}
          </option>
        ))}
      </Select>
    </Field>
  );
}

export function Inspector({ live: { doc }, part, scene }: { live: LiveDocument; part: Part; scene: Scene }) {
  const t = useTranslations('circuit');
  const project = useProject();
  const inputs = scene.nodes.find(({ id }) => id === part.id)!.pins.filter(({ type }) => type === 'target');

  function wire(pin: string, from?: PinRef): void {
    const to = { part: part.id, pin };
    doc.transact(
      () => (from ? circuitEdits.connect(doc, { from, to }) : circuitEdits.disconnect(doc, to)),
      OWN_EDIT,
    );
  }

  return (
    <>
      <PartFields
        part={part}
        change={(fields) =>
          doc.transact(() => circuitEdits.changePart(doc, part.id, { ...part, ...fields }), OWN_EDIT)
        }
      />
      {inputs.map((pin) => (
        <Source key={pin.id} scene={scene} part={part.id} pin={pin} onChange={(from) => wire(pin.id, from)} />
      ))}
      {part.kind === 'subcircuit' && (
        <ButtonLink size="sm" href={documentPath(project.id, part.document)}>
          {t('openSubcircuit')}
        </ButtonLink>
      )}
    </>
  );
}
