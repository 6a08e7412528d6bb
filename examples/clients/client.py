"""A flash and a job, over JSON, with the standard library alone. The argument is the service's JSON address."""

import json
import os
import sys
from collections.abc import Iterator
from typing import Any
from urllib.error import HTTPError
from urllib.request import Request, urlopen

Message = dict[str, Any]

ADDRESS: str = sys.argv[1].rstrip("/") if len(sys.argv) > 1 else "http://127.0.0.1:5080"


def send(route: str, request: Message | None = None) -> Iterator[Message]:
    """Yields the response or, of a stream, each message as it comes."""
    headers = {"Content-Type": "application/json", "x-api-key": os.environ.get("THERMO_TOKEN", "")}
    body = None if request is None else json.dumps(request).encode()
    try:
        with urlopen(Request(ADDRESS + route, body, headers)) as response:
            yield from map(json.loads, response)
    except HTTPError as refusal:
        is_json = refusal.headers.get_content_type() == "application/json"
        raise RuntimeError(json.load(refusal)["message"] if is_json else f"{refusal}. Is {ADDRESS} the JSON port?") from None


def run(work: Message) -> Message:
    """Submits a job, and waits for its result."""
    [job] = send("/v1/jobs", work)
    *_, job = send(f"/v1/jobs/{job['id']}:watch")
    if "result" not in job:
        raise RuntimeError(job.get("error", job))
    return job["result"]


def main() -> None:
    gas = {
        "fluid": {"components": [{"id": "methane"}, {"id": "propane"}, {"id": "n-heptane"}]},
        "composition": [0.8, 0.15, 0.05],
    }
    [flash] = send("/v1/flash", {**gas, "temperatureK": 300, "pressurePa": 50e5})
    for phase in flash["phases"]:
        print(f"{phase['kind'].removeprefix('PHASE_KIND_').title()}: {phase['fraction']:.4f}")

    for point in run({"envelope": gas})["envelope"]["criticalPoints"]:
        print(f"Critical point: {point['temperatureK']:.2f} K, {point['pressurePa'] / 1e5:.2f} bar")


if __name__ == "__main__":
    main()
