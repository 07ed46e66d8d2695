"""Usage: tidy.py BUILD_DIRECTORY JOBS FILE...

Runs clang-tidy on the C++ files of the library, and of each other folder, as one translation unit.
Nearly all of its time goes to standard headers, and this way it reads them a few times in all.
"""
import subprocess
import sys
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path


def batches(files: list[Path]) -> list[list[Path]]:
    """Groups the files, largest group first. Each C file is a program, and stays alone."""
    groups: dict[Path, list[Path]] = defaultdict(list)
    for file in files:
        folder = file.parents[1] if file.parents[1].name == "libcdbp" else file.parent
        groups[folder if file.suffix == ".cpp" else file].append(file)
    return sorted(groups.values(), key=len, reverse=True)


def findings(build: str, files: list[Path]) -> str:
    """What clang-tidy objects to in the files, or an empty string."""
    command = ["clang-tidy", "--quiet", "-p", build, str(files[-1])]
    command += [f"--extra-arg=-include{file}" for file in files[:-1]]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    if result.returncode == 0:
        return ""
    if len(files) > 1 and "[clang-diagnostic-error]" in result.stdout:
        # Two files may use one private name, which only clashes when they are read together.
        return findings(build, files[::2]) + findings(build, files[1::2])
    return result.stdout or result.stderr or f"clang-tidy failed on {files[-1]}\n"


def main() -> int:
    build, jobs, *names = sys.argv[1:]
    groups = batches([Path(name).resolve() for name in names])
    with ThreadPoolExecutor(int(jobs)) as pool:
        report = "".join(pool.map(partial(findings, build), groups))
    print(report, end="")
    return 1 if report else 0


if __name__ == "__main__":
    sys.exit(main())
