import type { IncomingHttpHeaders } from 'node:http';
import type { Extension } from '@hocuspocus/server';
import type { Events } from '../database/events.ts';
import type { Log } from '../log.ts';
import { CLOSE, closeSocket, type SocketContext } from './socket-context.ts';

/** Asks the policy. Null for a stranger, and for a document that does not exist. `until` is an editor's deadline. */
export type DocumentAccess = (
  credentials: { token?: string; headers: IncomingHttpHeaders },
  documentId: string,
) => Promise<{ userId: string; canEdit: boolean; until: Date | null } | null>;

export interface Admitted extends SocketContext {
  userId: string;
  /** Renewed whenever the policy is asked again. */
  lease: { until: Date | null };
  /** The replicas that this connection has been noted as the author of. */
  noted: Set<number>;
  askAgain(): ReturnType<DocumentAccess>;
}

/** Catches what no event announces, such as a session that expires. */
const RECHECK_MILLISECONDS = 60_000;

/** A page signs in by its cookie, and gives this for the token that the protocol insists on. */
const COOKIE_TOKEN = 'cookie';

const ID = /^[\w-]{1,64}$/;
const REFUSAL = { reason: 'permission-denied' };

/** Admits by the policy, and closes the socket when the answer changes: the client then reconnects under the new one. */
export function access(documentAccess: DocumentAccess, events: Events, log: Log): Extension {
  return {
    async onAuthenticate({ token, requestHeaders: headers, documentName, connectionConfig, context }) {
      if (!ID.test(documentName)) throw REFUSAL;
      const credentials = token && token !== COOKIE_TOKEN ? { token, headers } : { headers };
      const askAgain = () => documentAccess(credentials, documentName);
      const granted = await askAgain().catch((err: unknown) => {
        // Not a refusal, after which the client would give up.
        log.error({ err }, 'Access to a document could not be checked');
        throw closeSocket(context, CLOSE.serverFault);
      });
      if (!granted) throw REFUSAL;
      connectionConfig.readOnly = !granted.canEdit;
      return { userId: granted.userId, lease: { until: granted.until }, noted: new Set(), askAgain };
    },

    async connected({ connection, context }) {
      if (!connection.document.hasConnection(connection)) return;
      const { userId, lease, askAgain } = context as Admitted;
      let deadline: NodeJS.Timeout | undefined;
      async function recheck(): Promise<void> {
        const granted = await askAgain().catch(() => undefined);
        if (granted?.canEdit === !connection.readOnly) {
          lease.until = granted.until;
          const left = (granted.until?.getTime() ?? Infinity) - Date.now();
          clearTimeout(deadline);
          if (left < 2 * RECHECK_MILLISECONDS) deadline = setTimeout(recheck, left + 1).unref();
          return;
        }
        // Detaching stops edits at once, while a socket stays open until its peer agrees to close.
        connection.close(
          closeSocket(context, granted === undefined ? CLOSE.serverFault : CLOSE.accessChanged),
        );
      }
      const unsubscribe = events.subscribe('access', userId, recheck);
      // A class that came back together after a restart is not asked about together.
      const timer = setInterval(recheck, RECHECK_MILLISECONDS * (1 - Math.random() / 4)).unref();
      connection.onClose(() => {
        unsubscribe();
        clearInterval(timer);
        clearTimeout(deadline);
      });
      // Access may have ended while the document was loading.
      await recheck();
    },
  };
}
