# TierLab on PostgreSQL, reachable from this machine only:
#
#   POSTGRES_PASSWORD=choose-one docker compose -f scripts/compose.yaml up --build
name: tierlab

services:
  tierlab:
    build: ..
    restart: unless-stopped
    mem_limit: 3g
    ports:
      - 127.0.0.1:8080:8080
    environment:
      SPRING_DATASOURCE_URL: jdbc:postgresql://database/tierlab
      SPRING_DATASOURCE_USERNAME: tierlab
      SPRING_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD to a password of your own}
    depends_on:
      database:
        condition: service_healthy

  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_DB: tierlab
      POSTGRES_USER: tierlab
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD to a password of your own}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the first start answers on its socket before the database exists.
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, tierlab]
      interval: 5s
      retries: 12

volumes:
  database:
