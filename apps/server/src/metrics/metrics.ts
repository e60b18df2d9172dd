import { Counter, Gauge, Histogram, Registry } from 'prom-client';

const QUICK = [0.002, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 20];
const SLOW = [0.1, 0.5, 1, 2.5, 5, 15, 30, 60, 120, 300, 900];

/** The counts of one server or worker. A label never takes a value that a client chooses. */
export function createMetrics() {
  const registry = new Registry();
  const registers = [registry];
  const timing = (name: string, help: string, buckets: number[], labelNames: string[] = []) =>
    new Histogram({ name, help, buckets, labelNames, registers });

  const requests = new Counter({
    name: 'sintez_http_requests_total',
    help: 'Requests answered.',
    labelNames: ['method', 'route', 'status'],
    registers,
  });
  const answering = timing('sintez_http_request_duration_seconds', 'Time to answer a request.', QUICK, [
    'route',
  ]);
  const storing = timing(
    'sintez_edit_store_duration_seconds',
    'Time from the arrival of an edit to its commit.',
    QUICK,
  );
  const waiting = timing('sintez_job_wait_seconds', 'Time from the request for a job to its start.', SLOW);
  const stored = new Counter({ name: 'sintez_edits_stored_total', help: 'Edits committed.', registers });
  const notStored = new Counter({
    name: 'sintez_edit_store_failures_total',
    help: 'Edits that the database did not take. Their editors send them again.',
    registers,
  });

  return {
    registry,
    requestAnswered(method: string, route: string, status: number, seconds: number): void {
      requests.inc({ method, route, status });
      answering.observe({ route }, seconds);
    },
    editStored(seconds: number): void {
      stored.inc();
      storing.observe(seconds);
    },
    editNotStored: (): void => notStored.inc(),
    jobStarted: (secondsWaited: number): void => waiting.observe(secondsWaited),
    /** Asks for the count at each scrape. */
    watchDocuments(count: () => number): void {
      new Gauge({
        name: 'sintez_open_documents',
        help: 'Documents held in memory.',
        registers,
        collect() {
          this.set(count());
        },
      });
    },
    watchSockets(endpoints: Record<'collab' | 'graphql', { clients: { size: number } }>): void {
      new Gauge({
        name: 'sintez_open_sockets',
        help: 'Open WebSockets.',
        labelNames: ['endpoint'],
        registers,
        collect() {
          for (const endpoint of ['collab', 'graphql'] as const)
            this.set({ endpoint }, endpoints[endpoint].clients.size);
        },
      });
    },
  };
}

export type Metrics = ReturnType<typeof createMetrics>;
