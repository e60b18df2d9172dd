import type { NextConfig } from 'next';

const config: NextConfig = {
  poweredByHeader: false,
  devIndicators: false,
  agentRules: false,
  // `npm run typecheck` checks the types, so a first start need not wait for that.
  typescript: { ignoreBuildErrors: true },
  // The pages are rendered in the server's process, which must hold only one copy of Yjs.
  serverExternalPackages: ['yjs'],
  // This alias is all that next-intl's plugin would add, and the plugin needs native packages.
  turbopack: { resolveAlias: { 'next-intl/config': './src/i18n/request.ts' } },
};

export default config;
