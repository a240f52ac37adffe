"""`make faults` is slow, so here its faults are only checked against today's source."""

import re
from subprocess import CompletedProcess

import pytest

from pmlib.paper.validation import CLAIMS
from tools import faults
from tools.contents import ROOT


@pytest.mark.parametrize("fault", faults.FAULTS.values(), ids=faults.FAULTS)
def test_each_fault_can_be_planted_and_names_a_test(fault):
    compile(faults.planted(fault), fault.path, "exec")
    path, name, case = re.fullmatch(r"(.+)::(\w+)(?:\[(.+)\])?", fault.test).groups()
    assert f"def {name}(" in (ROOT / path).read_text(encoding="utf-8")
    assert name != "test_claim" or case in CLAIMS


def test_compiled_code_can_be_shared():
    assert 'SOURCE = "shared"' in faults.planted(faults.SHARE_COMPILED_CODE)


def test_a_crash_or_a_pass_does_not_count_as_catching():
    assert faults.is_caught(CompletedProcess([], 1, "E   assert 1 == 2"))
    assert not faults.is_caught(CompletedProcess([], 1, "E   NameError: name 'x' is not defined"))
    assert not faults.is_caught(CompletedProcess([], 0, "1 passed"))
