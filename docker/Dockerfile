# Build from the project's root: docker build -f docker/Dockerfile -t sintez .
FROM node:20-bookworm-slim AS build
WORKDIR /app
COPY . .
RUN npm run build && npm prune --omit=dev && rm -rf .cache apps/web/.next/cache

FROM node:20-bookworm-slim
WORKDIR /app
COPY --from=build --chown=node:node /app .
RUN install -d -o node -g node /data
USER node
ENV HOST=0.0.0.0 PORT=3000 SINTEZ_DATA=/data PATH=/app/node_modules/.bin:$PATH
EXPOSE 3000
HEALTHCHECK --start-period=60s CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/healthz`).then((reply) => process.exit(reply.ok ? 0 : 1))"]
CMD ["sintez", "start"]
