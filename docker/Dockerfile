# Build from the project's root: docker build -f docker/Dockerfile -t sintez .
FROM node:20-bookworm-slim AS package
WORKDIR /source
COPY . .
RUN npm pack

# The image holds what `npm install` of that package gives anywhere else.
FROM node:20-bookworm-slim
RUN --mount=type=bind,from=package,source=/source,target=/source \
    npm install --global --ignore-scripts --cache=/tmp/npm /source/sintez-*.tgz \
    && rm -rf /tmp/npm \
    && install -d -o node -g node /data
USER node
WORKDIR /data
ENV HOST=0.0.0.0 PORT=3000 SINTEZ_DATA=/data
EXPOSE 3000
HEALTHCHECK --start-period=60s CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/healthz`).then((reply) => process.exit(reply.ok ? 0 : 1))"]
CMD ["sintez", "start"]
