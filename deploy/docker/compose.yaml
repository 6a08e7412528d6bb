# Put THERMO_API_KEY, REDIS_PASSWORD and RABBITMQ_PASSWORD in a file .env beside this one, and run: docker compose up --build
name: thermo
services:
  service:
    build: {context: ../.., dockerfile: deploy/docker/service.Dockerfile}
    environment:
      ConnectionStrings__Redis: &redis "redis:6379,password=${REDIS_PASSWORD:?}"
      ConnectionStrings__RabbitMq: &rabbitmq "amqp://thermo:${RABBITMQ_PASSWORD:?}@rabbitmq:5672"
      Thermo__Access__ApiKeys__default: "${THERMO_API_KEY:?}"
    ports: ["127.0.0.1:5080:5080", "127.0.0.1:5081:5081"]
    restart: unless-stopped
  worker:
    build: {context: ../.., dockerfile: deploy/docker/worker.Dockerfile}
    environment:
      ConnectionStrings__Redis: *redis
      ConnectionStrings__RabbitMq: *rabbitmq
    deploy: {replicas: 2}
    restart: unless-stopped
  redis:
    image: redis:7
    command: [redis-server, /etc/redis/redis.conf, --requirepass, "${REDIS_PASSWORD:?}"]
    volumes: ["../k8s/redis.conf:/etc/redis/redis.conf:ro", "redis:/data"]
    restart: unless-stopped
  rabbitmq:
    image: rabbitmq:3.13
    # RabbitMQ finds its data by the name of its host.
    hostname: rabbitmq
    environment:
      RABBITMQ_DEFAULT_USER: thermo
      RABBITMQ_DEFAULT_PASS: "${RABBITMQ_PASSWORD:?}"
    volumes: ["rabbitmq:/var/lib/rabbitmq"]
    restart: unless-stopped
volumes:
  redis:
  rabbitmq:
