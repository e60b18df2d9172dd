import { account, courseOf, example } from './client.ts';

export const PART_ONE = { template: 'part-1', source: { bank: 'itmo-1' } };

/** Two steps of equal weight, on one function. */
export const SHORT = {
  ...PART_ONE,
  steps: [
    { id: 'table', weight: 1 },
    { id: 'canonical-dnf', weight: 1 },
  ],
};

export const inHours = (hours) => new Date(Date.now() + hours * 3_600_000).toISOString();

/** A course with two instructors, its students, and an assignment with a worksheet. */
export async function classOf(server, settings = {}, size = 2) {
  const [instructor, colleague, ...students] = await Promise.all(
    ['INSTRUCTOR', ...Array(size + 1).fill('STUDENT')].map((role) => account(server, role)),
  );
  const { id: courseId } = await courseOf(instructor, students, [colleague]);
  const input = { title: 'Part 1', worksheet: SHORT, ...settings };
  const { id } = await instructor.ask(example('create-assignment'), { courseId, input });
  const dashboard = async (filter = {}) =>
    (await instructor.ask(example('dashboard'), { id, ...filter })).dashboard;

  return {
    id,
    courseId,
    instructor,
    colleague,
    students,
    dashboard,
    rowOf: async ({ name }) => (await dashboard()).rows.find(({ member }) => member.person.name === name),
    update: (change) =>
      instructor.ask(
        'mutation($id: ID!, $input: AssignmentInput!) { updateAssignment(id: $id, input: $input) { id } }',
        { id, input: Object.assign(input, change) },
      ),
    start: async (student) =>
      handling(instructor, student, id, await student.ask(example('start-work'), { assignmentId: id })),
  };
}

function handling(instructor, student, assignmentId, work) {
  const solution = async () =>
    (await instructor.ask(`{ work(id: "${work.id}") { solution { step text fields } } }`)).solution;
  async function answer(step, { text, fields = {} }) {
    const { verdicts } = await student.ask(example('answer-step'), {
      workId: work.id,
      step,
      text,
      fields: Object.entries(fields).map(([key, value]) => ({ key, value })),
    });
    return verdicts[0];
  }
  return {
    ...work,
    solution,
    answer,
    /** Writes right answers to the given steps, or to all. */
    async solve(...steps) {
      for (const own of await solution())
        if (!steps.length || steps.includes(own.step)) await answer(own.step, own);
    },
    submit: (by = student) => by.ask(example('submit'), { assignmentId, projectId: work.project.id }),
  };
}

/** The answer to the step `table` with its first cell changed. */
export function slipIn({ fields }) {
  const [key, value] = Object.entries(fields)[0];
  return { fields: { ...fields, [key]: value === '1' ? '0' : '1' } };
}

export const gradeOf = async (person, { id }) =>
  (await person.ask(`{ submission(id: "${id}") { grade { id score penalty reason } } }`)).grade;
