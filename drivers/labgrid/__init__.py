"""Everything that imports labgrid, which is optional and does not run on Windows."""

import os

# Otherwise gRPC prints its own log, and restarts its threads around every subprocess.
os.environ.setdefault("GRPC_VERBOSITY", "NONE")
os.environ.setdefault("GRPC_ENABLE_FORK_SUPPORT", "0")
