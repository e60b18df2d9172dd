# Two nodes and two workers behind nginx: POSTGRES_PASSWORD=... docker compose -f docker/compose.scaled.yaml up --build
name: sintez

x-environment: &environment
  DATABASE_URL: postgresql://sintez:${POSTGRES_PASSWORD:?Choose a password of letters and digits}@postgres/sintez
  SINTEZ_METRICS_HOST: 0.0.0.0
  SINTEZ_METRICS_PORT: 9464

x-process: &process
  build: { context: .., dockerfile: docker/Dockerfile }
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  depends_on:
    postgres: { condition: service_healthy }

x-node: &node
  <<: *process
  environment:
    <<: *environment
    REDIS_URL: redis://redis
    SINTEZ_JOBS: 0
    SINTEZ_URL: ${SINTEZ_URL:-http://localhost:3000}
    SINTEZ_PROXIES: ${SINTEZ_PROXIES:-1}

services:
  nginx:
    image: nginx:1.28
    restart: unless-stopped
    ports: ['${SINTEZ_BIND:-127.0.0.1:3000}:3000']
    volumes: ['./nginx:/etc/nginx:ro']
    depends_on: [node1, node2]

  node1: *node
  node2: *node

  worker:
    <<: *process
    command: [sintez, worker]
    environment: *environment
    deploy: { replicas: 2 }
    healthcheck: { disable: true }

  # It only passes messages on, so it keeps nothing.
  redis:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --save, '']

  postgres:
    extends: { file: compose.yaml, service: postgres }
    command: [postgres, -c, max_connections=200]

volumes:
  postgres:
