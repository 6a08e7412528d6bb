#!/usr/bin/env bash
# A private Redis on loopback that keeps its data in a folder: redis.sh FOLDER PORT [more options of redis-server]
set -euo pipefail
mkdir -p "$1"
exec redis-server "$(cd "$(dirname "$0")/../k8s" && pwd)/redis.conf" --dir "$1" --bind 127.0.0.1 --port "$2" "${@:3}"
