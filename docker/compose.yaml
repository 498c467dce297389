# BOOKS=/absolute/path/to/books docker compose -f docker/compose.yaml up
# and open http://localhost:8080/busca/
x-replica: &replica
  build:
    context: ..
    dockerfile: docker/Dockerfile
  command: [serve, /books, --cache, /var/cache/verbete]
  volumes:
    - ${BOOKS:-../corpus/sample}:/books:ro
    - cache:/var/cache/verbete
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  stop_grace_period: 25s
  restart: unless-stopped

services:
  verbete-1: *replica
  verbete-2: *replica
  nginx:
    image: nginx:stable-alpine
    ports:
      - "8080:8080"
    volumes:
      - ./nginx.conf:/etc/nginx/conf.d/default.conf:ro
    depends_on:
      verbete-1: {condition: service_healthy}
      verbete-2: {condition: service_healthy}
    restart: unless-stopped

volumes:
  cache:
