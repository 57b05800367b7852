# Adds PostgreSQL to compose.yaml. Set DATABASE_PASSWORD in .env too.
services:
  daybook:
    environment:
      SPRING_DATASOURCE_URL: jdbc:postgresql://database:5432/daybook
      SPRING_DATASOURCE_USERNAME: daybook
      SPRING_DATASOURCE_PASSWORD: ${DATABASE_PASSWORD:?Set DATABASE_PASSWORD}
    depends_on:
      database:
        condition: service_healthy

  database:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: daybook
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD}
    healthcheck:
      test: pg_isready --host 127.0.0.1 --username daybook
      interval: 5s
      retries: 20
    volumes:
      - database:/var/lib/postgresql/data

volumes:
  database:
