"""examples/lab, and labgrid's own client on one of its benches."""

import socket
import subprocess
import sys

import pytest

from tests.support.command import ROOT
from tests.support.lab import labgrid_client

pytestmark = pytest.mark.labgrid


@pytest.mark.slow
def test_one_command_brings_up_a_lab_that_labgrid_s_client_can_work(tmp_path):
    command = [sys.executable, ROOT / "examples/lab/up.py"]
    with subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE, text=True) as lab:
        try:
            address = lab.stdout.readline().split()[5].rstrip(",")

            def client(*arguments):
                return labgrid_client("-c", tmp_path / "railrig-lab/env.yaml", *arguments)

            assert "bench-2/bench-2/RailrigInstrument" in client("resources")
            client("acquire")
            client("io", "high", "НИВК")
            assert client("io", "get", "НИВК").endswith("is high\n")
            client("power", "on", "--name", "НСРП")
            assert client("power", "get", "--name", "НСРП").endswith("is on\n")
        finally:
            lab.terminate()
    assert lab.returncode == 0
    with socket.socket() as successor:  # the coordinator has let go of its port
        successor.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        successor.bind(("127.0.0.1", int(address.rpartition(":")[2])))
