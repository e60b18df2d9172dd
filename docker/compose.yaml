# One server and its Postgres: POSTGRES_PASSWORD=... docker compose -f docker/compose.yaml up --build
name: sintez

services:
  sintez:
    build: { context: .., dockerfile: docker/Dockerfile }
    init: true
    restart: unless-stopped
    stop_grace_period: 30s
    ports: ['${SINTEZ_BIND:-127.0.0.1:3000}:3000']
    environment:
      DATABASE_URL: postgresql://sintez:${POSTGRES_PASSWORD:?Choose a password of letters and digits}@postgres/sintez
      SINTEZ_URL: ${SINTEZ_URL:-http://localhost:3000}
      SINTEZ_PROXIES: ${SINTEZ_PROXIES:-0}
    depends_on:
      postgres: { condition: service_healthy }

  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: sintez
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
      POSTGRES_INITDB_ARGS: --encoding=UTF8 --locale=C --locale-provider=builtin --builtin-locale=C.UTF-8
    volumes: ['postgres:/var/lib/postgresql']
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=sintez]
      interval: 2s
      retries: 30

volumes:
  postgres:
