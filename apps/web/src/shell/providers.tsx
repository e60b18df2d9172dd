'use client';

import { ApolloProvider } from '@apollo/client/react';
import { Tooltip } from 'radix-ui';
import { useState, type ReactNode } from 'react';
import { createApolloClient } from '../api/client.ts';
import { ToastProvider } from '../ui/toast.tsx';

export function Providers({ children }: { children: ReactNode }) {
  const [client] = useState(createApolloClient);
  return (
    <ApolloProvider client={client}>
      <Tooltip.Provider delayDuration={400}>
        <ToastProvider>{children}</ToastProvider>
      </Tooltip.Provider>
    </ApolloProvider>
  );
}
