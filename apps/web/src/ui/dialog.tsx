'use client';

import clsx from 'clsx';
import { X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Dialog as Primitive } from 'radix-ui';
import { useRef, type ReactNode } from 'react';
import { Button } from './button.tsx';
import styles from './dialog.module.css';

export interface OpenState {
  open: boolean;
  onOpenChange(open: boolean): void;
}

export interface DialogProps extends OpenState {
  title: string;
  description?: ReactNode;
  wide?: boolean | 'extra';
  children?: ReactNode;
}

export function Dialog({ open, onOpenChange, title, description, wide, children }: DialogProps) {
  const t = useTranslations('common');
  // Radix returns the focus only to a trigger of its own, and these dialogs open from anywhere.
  const opener = useRef<Element>(null);
  return (
    <Primitive.Root open={open} onOpenChange={onOpenChange}>
      <Primitive.Portal>
        <Primitive.Overlay className={styles.overlay}>
          <Primitive.Content
            className={clsx(styles.dialog, wide && styles[wide === 'extra' ? 'extraWide' : 'wide'])}
            onOpenAutoFocus={() => (opener.current = document.activeElement)}
            onCloseAutoFocus={() => opener.current instanceof HTMLElement && opener.current.focus()}
            {...(!description && { 'aria-describedby': undefined })}
          >
            <Primitive.Title className={styles.title}>{title}</Primitive.Title>
            {description && (
              <Primitive.Description className={styles.description}>{description}</Primitive.Description>
            )}
            {children}
            <Primitive.Close asChild>
              <Button variant="ghost" size="sm" icon={X} aria-label={t('close')} className={styles.close} />
            </Primitive.Close>
          </Primitive.Content>
        </Primitive.Overlay>
      </Primitive.Portal>
    </Primitive.Root>
  );
}

export function DialogActions({ children }: { children: ReactNode }) {
  return <div className={styles.actions}>{children}</div>;
}
