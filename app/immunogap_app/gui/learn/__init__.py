"""The tabs for students, which show how a run goes: Search, Step inside and The set."""
