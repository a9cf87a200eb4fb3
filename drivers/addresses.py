"""Normalises network and serial addresses, so that two runs can see that they share one."""

import os
import socket
from urllib.parse import urlsplit


def network_addresses(host: str, port: int | None) -> set[str]:
    try:
        hosts = {str(found[4][0]) for found in socket.getaddrinfo(host, None)}
    except (OSError, UnicodeError):
        hosts = {host.lower()}
    return {f"net {name} {port or ''}" for name in hosts}


def serial_addresses(port: str) -> set[str]:
    """The normalised addresses of a device path, a COM port or a pyserial URL."""
    if "://" in port:
        parts = urlsplit(port)
        return network_addresses(parts.hostname or port, parts.port)
    if port.upper().startswith("COM"):
        return {f"serial {port.upper()}"}
    return {f"serial {os.path.realpath(port)}"}
