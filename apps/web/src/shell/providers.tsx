'use client';

import { ApolloProvider } from '@apollo/client/react';
import { Tooltip } from 'radix-ui';
import { useEffect, useState, type ReactNode } from 'react';
import { createApolloClient } from '../api/client.ts';
import { ToastProvider } from '../ui/toast.tsx';

export function Providers({ children }: { children: ReactNode }) {
  const [client] = useState(createApolloClient);
  // Until then a button that the server drew does nothing, so scripts that drive the page wait for this.
  useEffect(() => void document.documentElement.toggleAttribute('data-ready', true), []);
  return (
    <ApolloProvider client={client}>
      <Tooltip.Provider delayDuration={400}>
        <ToastProvider>{children}</ToastProvider>
      </Tooltip.Provider>
    </ApolloProvider>
  );
}
