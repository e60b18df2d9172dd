import { useApolloClient } from '@apollo/client/react';
import { Download } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useAttempt } from '../../api/use-attempt.ts';
import { Button } from '../../ui/button.tsx';
import { saveFile } from '../../ui/download.ts';
import layout from '../../ui/layout.module.css';
import { Menu, MenuItem } from '../../ui/menu.tsx';
import { openCircuit } from '../circuit/files/open-in-editor.tsx';
import { OpenButton } from '../documents/open-button.tsx';
import { circuitFrom } from '../synthesis/from-api.ts';
import { FOUND_CIRCUIT } from './operations.ts';
import { useTitle, type Subject } from './subject.ts';

const FORMATS = ['verilog', 'vhdl', 'blif', 'bench', 'json'] as const;

/** A larger circuit may not be laid out within the time that a request has. */
const MAX_OPENED_GATES = 500;

/** Saves the circuit that the synthesis `id` has found, or opens it as a document. */
export function CircuitTools({ subject, id, gates }: { subject: Subject; id: string; gates: number }) {
  const t = useTranslations('large.circuit');
  const files = useTranslations('files');
  const client = useApolloClient();
  const attempt = useAttempt();
  const title = useTitle(subject);

  async function fetchCircuit() {
    const { data } = await client.query({ query: FOUND_CIRCUIT, variables: { id }, fetchPolicy: 'no-cache' });
    return circuitFrom(data!.synthesis!.circuit!);
  }

  async function save(format: (typeof FORMATS)[number]): Promise<void> {
    const [circuit, { fileOfNetlist }] = await Promise.all([
      fetchCircuit(),
      import('../circuit/files/export-formats.ts'),
    ]);
    const { fileName, content } = fileOfNetlist(circuit, format, title);
    saveFile(await content, fileName);
  }

  return (
    <>
      <Menu
        trigger={
          <Button size="sm" icon={Download}>
            {t('download')}
          </Button>
        }
      >
        {FORMATS.map((format) => (
          <MenuItem key={format} onSelect={() => attempt(save(format))}>
            {files(`export.formats.${format}`)}
          </MenuItem>
        ))}
      </Menu>
      {gates <= MAX_OPENED_GATES ? (
        <OpenButton
          worded
          label={files('open')}
          caption={t('opened', { title })}
          create={async (own, place) => openCircuit(own, place, await fetchCircuit())}
        />
      ) : (
        <span className={layout.muted}>{t('tooLarge', { most: MAX_OPENED_GATES })}</span>
      )}
    </>
  );
}
