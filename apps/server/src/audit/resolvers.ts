import { refuse } from '@sintez/core/derivation';
import type { Resolvers } from '../generated/resolvers.ts';
import { sourceOf, templateOf } from '../works/settings.ts';
import { auditMessages } from './messages.ts';

const MAX_FILE_BYTES = 1_000_000;

function bytesOf(file: string): Uint8Array {
  if (/[^\w+/=\s-]/.test(file)) refuse(auditMessages.notBase64());
  const bytes = Buffer.from(file, 'base64');
  return bytes.length > MAX_FILE_BYTES ? refuse(auditMessages.tooLarge()) : bytes;
}

export const auditResolvers: Resolvers = {
  Query: {
    async auditVariants(_, { courseId, template, source, file }, { policy, compute, locale }) {
      await policy.require('teach', 'course', courseId);
      if ((source == null) === (file == null)) refuse(auditMessages.sourceOrFile());
      return compute('auditVariants', {
        template: templateOf(template),
        source: source ? sourceOf(source) : { kind: 'file', bytes: bytesOf(file!) },
        locale,
      });
    },
  },
};
