"""The one rule engine: contacts from waveforms, occurrences from contacts, then results."""
