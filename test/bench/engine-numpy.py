"""The compound Poisson distribution by NumPy's real FFT. Reads a task as JSON and writes the result as JSON."""
import json
import statistics
import sys
import time

import numpy as np

task = json.load(sys.stdin)
severity = np.array([0.0] + task["severity"])
rate, first, points = task["lambda"], task["first"], task["points"]


def aggregate(size):
    wrapped = np.fft.irfft(np.exp(rate * (np.fft.rfft(severity, size) - 1)), size)
    return np.roll(wrapped, -first)[:points]


def median_ms(size):
    times = []
    for _ in range(task["warmUps"] + task["runs"]):
        start = time.perf_counter()
        aggregate(size)
        times.append(1000 * (time.perf_counter() - start))
    return statistics.median(times[task["warmUps"]:])


# The faster of the two usual lengths that hold the window: a power of two, or a product of 2, 3 and 5.
smooth = (2**a * 3**b * 5**c for a in range(1, 24) for b in range(8) for c in range(6))
sizes = {1 << (points - 1).bit_length(), min(size for size in smooth if size >= points)}
ms, size = min((median_ms(size), size) for size in sizes)
json.dump(
    {"version": np.__version__, "ms": ms, "points": size, "first": first, "probabilities": aggregate(size).tolist()},
    sys.stdout,
)
