export async function graphqlAt(url: string, token: string | undefined, query: string, variables?: object) {
  const response = await fetch(`${url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...(token && { authorization: `Bearer ${token}` }) },
    body: JSON.stringify({ query, variables }),
  });
  return response.json();
}

/** The one field that an operation asks for. Throws on any error. */
export async function ask(url: string, token: string, query: string, variables?: object) {
  const { data, errors } = await graphqlAt(url, token, query, variables);
  if (errors) throw new Error(errors[0].message);
  return Object.values(data)[0];
}

/** An empty function in a new project. */
export async function createFunction(url: string, token: string) {
  const { id: projectId } = await ask(url, token, 'mutation { createProject(name: "Project") { id } }');
  const create =
    'mutation($projectId: ID!) { createDocument(projectId: $projectId, kind: FUNCTION, title: "f") { id } }';
  return { projectId, id: (await ask(url, token, create, { projectId })).id };
}

export const sourceAt = async (url: string, token: string, id: string) =>
  (await ask(url, token, 'query($id: ID!) { document(id: $id) { source } }', { id })).source;
