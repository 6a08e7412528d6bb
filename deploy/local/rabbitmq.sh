#!/usr/bin/env bash
# A private RabbitMQ from Debian's package, on loopback, as any user: rabbitmq.sh FOLDER PORT EPMD_PORT NODE_PORT [-rabbit KEY VALUE]...
set -euo pipefail
mkdir -p "$1"
cd "$1"
HOME=$PWD
echo "listeners.tcp.1 = 127.0.0.1:$2" >"$HOME/rabbitmq.conf"
echo '[].' >"$HOME/plugins"
export HOME ERL_EPMD_ADDRESS=127.0.0.1 ERL_EPMD_PORT=$3 RABBITMQ_DIST_PORT=$4 RABBITMQ_NODENAME="thermo$2@localhost" \
  RABBITMQ_CONFIG_FILE="$HOME/rabbitmq.conf" RABBITMQ_ENABLED_PLUGINS_FILE="$HOME/plugins" \
  RABBITMQ_MNESIA_BASE="$HOME/data" RABBITMQ_LOG_BASE="$HOME/log" RABBITMQ_LOGS=- \
  RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS="-start_epmd false -kernel inet_dist_use_interface {127,0,0,1} ${*:5}"

epmd -address 127.0.0.1 -port "$3" &
epmd=$!

# The program on the PATH is a wrapper that insists on the system's user and folders.
/usr/lib/rabbitmq/bin/rabbitmq-server &
broker=$!
trap 'kill "$broker" 2>/dev/null || true; wait "$broker" || true; kill "$epmd"' EXIT
trap exit INT TERM
wait "$broker"
