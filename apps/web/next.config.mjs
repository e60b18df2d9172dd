// The server reads this file too, in an installed package as well, so it is JavaScript and imports nothing.

/** @type {import('next').NextConfig} */
const config = {
  poweredByHeader: false,
  devIndicators: false,
  agentRules: false,
  // `npm run typecheck` checks the types, so a first start need not wait for that.
  typescript: { ignoreBuildErrors: true },
  // The pages are rendered in the server's process, which must hold only one copy of Yjs.
  serverExternalPackages: ['yjs'],
  // No page has a photograph, so the route that resizes them is closed.
  images: { unoptimized: true },
  turbopack: {
    resolveAlias: {
      // This alias is all that next-intl's plugin would add, and the plugin needs native packages.
      'next-intl/config': './src/i18n/request.ts',
      zod: { browser: './src/zod-without-eval.ts' },
    },
  },
};

export default config;
