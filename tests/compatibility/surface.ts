import { readdirSync } from 'node:fs';
import { createProgram } from '../../apps/cli/src/program.ts';
import { createApi } from '../../apps/server/src/api.ts';
import { createApp } from '../../apps/server/src/http/app.ts';
import { projectPath } from '../../apps/server/src/paths.ts';

// What a release promises, as lines. A later release may add lines, but must have every earlier one.

const required = (command) => command.registeredArguments.filter((argument) => argument.required).length;

function linesOf(command, path) {
  const flags = command.options.flatMap(({ short, long, required: needsValue, flags: spelling }) => {
    // A choice is written `<a|b>`, and each of its words is promised.
    const values = /<(.+\|.+)>/.exec(spelling)?.[1].split('|') ?? [needsValue && 'VALUE'];
    return [short, long]
      .filter(Boolean)
      .flatMap((flag) => values.map((value) => [path, flag, value].filter(Boolean).join(' ')));
  });
  const counts = Array.from({ length: command.registeredArguments.length + 1 }, (_, count) => count).slice(
    required(command),
  );
  return [
    ...counts.map((count) => path + ' ARGUMENT'.repeat(count)),
    ...flags,
    ...command.commands.flatMap((inner) =>
      [inner.name(), ...inner.aliases()].flatMap((name) => linesOf(inner, `${path} ${name}`)),
    ),
  ];
}

export const commandLines = () => linesOf(createProgram('en'), 'sintez').sort();

/** Express does not keep the path at which a router is mounted, but can match it. */
const MOUNTS = ['/api/auth'];

function routesIn({ stack }, base = '') {
  return stack.flatMap((layer) => {
    const { route, handle, slash } = layer;
    if (route)
      return Object.keys(route.methods).map(
        (method) => `${method.replace('_', '').toUpperCase()} ${base}${route.path}`,
      );
    if (!handle.stack) return [];
    const mount = slash ? '' : MOUNTS.find((path) => layer.match(path));
    if (mount === undefined) throw new Error('A router is mounted at a path that MOUNTS lacks.');
    return routesIn(handle, base + mount);
  });
}

const pages = () =>
  readdirSync(projectPath('apps/web/src/app'), { recursive: true })
    .map((file) => `/${file.replaceAll('\\', '/')}`)
    .filter((file) => file.endsWith('/page.tsx'))
    .map((file) => `PAGE ${file.replace(/\/\(.*?\)|\/page\.tsx$/g, '') || '/'}`);

export async function routeLines(services) {
  const api = await createApi(services);
  const routes = routesIn(createApp(services, api.router, undefined).router);
  await api.stop();
  // The name of a parameter is no part of an address.
  return [...routes, ...pages()].map((line) => line.replace(/:\w+|\[\w+\]/g, '*')).sort();
}
