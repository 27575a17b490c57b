"""`make bench`: prints the table of docs/performance.md."""

import os
import platform
from pathlib import Path

from bench.commands import commands, sweeps
from bench.kernels import kernels

if __name__ == "__main__":
    folder = Path("build/bench").resolve()
    folder.mkdir(parents=True, exist_ok=True)
    print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    print("| Work | Ours | Beside | Measured | Target | Holds |\n| --- | --- | --- | --- | --- | --- |")
    for measurements in (kernels, sweeps, commands):
        for result in measurements(folder):
            print(result, flush=True)
