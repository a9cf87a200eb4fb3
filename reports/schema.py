"""The JSON Schema of record.json: `python -m reports.schema > docs/record.schema.json`."""

import json
from typing import Any

from reports.model.record import Record


def schema() -> dict[str, Any]:
    """Keys may be added within a format, so unknown ones are allowed."""
    made = Record.model_json_schema()
    required = ["format", *made["required"]]
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **made, "required": required}


if __name__ == "__main__":
    print(json.dumps(schema(), indent=1))
