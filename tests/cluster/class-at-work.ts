import { setTimeout as sleep } from 'node:timers/promises';
import { classOf } from '../api/classroom.ts';
import { example, projectOf } from '../api/client.ts';
import { createEditor } from '../support/editor.ts';
import { until } from '../support/until.ts';

const TYPISTS = 3;

/** A class that types, hands in, is graded and asks for circuits until it is stopped. It notes all that was acknowledged. */
export async function startClass(server, random) {
  const course = await classOf(server, {}, TYPISTS);
  const { instructor, students } = course;
  const [owner, ...others] = students;
  const team = others.map((student) => [student, 'EDITOR']);
  const shared = [await projectOf(owner, team, ''), await projectOf(owner, team, '')].map(
    (made) => made.documentId,
  );
  // Nobody keeps this one open, so no replica could bring back an edit that the server lost.
  const { documentId: lonely } = await projectOf(owner, [], '');
  const { documentId: design } = await projectOf(owner, team, 'f = 1 when 2 ≤ |x4x5x1 − x2x3| ≤ 5');
  const handedIn = await course.start(owner);

  const acknowledged = { typed: [], visits: [], submissions: [], grades: [], jobs: [] };
  const editors = shared.flatMap((id) =>
    students.map(({ token }) => Object.assign(createEditor(server.url, token, id), { id })),
  );
  let count = 0;
  let running = true;
  const rounds = [];
  const failures = [];

  function every(milliseconds, step) {
    const round = { done: 0 };
    round.ended = (async () => {
      while (running) {
        await step().then(
          () => round.done++,
          (error) => failures.push(String(error)),
        );
        await sleep(milliseconds);
      }
    })();
    rounds.push(round);
  }

  for (const editor of editors)
    every(100, async () => {
      const word = `<${++count}>`;
      // Between words, so that each stays whole; and a letter that is deleted again.
      const at = editor.source().indexOf('>', random.below(editor.text.length + 1)) + 1;
      editor.text.insert(at, `${word}?`);
      editor.text.delete(at + word.length, 1);
      acknowledged.typed.push({ id: editor.id, word });
    });

  every(20, async () => {
    const visitor = createEditor(server.url, owner.token, lonely);
    try {
      const word = `<${++count}>`;
      await visitor.saved();
      visitor.type(word);
      await visitor.saved();
      acknowledged.visits.push(word);
    } finally {
      visitor.close();
    }
  });

  every(500, async () => {
    // The same work handed in again would be the same submission.
    await handedIn.answer('canonical-dnf', { text: `x${++count}` });
    const { id: submissionId } = await handedIn.submit();
    acknowledged.submissions.push(submissionId);
    const { grade } = await instructor.ask(`{ submission(id: "${submissionId}") { grade { id } } }`);
    const score = random.below(6);
    const graded = await instructor.ask(example('grade'), { submissionId, score, replaces: grade?.id });
    acknowledged.grades.push({ id: graded.grade.id, submissionId, score });
  });

  // One job at a time, so that a fault always finds one running and never a long queue.
  every(20, async () => {
    const last = acknowledged.jobs.at(-1);
    const ended = async () => (await owner.ask(`{ job(id: "${last}") { finishedAt } }`)).finishedAt;
    while (last && running && !(await ended())) await sleep(150);
    const job = await owner.ask(
      `mutation { synthesize(documentId: "${design}", seed: ${++count}, effort: 0.3) { id } }`,
    );
    acknowledged.jobs.push(job.id);
  });

  /** Waits until each kind of work has succeeded again. */
  async function recovered() {
    const before = rounds.map(({ done }) => done);
    const isBack = () =>
      rounds.every(({ done }, at) => done > before[at]) && editors.every(({ provider }) => provider.isSynced);
    await until(isBack, 120).catch(() => {
      throw new Error(`The class did not get back to work: ${failures.slice(-3)}`);
    });
  }

  return {
    acknowledged,
    editors,
    lonely,
    token: owner.token,
    recovered,
    dropConnections: async () =>
      editors.forEach(({ socket }) => random.below(2) && socket.webSocket?.terminate()),
    async withoutErrors(action) {
      await recovered();
      const before = failures.length;
      await action();
      if (failures.length > before) throw new Error(`Requests failed: ${failures.slice(before)}`);
    },
    async stop() {
      running = false;
      await Promise.all(rounds.map(({ ended }) => ended));
    },
  };
}
