#!/usr/bin/env bash
# Runs Redis, RabbitMQ, the service and some workers on this machine until Ctrl-C: cluster.sh [WORKERS]
# Data and logs go to THERMO_CLUSTER_FOLDER. The servers take the four ports from THERMO_CLUSTER_PORT, and workers those after.
set -euo pipefail
cd "$(dirname "$0")/../.."
workers=${1:-2}
folder=${THERMO_CLUSTER_FOLDER:-$PWD/.cluster}
port=${THERMO_CLUSTER_PORT:-5086}
fail() { echo "$1" >&2; exit 1; }
[[ $workers =~ ^[0-9]{1,2}$ ]] || fail "Usage: $0 [WORKERS]"
if ! command -v redis-server >/dev/null || [ ! -x /usr/lib/rabbitmq/bin/rabbitmq-server ]; then
  fail "Install the servers first: apt-get install redis-server rabbitmq-server"
fi

for project in EquilibriumService RegressionWorker; do
  dotnet build "services/$project" -c Release -v quiet
done
mkdir -p "$folder"

started=()
stop() {
  for ((k = ${#started[@]} - 1; k >= 0; k--)); do
    kill "${started[k]}" 2>/dev/null && wait "${started[k]}" || true
  done
}
trap stop EXIT
trap exit INT TERM

# start NAME WORDS COMMAND...: runs the command in a session of its own, so that Ctrl-C stops things in order, and waits for the words.
start() {
  : >"$folder/$1.log"
  setsid "${@:3}" >>"$folder/$1.log" 2>&1 &
  started+=($!)
  for _ in {1..600}; do
    grep -q "$2" "$folder/$1.log" && return
    kill -0 $! 2>/dev/null || break
    sleep 0.2
  done
  fail "$1 did not start. See $folder/$1.log"
}

start redis 'Ready to accept connections' deploy/local/redis.sh "$folder/redis" "$port"
start rabbitmq 'Server startup complete' deploy/local/rabbitmq.sh "$folder/rabbitmq" $((port + 1)) $((port + 2)) $((port + 3))
export ConnectionStrings__Redis="127.0.0.1:$port" ConnectionStrings__RabbitMq="amqp://guest:guest@127.0.0.1:$((port + 1))"
start service 'Application started' dotnet services/EquilibriumService/bin/Release/net10.0/EquilibriumService.dll
for ((n = 1; n <= workers; n++)); do
  start "worker-$n" 'Application started' env -u Kestrel__Endpoints__Grpc__Url Kestrel__Endpoints__Http__Url="http://127.0.0.1:$((port + 3 + n))" \
    dotnet services/RegressionWorker/bin/Release/net10.0/RegressionWorker.dll
done

echo "The cluster is up, with $workers workers. Logs are in $folder. Ctrl-C stops it."
wait
