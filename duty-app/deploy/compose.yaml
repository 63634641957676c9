# From the project's root: docker compose --env-file .env -f duty-app/deploy/compose.yaml up -d --build
name: duty
services:
  duty:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    env_file: ../../.env
    environment:
      DATABASE_URL: postgres://duty:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}@postgres/duty
      HTTP_HOST: 0.0.0.0
      HTTP_PORT: 8080
    ports:
      - 127.0.0.1:8080:8080
    depends_on:
      postgres:
        condition: service_healthy
    restart: unless-stopped
    stop_grace_period: 60s
  postgres:
    image: postgres:17
    environment:
      POSTGRES_USER: duty
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=duty]
      interval: 2s
      retries: 30
    restart: unless-stopped
volumes:
  postgres:
