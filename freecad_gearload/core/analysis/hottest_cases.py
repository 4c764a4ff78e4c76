"""Picks the load cases in which scuffing can be worst, so that a search need not rate a long duty cycle whole."""

from __future__ import annotations

from typing import Sequence

from ..methods.base import PINION, Duty

FEW_CASES = 16  # Up to this many are all rated, because a slower case can be hotter if it meets a resonance.


def hottest_cases(duties: Sequence[Duty]) -> list[int]:
    """The indices of the duties of one mesh that no other duty exceeds in both torque and speed."""
    running = [index for index, duty in enumerate(duties) if duty.torques[PINION] and not duty.is_standstill]
    if len(running) <= FEW_CASES:
        return running
    running.sort(key=lambda index: (duties[index].speeds[PINION], duties[index].torques[PINION]), reverse=True)
    highest_torques: dict[tuple[bool, tuple[int, int]], float] = {}
    hottest = []
    for index in running:
        duty = duties[index]
        way = duty.wheel_drives, duty.mates
        if duty.torques[PINION] > highest_torques.get(way, 0.0):
            highest_torques[way] = duty.torques[PINION]
            hottest.append(index)
    return hottest
