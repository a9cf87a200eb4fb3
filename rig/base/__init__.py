"""What every part of rig uses: the ways to stop, signals, and what an operator states."""
